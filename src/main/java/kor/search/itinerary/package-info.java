/** Methods that split an itinerary into simpler ones. */
@NullMarked
package kor.search.itinerary;

import org.jspecify.annotations.NullMarked;
