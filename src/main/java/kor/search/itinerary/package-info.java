/** Itineraries: which optional stops to make, and which search suits the rest. */
@NullMarked
package kor.search.itinerary;

import org.jspecify.annotations.NullMarked;
