/** The paper's approximations with a guarantee: OSScaling and BucketBound. */
@NullMarked
package kor.search.scaling;

import org.jspecify.annotations.NullMarked;
