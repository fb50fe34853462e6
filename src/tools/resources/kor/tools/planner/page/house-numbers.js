// Addresses. Only their streets are indexed, so a city's houses cost little until one is asked for.

import { sameSpot } from './geometry.js';
import { nameIndex } from './name-index.js';
import { locationsOf } from './projection.js';
import { folded } from './spelling.js';

/** @import { Locality } from './localities.js' */
/** @import { Words } from './name-index.js' */
/** @import { Scenery } from './scenery.js' */
/** @import { Location } from './types.js' */

/** @typedef {Location & {name: string, town: string, score: number}} House */

const MOST_STREETS = 24;
const PART_OF_A_RANGE = -3;
const NUMBER_BEGUN = -25;

/** An address often shares its node with a shop. Half a metre north, it keeps its own name. */
const ASIDE_DEGREES = 4e-6;

/**
 * @param {Scenery} scenery
 * @param {(location: Location) => Locality} localityOf
 */
export function houseNumbers(scenery, localityOf) {
  const streets = scenery
    .filter(({ layer }) => layer === 'addresses')
    .map(({ name = '', town = '', numbers = [], lines }) => {
      const spots = locationsOf(lines[0]);
      spots.forEach((spot) => (spot.lat += ASIDE_DEGREES));
      const near = localityOf(spots[0]);
      const context = `${town || near.town} ${near.quarter}`;
      return { names: [name], context, worth: 0.5, town, numbers, spots };
    });
  /** @type {ReturnType<typeof nameIndex<(typeof streets)[number]>> | undefined} */
  let search;

  return {
    /**
     * @param {Words} words a street and a number, in any order
     * @returns {House[]}
     */
    find(words) {
      return waysToRead(words).flatMap(({ number, street }) =>
        (search ??= nameIndex(streets))(street, MOST_STREETS).flatMap(({ item, name, score }) =>
          item.numbers.flatMap((each, i) => {
            const fit = fitOf(number, each);
            if (fit === null) return [];
            return {
              ...item.spots[i],
              name: `${name} ${each}`,
              town: item.town,
              score: score + fit,
            };
          }),
        ),
      );
    },

    /** @param {Location} location */
    nameAt(location) {
      for (const { names, numbers, spots } of streets) {
        const i = spots.findIndex((spot) => sameSpot(spot, location));
        if (i >= 0) return `${names[0]} ${numbers[i]}`;
      }
      return undefined;
    },
  };
}

/**
 * A street's name may hold a number too, and a house number may be two words, as "9 a" or "3-5".
 * @param {Words} words
 */
function waysToRead(words) {
  const isPostcode = (/** @type {string[]} */ [word]) => /^\d{4,}$/.test(word);
  const numeric = words.flatMap(([word], i) => (/^\p{L}?\d/u.test(word) ? [i] : []));
  return numeric.slice(0, 3).flatMap((i) => {
    const mayGoOn = /^(?:\d+|\p{L}|bis|ter)$/u.test(words[i + 1]?.[0] ?? '');
    return (mayGoOn ? [i + 1, i + 2] : [i + 1]).map((end) => ({
      number: tidy(
        words
          .slice(i, end)
          .map(([word]) => word)
          .join(' '),
      ),
      street: [...words.slice(0, i), ...words.slice(end)].filter((word) => !isPostcode(word)),
    }));
  });
}

/** @param {string} number */
function tidy(number) {
  return number.replace(/ (?=\p{L})/gu, '');
}

/**
 * @param {string} typed
 * @param {string} number
 */
function fitOf(typed, number) {
  const key = /^\d+$/.test(number) ? number : tidy(folded(number));
  if (key === typed) return 0;
  if (key.split(' ').includes(typed)) return PART_OF_A_RANGE;
  if (!key.startsWith(typed)) return null;
  // For "9", 9a comes before 90.
  return NUMBER_BEGUN - key.replace(/\D/g, '').length;
}
