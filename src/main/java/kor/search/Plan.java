package kor.search;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What ran for one query, in order: the {@code plan} of a row's {@code stats}. */
public final class Plan {
  /** A method that ran, a {@link Technique} that it took up, or a {@link Fallback}. */
  public interface Step {
    /** For users to read. The wording is free to change. */
    String text();
  }

  private final Map<Step, Integer> runs = new LinkedHashMap<>();

  public void add(Step step) {
    runs.merge(step, 1, Integer::sum);
  }

  public boolean has(Step step) {
    return runs.containsKey(step);
  }

  /** A step may run thousands of times, so it stands once, where it first ran. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    runs.forEach(
        (step, count) -> lines.add(step.text() + (count == 1 ? "" : " (" + count + " times)")));
    return lines;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Plan plan && lines().equals(plan.lines());
  }

  @Override
  public int hashCode() {
    return lines().hashCode();
  }

  @Override
  public String toString() {
    return lines().toString();
  }
}
