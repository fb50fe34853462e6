/** What a reading notes about a graph, and the snapshot's warnings that follow from it. */
@NullMarked
package kor.snapshot.read.warning;

import org.jspecify.annotations.NullMarked;
