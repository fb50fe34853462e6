package kor.distance.hierarchy;

/** Finds the shortcuts that have an arc as a half. It serves one version of the graph. */
final class ShortcutsOver {
  /** Is told a shortcut's lower end, whether it leaves that node, and its position in the list. */
  interface Visitor {
    void visit(int lower, boolean climbs, int position);
  }

  private final Layers layers;
  private final ArcsAbove leaving;
  private final ArcsAbove entering;

  ShortcutsOver(Layers layers) {
    this.layers = layers;
    leaving = new ArcsAbove(layers, true);
    entering = new ArcsAbove(layers, false);
  }

  /**
   * They pass the arc's lower end, so each is listed at its upper end or at the far end of the
   * other half. One may be visited more than once.
   */
  void forEach(int tail, int head, int arc, Visitor visitor) {
    Shortcuts shortcuts = layers.shortcuts;
    boolean isFirst = !layers.climbs(tail, head);
    int middle = isFirst ? head : tail;
    int upper = isFirst ? tail : head;
    if (tail == head || layers.isCore(middle)) {
      return;
    }
    ArcsAbove others = (isFirst ? leaving : entering).of(middle);
    for (int i = -1; i < others.size; i++) {
      int node = i < 0 ? upper : others.node[i];
      boolean climbs = (i < 0) == isFirst;
      int list = Shortcuts.listOf(node, climbs);
      for (int position = shortcuts.sizeOf(list) - 1; position >= 0; position--) {
        int shortcut = shortcuts.at(list, position);
        if ((i < 0 || shortcuts.upperEnd(shortcut) == upper)
            && shortcuts.halves().get(shortcut, isFirst) == arc) {
          visitor.visit(node, climbs, position);
        }
      }
    }
  }
}
