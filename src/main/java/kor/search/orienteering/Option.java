package kor.search.orienteering;

import kor.search.Visit;

/**
 * A visit that the stops of a {@link Group} may make.
 *
 * @param slot a route takes at most one option of a slot, which is an item's place, or the whole
 *     item if it has no count
 * @param detour no route that takes it scores less
 */
record Option(int group, int slot, int node, Visit visit, double detour) {}
