/** Chooses several of many places, for the highest reward and then the least score. */
@NullMarked
package kor.search.orienteering;

import org.jspecify.annotations.NullMarked;
