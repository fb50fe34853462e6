/** The part of a graph that a query can use, and the stops that can be made in it. */
@NullMarked
package kor.search.corridor;

import org.jspecify.annotations.NullMarked;
