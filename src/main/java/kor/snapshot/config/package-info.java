/** The graph config: which part of the database a snapshot holds. */
@NullMarked
package kor.snapshot.config;

import org.jspecify.annotations.NullMarked;
