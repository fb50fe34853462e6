/** @import { Location } from './types.js' */

const EARTH_RADIUS_METRES = 6_371_009;
const RADIANS = Math.PI / 180;
const SAME_SPOT_METRES = 0.2;

/**
 * @param {Location} a
 * @param {Location} b
 */
export function metresBetween(a, b) {
  const haversine =
    Math.sin(((b.lat - a.lat) * RADIANS) / 2) ** 2 +
    Math.cos(a.lat * RADIANS) *
      Math.cos(b.lat * RADIANS) *
      Math.sin(((b.lng - a.lng) * RADIANS) / 2) ** 2;
  return 2 * EARTH_RADIUS_METRES * Math.asin(Math.sqrt(haversine));
}

/**
 * Whether they differ by no more than rounding.
 * @param {Location} a
 * @param {Location} b
 */
export function sameSpot(a, b) {
  return Math.abs(a.lat - b.lat) < 1e-5 && metresBetween(a, b) < SAME_SPOT_METRES;
}

/** @param {Location[]} line */
export function metresAlong(line) {
  return line.slice(1).reduce((sum, to, index) => sum + metresBetween(line[index], to), 0);
}

/**
 * To about a decimetre, which keeps the address short.
 * @param {Location} location
 * @returns {Location}
 */
export function rounded({ lat, lng }) {
  return { lat: Number(lat.toFixed(6)), lng: Number(lng.toFixed(6)) };
}

/**
 * @template T
 * @param {T[]} items at least one
 * @param {(item: T) => number} distance
 */
export function nearest(items, distance) {
  const distances = items.map(distance);
  return items[distances.indexOf(distances.reduce((a, b) => Math.min(a, b)))];
}

/**
 * How far a point in the plane is from a line.
 * @param {number} x
 * @param {number} y
 * @param {ArrayLike<number>} line x and y in turn
 */
export function distanceToLine(x, y, line) {
  let least = Infinity;
  for (let i = 2; i < line.length; i += 2) {
    const dx = line[i] - line[i - 2];
    const dy = line[i + 1] - line[i - 1];
    const px = x - line[i - 2];
    const py = y - line[i - 1];
    const share = Math.max(0, Math.min(1, (px * dx + py * dy) / (dx * dx + dy * dy) || 0));
    least = Math.min(least, Math.hypot(px - share * dx, py - share * dy));
  }
  return least;
}
