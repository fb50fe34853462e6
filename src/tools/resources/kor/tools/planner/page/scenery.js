// What the import knows beside streets and places: water, green, towns and addresses.

import { locationsOf } from './projection.js';

/** @import { Location } from './types.js' */

/**
 * @typedef {object} Feature A `KorScenery` node.
 * @property {string} layer
 * @property {number[][]} lines its rings, lines or points, in steps as those of a street
 * @property {string} [name] of a settlement, or of the street of some addresses
 * @property {string[]} [names] a settlement's other names
 * @property {string} [rank] a settlement's `place` tag
 * @property {string} [town] of the addresses
 * @property {string[]} [numbers] of the addresses, one for each point
 */

/** @typedef {Feature[]} Scenery */

/**
 * @typedef {object} Rank
 * @property {number} worth beside that of a place, which is at most 1
 * @property {number} reach how many metres away something may still be said to be near it
 * @property {boolean} part whether it is a part of a town, or too small to be one
 * @property {[number, number]} zooms between which the map names it
 * @property {number} size of its name, in pixels
 */

/** @typedef {Location & Rank & {name: string, names: string[], rank: string}} Settlement */

/** @type {Rank} */
const LEAST = { worth: 0.6, reach: 600, part: true, zooms: [14.5, 17], size: 11 };

/** @type {Map<string | undefined, Rank>} */
const RANKS = new Map([
  ['city', { worth: 1.3, reach: 12_000, part: false, zooms: [0, 15], size: 16 }],
  ['town', { worth: 1.2, reach: 5000, part: false, zooms: [8, 15.5], size: 14 }],
  ['village', { worth: 1.1, reach: 3500, part: false, zooms: [10, 16], size: 12.5 }],
  ['borough', { worth: 0.9, reach: 2500, part: true, zooms: [11, 15], size: 12 }],
  ['suburb', { worth: 0.9, reach: 1500, part: true, zooms: [12, 16.5], size: 12 }],
  ['quarter', { worth: 0.8, reach: 1000, part: true, zooms: [13.5, 16.5], size: 11.5 }],
  ['hamlet', { ...LEAST, worth: 0.7, zooms: [13, 17] }],
]);

/**
 * @param {Scenery} scenery
 * @returns {Settlement[]} the greatest first
 */
export function settlementsOf(scenery) {
  return scenery
    .filter(({ layer }) => layer === 'settlement')
    .map(({ lines, name = '', names = [], rank = '' }) => ({
      ...locationsOf(lines[0])[0],
      ...(RANKS.get(rank) ?? LEAST),
      name,
      names,
      rank,
    }))
    .sort((a, b) => b.worth - a.worth || b.names.length - a.names.length);
}
