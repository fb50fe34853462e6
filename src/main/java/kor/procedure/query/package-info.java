/**
 * From a call's arguments to the engine's query: a {@code Request} is the checked arguments, and a
 * {@code Question} is that request applied to one snapshot.
 */
@NullMarked
package kor.procedure.query;

import org.jspecify.annotations.NullMarked;
