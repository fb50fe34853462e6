/** Makes the path column, which unlike Cypher's own paths may repeat relationships. */
@NullMarked
package kor.procedure.path;

import org.jspecify.annotations.NullMarked;
