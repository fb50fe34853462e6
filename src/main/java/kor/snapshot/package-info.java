/**
 * Snapshots of a database's graph: who owns them, and when they are brought up to date.
 *
 * <p>A <em>reading</em> scans the whole graph. To <em>follow</em> writes is to read again only what
 * they touched, and derive the next version from the last. A <em>refresh</em> is either of the two.
 */
@NullMarked
package kor.snapshot;

import org.jspecify.annotations.NullMarked;
