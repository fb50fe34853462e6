// Streets as people mean them: the pieces of one name that hang together, within one town.

import { metresBetween, nearest } from './geometry.js';
import { middleOf } from './streets.js';

/** @import { Locality } from './localities.js' */
/** @import { Street } from './streets.js' */
/** @import { Location } from './types.js' */

/** Pieces within about 500 m of each other hang together. */
const CELLS_PER_DEGREE = 200;
const ROW = 360 * CELLS_PER_DEGREE;
const AROUND = [-ROW, 0, ROW].flatMap((row) => [row - 1, row, row + 1]);

/**
 * @param {Street[]} streets
 * @param {(location: Location) => Locality} localityOf
 * @returns {(Location & {name: string})[]} each at a point near its middle
 */
export function wholeStreets(streets, localityOf) {
  /** @type {Map<string, {name: string, cells: Map<number, Location[]>}>} */
  const groups = new Map();
  for (const street of streets.filter(({ name }) => name)) {
    const at = middleOf(street);
    const key = `${localityOf(at).town}\n${street.name}`;
    const group = groups.get(key) ?? { name: street.name, cells: new Map() };
    const cell =
      Math.round(at.lat * CELLS_PER_DEGREE) * ROW + Math.round(at.lng * CELLS_PER_DEGREE);
    groups.set(key, group);
    if (!group.cells.has(cell)) group.cells.set(cell, []);
    group.cells.get(cell).push(at);
  }
  return [...groups.values()].flatMap(({ name, cells }) =>
    clusters(cells).map((spots) => ({ ...mostCentral(spots), name })),
  );
}

/** @param {Map<number, Location[]>} cells */
function clusters(cells) {
  const left = new Set(cells.keys());
  const found = [];
  for (const first of left) {
    const cluster = [first];
    left.delete(first);
    for (const cell of cluster) {
      cluster.push(...AROUND.map((step) => cell + step).filter((next) => left.delete(next)));
    }
    found.push(cluster.flatMap((cell) => cells.get(cell) ?? []));
  }
  return found;
}

/** @param {Location[]} spots */
function mostCentral(spots) {
  const mean = (/** @type {keyof Location} */ axis) =>
    spots.reduce((sum, spot) => sum + spot[axis], 0) / spots.length;
  const centre = { lat: mean('lat'), lng: mean('lng') };
  return nearest(spots, (spot) => metresBetween(spot, centre));
}
