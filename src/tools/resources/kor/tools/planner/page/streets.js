// The streets, projected once, so that drawing them only has to scale.

import { distanceToLine } from './geometry.js';
import { project, touching, unpackLine, unproject } from './projection.js';
import { styleOf } from './street-styles.js';

/** @import { Box, Line } from './projection.js' */
/** @import { Location } from './types.js' */
/** @import { StreetStyle } from './street-styles.js' */

/**
 * Its class, its name, and its steps in millionths of a degree: latitude and longitude in turn.
 * @typedef {[string, string, number[]]} PackedStreet
 */

/** @typedef {Line & {name: string, style: StreetStyle}} Street */

/** About 150 m at the equator. */
const NEARBY = 0.001;

/** The share of streets at each edge that the first view may leave out, such as a ferry's pier. */
const OUTLIERS = 0.001;

/**
 * @param {PackedStreet} packed
 * @returns {Street}
 */
export function unpackStreet([highway, name, steps]) {
  const { points, left, top, right, bottom } = unpackLine(steps);
  return { name, style: styleOf(highway), points, left, top, right, bottom };
}

/**
 * The nearest street that has a name, if one is close.
 * @param {Location} location
 * @param {Street[]} streets
 */
export function streetNear(location, streets) {
  const { x, y } = project(location);
  const box = { left: x - NEARBY, top: y - NEARBY, right: x + NEARBY, bottom: y + NEARBY };
  return touching(streets, box)
    .filter(({ name }) => name)
    .sort((a, b) => distanceToLine(x, y, a.points) - distanceToLine(x, y, b.points))
    .at(0);
}

/**
 * Never one of its ends, which other streets share.
 * @param {Street} street
 */
export function middleOf({ points }) {
  const i = 2 * Math.floor(points.length / 4);
  const before = Math.max(0, i - 2);
  return unproject((points[before] + points[i]) / 2, (points[before + 1] + points[i + 1]) / 2);
}

/**
 * Two opposite corners, as Leaflet takes them.
 * @param {Street[]} streets at least one
 * @returns {[number, number][]}
 */
export function boundsOf(streets) {
  const skipped = Math.floor(streets.length * OUTLIERS);
  const sorted = (/** @type {keyof Box} */ side) =>
    new Float64Array(streets.map((s) => s[side])).sort();
  const last = streets.length - 1 - skipped;
  return [
    unproject(sorted('left')[skipped], sorted('top')[skipped]),
    unproject(sorted('right')[last], sorted('bottom')[last]),
  ].map(({ lat, lng }) => [lat, lng]);
}
