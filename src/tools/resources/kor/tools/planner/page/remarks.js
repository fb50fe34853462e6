// What a walker should know about a route before setting out.

import * as format from './format.js';
import { metresBetween } from './geometry.js';

/** @import { Route, Stop, Town, Trip, Way } from './types.js' */

const NOTABLE_GAP_METRES = 100;
const FULL_STROLL = 0.9;

/** The importer's cautions, and from what length each is worth a word. */
const CAUTIONS = [
  { caution: 'no pavement', metres: 20, words: 'along main roads without a pavement' },
  { caution: 'mountain path', metres: 0, words: 'on mountain paths' },
  { caution: 'tunnel', metres: 20, words: 'through tunnels' },
];

/**
 * @param {Way[]} ways
 * @returns {string[]} such as "1.2 km on mountain paths"
 */
export function cautionsOn(ways) {
  return CAUTIONS.flatMap(({ caution, metres, words }) => {
    const length = ways
      .filter(({ cautions }) => cautions?.includes(caution))
      .reduce((sum, way) => sum + (way.metres ?? 0), 0);
    return length > metres ? [`${format.distance(Math.max(10, length))} ${words}`] : [];
  });
}

/**
 * @param {Route} route
 * @param {Trip} trip
 * @param {Stop[]} skipped
 * @returns {string[]}
 */
export function remarksOn(route, trip, skipped) {
  const cautions = cautionsOn(route.ways);
  const isAlpine = route.ways.some((way) => way.cautions?.includes('mountain path'));
  const waits = route.visits.reduce((sum, { wait }) => sum + wait, 0);
  const isShort = trip.budget !== null && route.budget - waits < FULL_STROLL * trip.budget;
  return [
    cautions.length > 0 &&
      `Take care: this route goes ${new Intl.ListFormat('en-GB').format(cautions)}.` +
        (isAlpine ? ' Its times ignore climbs: allow 10 more minutes for every 100 m up.' : ''),
    trip.outing === 'stroll' && isShort && 'No stroll was found here that fills your time.',
    trip.outing === 'sights' &&
      route.visits.every(({ item }) => item < trip.stops.length) &&
      'No sight is open and near enough. Try more time, or another start time.',
    skipped.length > 0 && `Left out: ${skipped.map(format.stopName).join(', ')}.`,
    ...gaps(route, trip),
  ].filter((remark) => remark !== false);
}

/**
 * What the figures mean.
 * @param {Town} town
 */
export function smallPrint(town) {
  const climbs = 'Times are for level ground and ignore climbs.';
  return [...(town.timed ? [climbs] : []), town.objectiveMeaning];
}

/**
 * A route runs between nodes, so it may begin or end a walk away from its pin.
 * @param {Route} route
 * @param {Trip} trip
 */
function gaps({ line }, { start, end }) {
  return [
    { pin: 'A', metres: start ? metresBetween(start, line[0]) : 0 },
    { pin: 'B', metres: end ? metresBetween(end, line[line.length - 1]) : 0 },
  ]
    .filter(({ metres }) => metres > NOTABLE_GAP_METRES)
    .map(
      ({ pin, metres }) =>
        `${pin} is ${format.distance(metres)} from the route, which is not counted.`,
    );
}
