package kor.snapshot.read.warning;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What reading a graph showed about it as a whole.
 *
 * @param warnings what is legal but probably a mistake
 * @param hoursWarning the one of those that is about opening hours, if any
 * @param plainBudgets whether the budget weights are plain numbers of no stated unit
 * @param undirected whether every relationship may be travelled both ways
 */
public record Remarks(
    List<String> warnings,
    @Nullable String hoursWarning,
    boolean plainBudgets,
    boolean undirected) {
  public Remarks with(List<String> more) {
    return new Remarks(
        Stream.concat(warnings.stream(), more.stream()).toList(),
        hoursWarning,
        plainBudgets,
        undirected);
  }
}
