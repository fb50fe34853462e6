/** The default algorithm, which proves its route optimal. */
@NullMarked
package kor.search.exact;

import org.jspecify.annotations.NullMarked;
