package kor.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import kor.graph.KeywordMatch;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds the few known names that are nearest to a mistyped one. */
public final class Spelling {
  private static final int MOST_SUGGESTIONS = 3;
  private static final int MOST_EDITS = 4;
  private static final int SHORTEST_PART = 3;

  private record Candidate(String name, int distance, long frequency) {}

  private static final Comparator<Candidate> BEST_FIRST =
      Comparator.comparingInt(Candidate::distance)
          .thenComparingLong(candidate -> -candidate.frequency())
          .thenComparing(Candidate::name);

  private final String typed;
  private final LevenshteinDistance edits;
  private final List<Candidate> nearest = new ArrayList<>();

  public Spelling(String typed) {
    this.typed = KeywordMatch.FOLDED.key(typed);
    int length = this.typed.length();
    // Swapping two letters takes two edits.
    int allowed = length <= 3 ? 1 : Math.max(2, Math.min(length / 3, MOST_EDITS));
    this.edits = new LevenshteinDistance(allowed);
  }

  /** A question to append to a message, with a space before it; empty if nothing is near. */
  public static String didYouMean(String typed, Iterable<String> known) {
    Spelling spelling = new Spelling(typed);
    known.forEach(name -> spelling.consider(name, 0));
    return spelling.nearest().stream()
        .findFirst()
        .map(name -> " Did you mean " + Text.of(name) + "?")
        .orElse("");
  }

  /** Among names that are equally near, the more frequent comes first. */
  public void consider(String name, long frequency) {
    String folded = KeywordMatch.FOLDED.key(name);
    int distance = edits.apply(typed, folded);
    if (distance < 0 && hasSameLetters(typed, folded)) {
      distance = 2;
    }
    if (distance < 0 && (isPartOf(typed, folded) || isPartOf(folded, typed))) {
      distance = MOST_EDITS + 1;
    }
    if (distance >= 0) {
      nearest.add(new Candidate(name, distance, frequency));
      nearest.sort(BEST_FIRST);
      if (nearest.size() > MOST_SUGGESTIONS) {
        nearest.remove(MOST_SUGGESTIONS);
      }
    }
  }

  public List<String> nearest() {
    return nearest.stream().map(Candidate::name).toList();
  }

  /** A swap in a word too short to be allowed two edits. */
  private static boolean hasSameLetters(String one, String other) {
    return one.length() <= SHORTEST_PART
        && one.length() == other.length()
        && Arrays.equals(one.chars().sorted().toArray(), other.chars().sorted().toArray());
  }

  private static boolean isPartOf(String part, String whole) {
    return part.length() >= SHORTEST_PART && whole.contains(part);
  }
}
