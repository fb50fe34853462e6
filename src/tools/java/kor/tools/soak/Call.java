package kor.tools.soak;

/**
 * What decides how a call may fail.
 *
 * @param fromPier only a route from a pier (see {@link Site}) crosses anything that is ever deleted
 * @param isHeavy whether its search alone may need all the query memory
 */
record Call(View view, boolean fromPier, boolean isHeavy, Cancellation cancellation) {}
