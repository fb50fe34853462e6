/** When an itinerary's stops are made along a given walk. */
@NullMarked
package kor.search.timetable;

import org.jspecify.annotations.NullMarked;
