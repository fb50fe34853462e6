// The streets, projected once into the pixels of zoom 0, so that drawing them only has to scale.

import * as L from '/leaflet/leaflet-src.esm.js';
import { distanceToLine } from './geometry.js';
import { styleOf } from './street-styles.js';

/** @import { Location } from './types.js' */
/** @import { StreetStyle } from './street-styles.js' */

/**
 * Its class, its name, and its steps in millionths of a degree: latitude and longitude in turn.
 * @typedef {[string, string, number[]]} PackedStreet
 */

/** @typedef {{left: number, top: number, right: number, bottom: number}} Box */

/** @typedef {Box & {name: string, style: StreetStyle, points: number[]}} Street */

const CRS = L.CRS.EPSG3857;

/** About 150 m at the equator. */
const NEARBY = 0.001;

/** The share of streets at each edge that the first view may leave out, such as a ferry's pier. */
const OUTLIERS = 0.001;

/**
 * @param {PackedStreet} packed
 * @returns {Street}
 */
export function unpackStreet([highway, name, steps]) {
  const points = new Array(steps.length);
  let [lat, lng] = [0, 0];
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let i = 0; i < steps.length; i += 2) {
    lat += steps[i];
    lng += steps[i + 1];
    const { x, y } = project({ lat: lat / 1e6, lng: lng / 1e6 });
    points[i] = x;
    points[i + 1] = y;
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x);
    bottom = Math.max(bottom, y);
  }
  return { name, style: styleOf(highway), points, left, top, right, bottom };
}

/** @param {Location} location */
export function project(location) {
  return CRS.latLngToPoint(location, 0);
}

/**
 * @param {Street[]} streets
 * @param {Box} box
 */
export function streetsIn(streets, { left, top, right, bottom }) {
  return streets.filter(
    (s) => s.right >= left && s.left <= right && s.bottom >= top && s.top <= bottom,
  );
}

/**
 * The nearest street that has a name, if one is close.
 * @param {Location} location
 * @param {Street[]} streets
 */
export function streetNear(location, streets) {
  const { x, y } = project(location);
  const box = { left: x - NEARBY, top: y - NEARBY, right: x + NEARBY, bottom: y + NEARBY };
  return streetsIn(streets, box)
    .filter(({ name }) => name)
    .sort((a, b) => distanceToLine(x, y, a.points) - distanceToLine(x, y, b.points))
    .at(0);
}

/**
 * @param {Street} street
 * @returns {Location}
 */
export function middleOf({ points }) {
  const i = 2 * Math.floor(points.length / 4);
  const { lat, lng } = unproject(points[i], points[i + 1]);
  return { lat, lng };
}

/** @param {Street[]} streets at least one */
export function boundsOf(streets) {
  const skipped = Math.floor(streets.length * OUTLIERS);
  const sorted = (/** @type {keyof Box} */ side) =>
    new Float64Array(streets.map((s) => s[side])).sort();
  const last = streets.length - 1 - skipped;
  return L.latLngBounds(
    unproject(sorted('left')[skipped], sorted('top')[skipped]),
    unproject(sorted('right')[last], sorted('bottom')[last]),
  );
}

/**
 * @param {number} x
 * @param {number} y
 */
function unproject(x, y) {
  return CRS.pointToLatLng(L.point(x, y), 0);
}
