/** @import { Place } from './types.js' */

/** That of a place which the import has not rated. */
const USUAL_WORTH = 0.5;

/** @param {{kinds: string[]}} place */
export function isTransitStop({ kinds }) {
  return kinds[0] === 'bus stop' || kinds[0] === 'tram stop';
}

/**
 * How much a place deserves a suggestion or a label. Stops and signs are named after something
 * else, which should come first.
 * @param {Place} place
 */
export function worthOf(place) {
  const borrowsName = isTransitStop(place) || /^(information|parking)/.test(place.kinds[0] ?? '');
  return borrowsName ? -0.3 : (place.worth ?? USUAL_WORTH);
}
