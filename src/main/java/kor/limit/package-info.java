/** Time, memory and cancellation, as long loops see them. */
@NullMarked
package kor.limit;

import org.jspecify.annotations.NullMarked;
