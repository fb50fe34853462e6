/** OpenStreetMap's opening hours: reading them, and telling when a place is open. */
@NullMarked
package kor.hours;

import org.jspecify.annotations.NullMarked;
