/** The paper's heuristics without a guarantee: Greedy-1 and Greedy-2. */
@NullMarked
package kor.search.greedy;

import org.jspecify.annotations.NullMarked;
