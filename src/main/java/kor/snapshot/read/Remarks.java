package kor.snapshot.read;

import java.util.List;
import java.util.stream.Stream;

/**
 * What reading a graph showed about it as a whole.
 *
 * @param warnings what is legal but probably a mistake
 * @param plainBudgets whether the budget weights are plain numbers of no stated unit
 * @param undirected whether every relationship may be travelled both ways
 */
public record Remarks(List<String> warnings, boolean plainBudgets, boolean undirected) {
  Remarks with(List<String> more) {
    return new Remarks(
        Stream.concat(warnings.stream(), more.stream()).toList(), plainBudgets, undirected);
  }
}
