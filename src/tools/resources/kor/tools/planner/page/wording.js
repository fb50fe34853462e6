// kor's sentences speak to the author of a query. These are the same facts for someone at a map.

import * as format from './format.js';

/** @import { Town, Trip } from './types.js' */

const AMOUNTS =
  /(?<=budget of |would do is |is between |is between [\d.]+ and |Of that, )\d+(\.\d+)?/g;
const TOO_FAR = /(?<end>source|target) \(.*\) is (?<metres>[\d.]+) m from the nearest node/;

/**
 * A sentence that is not known here stays as it is.
 * @param {string} message of `kor.explain`
 * @param {Town} town
 * @param {Trip} trip
 */
export function plainReason(message, town, trip) {
  const stopName = (/** @type {string} */ index) => {
    const stop = trip.stops.at(Number(index));
    return `'${stop ? format.choices(stop.choices) : 'sight'}'`;
  };
  return message
    .replace(AMOUNTS, (digits, _, at) =>
      // What would do is rounded as on its button, and what would not is never rounded up to that.
      message.slice(0, at).endsWith('budget of ')
        ? amount(Number(digits), town)
        : amount(roundedUp(Number(digits), town), town),
    )
    .replace('from the source to the target', 'from the start to the end')
    .replace('that keeps clear of avoidRelationships', 'without stairs')
    .replace(/cut off by avoidRelationships, [^.]*/g, 'where only stairs lead')
    .replace('No route from the source', 'No route from the start')
    .replace('covers all keywords', 'makes all the stops')
    .replace(/cut off: (this node has|these \d+ nodes have) no .*/, 'not joined to any street.')
    .replace('The source is', 'The start is')
    .replace('The target is', 'The end is')
    .replace('Try avoiding less.', 'If a pin lies where only stairs lead, move it a little.')
    .replace('parts of the graph that nothing joins', 'parts of the map that no street joins')
    .replace("Check the graph's orientation.", 'No street joins them, or only in one direction.')
    .replace('No node has the keyword', 'No place has the kind')
    .replace(
      'Where its own hours are unknown, those in unknownHours',
      'Where hours are unknown, the usual ones',
    )
    .replace('the graph has only', 'the map has only')
    .replace(/(?<=opens on \w+, [\d-]+)T/, ' at ')
    .replace(
      /^keywords\[(\d+)\] has no place: .*/,
      (_, index) =>
        `The map has no ${trip.noStairs ? 'step-free ' : ''}place for ${stopName(index)}.`,
    )
    .replace(/(?:a choice of )?keywords\[(\d+)\]/g, (_, index) => stopName(index));
}

/** @param {string} message of a call that failed */
export function plainProblem(message) {
  const far = TOO_FAR.exec(message)?.groups;
  if (!far) return message.replace(/^Failed to invoke \w+ `[\w.]+`: Caused by: [\w.$]+: /, '');
  const end = far.end === 'source' ? 'start' : 'end';
  return `The ${end} is ${format.distance(Number(far.metres))} from the nearest street. Move it closer.`;
}

/**
 * To whole minutes. Other budgets may be of any size, so they keep three digits.
 * @param {number} budget
 * @param {Town} town
 */
export function roundedUp(budget, town) {
  const digits = town.timed || budget === 0 ? 0 : Math.max(0, 2 - Math.floor(Math.log10(budget)));
  // A sum of floats may lie a hair above the number that it stands for, and kor allows for that.
  return Math.ceil(budget * (1 - 1e-12) * 10 ** digits) / 10 ** digits;
}

/**
 * @param {number} budget
 * @param {Town} town
 */
function amount(budget, town) {
  if (!town.timed) return String(budget);
  return Number.isInteger(budget) ? format.duration(budget) : `${budget} min`;
}
