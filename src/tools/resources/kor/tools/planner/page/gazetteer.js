// From names to locations and back, among places, streets, towns and addresses.

import { metresBetween, sameSpot } from './geometry.js';
import { houseNumbers } from './house-numbers.js';
import { localities } from './localities.js';
import { nameIndex, wordsOf } from './name-index.js';
import { settlementsOf } from './scenery.js';
import { middleOf, streetNear } from './streets.js';
import { wholeStreets } from './whole-streets.js';
import { isTransitStop, worthOf } from './worth.js';

/** @import { Named } from './name-index.js' */
/** @import { Scenery } from './scenery.js' */
/** @import { Street } from './streets.js' */
/** @import { Location, Place } from './types.js' */

/**
 * @typedef {object} About
 * @property {string} name
 * @property {string[]} kinds
 * @property {string | null} id null for a street, an address or a town
 * @property {string} detail its kind, and what tells it from others of its name
 */

/** @typedef {Location & About} Entry */

/** @typedef {ReturnType<typeof gazetteer>} Gazetteer */

/** @typedef {Named & {at: Location, kinds: string[], id: string | null, address?: string | null}} Item */

const MOST_MATCHES = 8;

/** Enough to fill the list once twins are left out. */
const MOST_CANDIDATES = 48;

/** A bus stop on each side of the road is one suggestion. */
const TWIN_METRES = 150;

const STREET_WORTH = 0.6;

/**
 * @param {Place[]} places
 * @param {Street[]} streets
 * @param {Scenery} scenery
 */
export function gazetteer(places, streets, scenery) {
  const settlements = settlementsOf(scenery);
  const localityOf = localities(settlements);
  const hasTowns = settlements.filter(({ part }) => !part).length > 1;
  const houses = houseNumbers(scenery, localityOf);

  /** @type {ReturnType<typeof nameIndex<Item>> | undefined} Built for the first search. */
  let search;

  /** @returns {Item[]} */
  function items() {
    const around = (/** @type {Location} */ at) => Object.values(localityOf(at)).join(' ');
    return [
      ...places.map((at) => ({
        at,
        id: at.id,
        kinds: at.kinds,
        address: at.address,
        names: [at.name, ...(at.names ?? [])],
        context: `${at.kinds.join(' ')} ${at.address ?? ''} ${around(at)}`,
        worth: worthOf(at),
      })),
      ...settlements.map((at) => ({
        at,
        id: null,
        kinds: [at.rank],
        names: [at.name, ...at.names],
        context: at.part ? localityOf(at).town : '',
        worth: at.worth,
      })),
      ...wholeStreets(streets, localityOf).map((at) => ({
        at,
        id: null,
        kinds: ['street'],
        names: [at.name],
        context: around(at),
        worth: STREET_WORTH,
      })),
    ];
  }

  /**
   * @param {Location} location
   * @param {string} name which need not be said again
   */
  function near(location, name) {
    const { town, quarter } = localityOf(location);
    const locality = (hasTowns && town) || quarter;
    return locality && locality !== name ? `near ${locality}` : '';
  }

  /**
   * @param {string} text
   * @param {boolean} onlyPlaces
   * @returns {Entry[]}
   */
  function matching(text, onlyPlaces) {
    const words = wordsOf(text);
    search ??= nameIndex(items());
    const named = search(words, MOST_CANDIDATES, ({ id }) => !onlyPlaces || id !== null).map(
      ({ item: { at, id, kinds, names, address }, name, score }) => {
        const aside = name === names[0] ? address || near(at, name) : name;
        return { score, entry: entry(at, names[0], kinds, id, aside) };
      },
    );
    const numbered = (onlyPlaces ? [] : houses.find(words))
      .sort((a, b) => b.score - a.score)
      .slice(0, MOST_CANDIDATES)
      .map((house) => ({
        score: house.score,
        entry: entry(house, house.name, ['address'], null, house.town || near(house, '')),
      }));
    return [...named, ...numbered]
      .sort((a, b) => b.score - a.score)
      .map((match) => match.entry)
      .filter((each, i, all) => !all.slice(0, i).some((better) => areTwins(better, each)))
      .slice(0, MOST_MATCHES);
  }

  return {
    /**
     * What fits the text best. Failing that, it leaves out what follows a comma, such as a country,
     * and then the numbers, so that an unknown house gives its street.
     * @param {string} text
     */
    find(text) {
      const head = text.replace(/,(?!\s*\d{1,3}\b).*/s, '');
      for (const attempt of new Set([text, head, head.replace(/(?<!\S)\d\S*/g, '')])) {
        const found = matching(attempt, false);
        if (found.length > 0) return found;
      }
      return [];
    },

    /** @param {string} text */
    findPlaces: (text) => matching(text, true),

    /**
     * The real place that lies at this spot, and of several the one with this name.
     * @param {Location} location
     * @param {string} [name]
     */
    placeAt(location, name) {
      const here = places.filter((place) => sameSpot(place, location));
      return here.find((place) => place.name === name) ?? here.at(0) ?? null;
    },

    /** @param {Location} location */
    nameOf(location) {
      const isHere = (/** @type {Location} */ other) => sameSpot(other, location);
      const name =
        (places.find(isHere) ?? settlements.find(isHere))?.name ?? houses.nameAt(location);
      if (name !== undefined) return name;
      const street = streetNear(location, streets);
      if (!street) return `${location.lat.toFixed(4)}, ${location.lng.toFixed(4)}`;
      return isHere(middleOf(street)) ? street.name : `Near ${street.name}`;
    },
  };
}

/**
 * @param {Location} location
 * @param {string} name
 * @param {string[]} kinds
 * @param {string | null} id
 * @param {string} aside
 * @returns {Entry}
 */
function entry({ lat, lng }, name, kinds, id, aside) {
  return { lat, lng, name, kinds, id, detail: [kinds[0], aside].filter(Boolean).join(' · ') };
}

/**
 * @param {Entry} a
 * @param {Entry} b
 */
function areTwins(a, b) {
  const alike = a.detail === b.detail || (isTransitStop(a) && a.kinds[0] === b.kinds[0]);
  return a.name === b.name && alike && metresBetween(a, b) < TWIN_METRES;
}
