// Web Mercator, as Leaflet has it. Whatever is drawn is projected once, into the pixels of zoom 0.

/** @import { Location } from './types.js' */

/** @typedef {{left: number, top: number, right: number, bottom: number}} Box */

/** @typedef {Box & {points: number[]}} Line Its points are x and y in turn. */

const WORLD_PIXELS = 256;
const FARTHEST_LATITUDE = 85.0511287798;
const RADIANS = Math.PI / 180;

/** @param {Location} location */
export function project({ lat, lng }) {
  const sine = Math.sin(Math.max(-FARTHEST_LATITUDE, Math.min(FARTHEST_LATITUDE, lat)) * RADIANS);
  return {
    x: WORLD_PIXELS * (0.5 + lng / 360),
    y: WORLD_PIXELS * (0.5 - Math.atanh(sine) / (2 * Math.PI)),
  };
}

/**
 * @param {number} x
 * @param {number} y
 * @returns {Location}
 */
export function unproject(x, y) {
  return {
    lat: Math.atan(Math.sinh((0.5 - y / WORLD_PIXELS) * 2 * Math.PI)) / RADIANS,
    lng: (x / WORLD_PIXELS - 0.5) * 360,
  };
}

/**
 * @param {number[]} steps in millionths of a degree: latitude and longitude in turn
 * @returns {Location[]}
 */
export function locationsOf(steps) {
  const locations = [];
  let [lat, lng] = [0, 0];
  for (let i = 0; i < steps.length; i += 2) {
    lat += steps[i];
    lng += steps[i + 1];
    locations.push({ lat: lat / 1e6, lng: lng / 1e6 });
  }
  return locations;
}

/**
 * @param {number[]} steps
 * @returns {Line}
 */
export function unpackLine(steps) {
  const points = [];
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const location of locationsOf(steps)) {
    const { x, y } = project(location);
    points.push(x, y);
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x);
    bottom = Math.max(bottom, y);
  }
  return { points, left, top, right, bottom };
}

/**
 * @template {Box} T
 * @param {T[]} shapes
 * @param {Box} box
 */
export function touching(shapes, { left, top, right, bottom }) {
  return shapes.filter(
    (s) => s.right >= left && s.left <= right && s.bottom >= top && s.top <= bottom,
  );
}
