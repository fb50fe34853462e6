/** One entry point over all algorithms: applies a trip's options and picks the search. */
@NullMarked
package kor.plan;

import org.jspecify.annotations.NullMarked;
