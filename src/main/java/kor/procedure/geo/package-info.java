/** Routes as GeoJSON. */
@NullMarked
package kor.procedure.geo;

import org.jspecify.annotations.NullMarked;
