/** Near-best tours through many keywords, on the small graph of their nodes. */
@NullMarked
package kor.search.diagram;

import org.jspecify.annotations.NullMarked;
