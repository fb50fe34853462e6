// Which town and quarter a spot is near. The import has their centres, and not their borders.

import { metresBetween } from './geometry.js';

/** @import { Settlement } from './scenery.js' */
/** @import { Location } from './types.js' */

/** @typedef {{town: string, quarter: string}} Locality Either may be empty. */

/** Spots within about 300 m share an answer. */
const CELLS_PER_DEGREE = 400;
const METRES_PER_DEGREE = 111_000;

/**
 * @param {Settlement[]} settlements
 * @returns {(location: Location) => Locality}
 */
export function localities(settlements) {
  const towns = settlements.filter(({ part }) => !part);
  const quarters = settlements.filter(({ part }) => part);
  /** @type {Map<number, Locality>} */
  const known = new Map();
  return ({ lat, lng }) => {
    const [row, column] = [lat, lng].map((degrees) => Math.round(degrees * CELLS_PER_DEGREE));
    const centre = { lat: row / CELLS_PER_DEGREE, lng: column / CELLS_PER_DEGREE };
    const cell = row * 360 * CELLS_PER_DEGREE + column;
    const locality = known.get(cell) ?? {
      town: nearestName(towns, centre),
      quarter: nearestName(quarters, centre),
    };
    known.set(cell, locality);
    return locality;
  };
}

/**
 * A greater settlement reaches further.
 * @param {Settlement[]} settlements
 * @param {Location} location
 */
function nearestName(settlements, location) {
  let [name, least] = ['', 1];
  for (const each of settlements) {
    if (Math.abs(each.lat - location.lat) * METRES_PER_DEGREE > each.reach) continue;
    const share = metresBetween(each, location) / each.reach;
    if (share < least) [name, least] = [each.name, share];
  }
  return name;
}
