// A trip as the back end takes it.

import * as format from './format.js';

/** @import { Location, Place, Stop, Trip } from './types.js' */
/** @import { Gazetteer } from './gazetteer.js' */

/** @typedef {ReturnType<ReturnType<typeof requests>>} Request */

/**
 * @param {Place[]} places
 * @param {Gazetteer} names
 */
export function requests(places, names) {
  const kinds = new Set(places.flatMap((place) => place.kinds));
  const alike = new Intl.Collator('en', { sensitivity: 'base', ignorePunctuation: true });

  /** An address may spell a kind in any way that kor would match, but Cypher compares exactly. */
  const asStored = (/** @type {string} */ word) =>
    kinds.has(word) ? word : ([...kinds].find((kind) => alike.compare(kind, word) === 0) ?? word);

  /** @param {Stop} stop */
  function item({ choices, ...rest }) {
    const [keyword, ...others] = choices.map(({ name, place }) => place?.id ?? asStored(name));
    return { keyword, others, name: format.choices(choices), ...rest };
  }

  /**
   * @param {Trip} trip
   * @param {boolean} endsAsPlaces whether an end at a place means that very place
   */
  return (trip, endsAsPlaces) => {
    const end = (/** @type {Location | null} */ location) =>
      location && { ...location, place: endsAsPlaces ? names.placeAt(location)?.id : undefined };
    const { outing, ...rest } = trip;
    return {
      ...rest,
      start: end(trip.start),
      end: end(trip.end),
      stops: trip.stops.map(item),
      sights: outing === 'sights',
      hurried: false,
    };
  };
}
