// From names to locations and back, among the places and streets that the page has drawn.

import { metresBetween } from './geometry.js';
import { middleOf, streetNear } from './streets.js';

/** @import { Location, Place } from './types.js' */
/** @import { Street } from './streets.js' */

const MOST_MATCHES = 8;
const SAME_SPOT_METRES = 0.2;

/** @typedef {ReturnType<typeof gazetteer>} Gazetteer */

/**
 * @param {Place[]} places
 * @param {Street[]} streets
 */
export function gazetteer(places, streets) {
  const byName = new Map(streets.filter(({ name }) => name).map((street) => [street.name, street]));
  const entries = [
    ...places,
    ...[...byName].map(([name, street]) => ({ ...middleOf(street), name, kinds: ['street'] })),
  ].map((place) => ({ place, key: folded(place.name) }));

  return {
    /**
     * The names that begin with the text, and then those that contain it.
     * @param {string} text
     */
    find(text) {
      const wanted = folded(text);
      if (wanted === '') return [];
      const rank = (/** @type {string} */ key) => (key.startsWith(wanted) ? key.length : 1000);
      return entries
        .filter(({ key }) => key.includes(wanted))
        .sort((a, b) => rank(a.key) - rank(b.key))
        .slice(0, MOST_MATCHES)
        .map(({ place }) => place);
    },

    /**
     * The real place that lies at this spot, and of several the one with this name.
     * @param {Location} location
     * @param {string} [name]
     */
    placeAt(location, name) {
      const here = places.filter((place) => metresBetween(place, location) < SAME_SPOT_METRES);
      return here.find((place) => place.name === name) ?? here.at(0) ?? null;
    },

    /** @param {Location} location */
    nameOf(location) {
      const here = entries.find(({ place }) => metresBetween(place, location) < SAME_SPOT_METRES);
      if (here) return here.place.name;
      const street = streetNear(location, streets);
      return street
        ? `Near ${street.name}`
        : `${location.lat.toFixed(4)}, ${location.lng.toFixed(4)}`;
    },
  };
}

/** @param {string} text */
function folded(text) {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}
