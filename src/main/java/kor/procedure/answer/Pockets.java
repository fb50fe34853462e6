package kor.procedure.answer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import kor.graph.Extents;
import kor.procedure.query.Question;

/** Tells which of the things that a route must join are shut in by what the query avoids. */
final class Pockets {
  /** One that is not in the smallest part is named too if it has lost this much of its own. */
  private static final int SHRINKAGE = 3;

  /** An end, or the places of a stop. */
  @SuppressWarnings("ArrayRecordComponent") // Never written, and never compared.
  record Party(String name, int[] nodes, boolean isLeft, boolean isEntered) {}

  /** {@code size} counts the nodes that are left to it. */
  record Pocket(Party party, int size) {}

  private Pockets() {}

  /** At least one. The work is in proportion to the smallest part, however large the others are. */
  static List<Pocket> among(List<Party> parties, Question question) {
    Extents usable = new Extents(question.lease().graph(), question.barriers(), question.limits());
    int all = question.lease().graph().nodeCount() + 1;
    long reserved = question.limits().reserved();
    for (int most = Extents.FULL; ; most = (int) Math.min(all, 2L * most)) {
      question.limits().releaseTo(reserved);
      question.limits().reserve((1L + SHRINKAGE) * Extents.BYTES_PER_COUNTED_NODE * most);
      int limit = most;
      int[] sizes = parties.stream().mapToInt(party -> size(party, usable, limit)).toArray();
      int least = Arrays.stream(sizes).min().orElseThrow();
      if (least < most) {
        List<Pocket> pockets = new ArrayList<>();
        for (int i = 0; i < sizes.length; i++) {
          Pocket pocket = new Pocket(parties.get(i), sizes[i]);
          if (sizes[i] == least || (sizes[i] < most && hasShrunk(pocket, question))) {
            pockets.add(pocket);
          }
        }
        question.limits().releaseTo(reserved);
        return pockets;
      }
    }
  }

  private static boolean hasShrunk(Pocket pocket, Question question) {
    Extents whole = new Extents(question.lease().graph(), question.limits());
    int former = SHRINKAGE * pocket.size;
    return size(pocket.party, whole, former) == former;
  }

  private static int size(Party party, Extents extents, int most) {
    int ahead = party.isLeft ? extents.reachedFrom(most, party.nodes) : most;
    return party.isEntered ? extents.reaching(ahead, party.nodes) : ahead;
  }
}
