/** Runs the searches that a question needs, and words what they find as rows. */
@NullMarked
package kor.procedure.answer;

import org.jspecify.annotations.NullMarked;
