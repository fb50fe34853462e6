/** The server-wide caps on the heap that snapshots and queries take. */
@NullMarked
package kor.snapshot.memory;

import org.jspecify.annotations.NullMarked;
