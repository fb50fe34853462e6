/**
 * Lower bounds for a label search from cover tables, and the best known route as an upper bound.
 */
@NullMarked
package kor.search.bound;

import org.jspecify.annotations.NullMarked;
