/** Snapshots of a database's graph: who owns them, and when they are rebuilt. */
@NullMarked
package kor.snapshot;

import org.jspecify.annotations.NullMarked;
