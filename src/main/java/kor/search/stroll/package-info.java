/** Strolls: routes that use their whole budget and seldom repeat a street. A heuristic. */
@NullMarked
package kor.search.stroll;

import org.jspecify.annotations.NullMarked;
