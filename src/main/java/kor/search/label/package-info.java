/** Labels, and the best-first searches over them. */
@NullMarked
package kor.search.label;

import org.jspecify.annotations.NullMarked;
