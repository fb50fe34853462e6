/** Several routes from any single-route solver. */
@NullMarked
package kor.search.topk;

import org.jspecify.annotations.NullMarked;
