/** The trade-off curve between the two scores. */
@NullMarked
package kor.search.curve;

import org.jspecify.annotations.NullMarked;
