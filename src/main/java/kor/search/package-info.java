/** The question, its answer, and what all algorithms share. */
@NullMarked
package kor.search;

import org.jspecify.annotations.NullMarked;
