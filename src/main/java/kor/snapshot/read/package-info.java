/** Reading nodes, keywords and weights from the database into flat arrays. */
@NullMarked
package kor.snapshot.read;

import org.jspecify.annotations.NullMarked;
