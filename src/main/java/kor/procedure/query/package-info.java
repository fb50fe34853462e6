/** From a query's arguments to the engine's question. */
@NullMarked
package kor.procedure.query;

import org.jspecify.annotations.NullMarked;
