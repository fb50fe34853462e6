/** The uses of Neo4j's non-public and deprecated API, limited to what 5.26 and 2026 share. */
@NullMarked
package kor.snapshot.platform;

import org.jspecify.annotations.NullMarked;
