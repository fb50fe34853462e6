/**
 * The query, its answer, and what all algorithms share.
 *
 * <p>A route has two scores, the sums of its edges' objectives and budgets. <i>Cheap</i> refers to
 * the objective and <i>short</i> to the budget. <i>Light</i> refers to whichever one weight a
 * search is using. A <i>ceiling</i> is an upper bound: routes beyond it are not wanted. An <i>idle
 * loop</i> returns to a node without having covered a further keyword.
 */
@NullMarked
package kor.search;

import org.jspecify.annotations.NullMarked;
