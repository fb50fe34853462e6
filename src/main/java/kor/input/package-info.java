/** What users pass in, and the errors that tell them what is wrong with it. */
@NullMarked
package kor.input;

import org.jspecify.annotations.NullMarked;
