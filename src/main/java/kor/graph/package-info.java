/** The immutable graph: flat forward and backward arrays, and keyword postings. */
@NullMarked
package kor.graph;

import org.jspecify.annotations.NullMarked;
