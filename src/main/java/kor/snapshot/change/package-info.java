/** Knowing whether the data has changed since a snapshot was read. */
@NullMarked
package kor.snapshot.change;

import org.jspecify.annotations.NullMarked;
