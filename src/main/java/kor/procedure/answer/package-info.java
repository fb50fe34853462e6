/** Runs the searches that a question needs, and turns what they find into rows. */
@NullMarked
package kor.procedure.answer;

import org.jspecify.annotations.NullMarked;
