/** The rows that procedures yield. Their fields are the released columns. */
@NullMarked
package kor.procedure.row;

import org.jspecify.annotations.NullMarked;
