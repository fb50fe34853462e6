/** Ties the plugin's state to the lives of the server and of each database. */
@NullMarked
package kor.snapshot.extension;

import org.jspecify.annotations.NullMarked;
