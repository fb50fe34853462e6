/** The exact search on the streets: label searches in turn with better bounds. */
@NullMarked
package kor.search.exact;

import org.jspecify.annotations.NullMarked;
