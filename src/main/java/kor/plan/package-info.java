/** The one entry point over all algorithms, and the one place that chooses among them. */
@NullMarked
package kor.plan;

import org.jspecify.annotations.NullMarked;
