/** Cypher in and out: the procedures and functions, and their rows. */
@NullMarked
package kor.procedure;

import org.jspecify.annotations.NullMarked;
