package kor.distance.hierarchy;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** The arcs of one {@link Climbs} that an overlay keeps, with their ends in its own numbers. */
final class KeptClimbs {
  /** With room to double. */
  static final long BYTES_PER_ARC = 6L * Integer.BYTES;

  /** Judges an arc by its ends and its position in the climbs. */
  interface Filter {
    boolean drops(int tail, int head, int position);
  }

  final Climbs climbs;
  private final IntArrayList tails = new IntArrayList();
  private final IntArrayList heads = new IntArrayList();
  private final IntArrayList positions = new IntArrayList();

  KeptClimbs(Climbs climbs) {
    this.climbs = climbs;
  }

  int size() {
    return tails.size();
  }

  void add(int tail, int head, int position) {
    tails.add(tail);
    heads.add(head);
    positions.add(position);
  }

  void removeIf(Filter filter) {
    int[] tail = tails.elements();
    int[] head = heads.elements();
    int[] position = positions.elements();
    int size = 0;
    for (int arc = 0; arc < size(); arc++) {
      tail[size] = tail[arc];
      head[size] = head[arc];
      position[size] = position[arc];
      size += filter.drops(tail[arc], head[arc], position[arc]) ? 0 : 1;
    }
    tails.size(size);
    heads.size(size);
    positions.size(size);
  }

  void addToDegrees(int[] degrees) {
    for (int arc = 0; arc < size(); arc++) {
      degrees[tails.getInt(arc)]++;
    }
  }

  void copyTo(ArcWriter writer) {
    for (int arc = 0; arc < size(); arc++) {
      int at = positions.getInt(arc);
      writer.add(
          tails.getInt(arc),
          heads.getInt(arc),
          climbs.objective[at],
          climbs.budget[at],
          climbs.arc[at]);
    }
  }
}
