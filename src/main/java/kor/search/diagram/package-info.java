/**
 * Near-best tours through many keywords, on the small graph of their nodes. A <i>tour</i> is an
 * order of the keywords with one node for each, joined by lightest paths.
 */
@NullMarked
package kor.search.diagram;

import org.jspecify.annotations.NullMarked;
