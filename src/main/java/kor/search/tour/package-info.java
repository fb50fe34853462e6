/** Itineraries of many stops with few places, solved on the small graph of those places. */
@NullMarked
package kor.search.tour;

import org.jspecify.annotations.NullMarked;
