// Stops, and ways to change a list of them. Neither is ever changed in place.

/** @import { Choice, Route, Stop, Town, Trip } from './types.js' */

const USUAL_STAY = 30;

/** Minutes, for the kinds at which nobody stays the usual time. */
const STAYS = new Map(
  Object.entries({
    5: ['cash', 'atm', 'toilets', 'drinking water', 'bus stop', 'tram stop', 'post box'],
    10: ['pharmacy', 'bakery', 'viewpoint', 'monument', 'memorial', 'fountain', 'artwork'],
    15: ['church', 'place of worship', 'ice cream', 'supermarket'],
    60: ['museum', 'restaurant', 'beer garden', 'vegetarian', 'vegan'],
  }).flatMap(([minutes, kinds]) => kinds.map((kind) => [kind, Number(minutes)])),
);

/**
 * @param {string} name
 * @returns {Choice}
 */
export const kindNamed = (name) => ({ name, place: null });

/**
 * @param {Choice[]} choices
 * @returns {Stop}
 */
export const bareStop = (choices) => ({
  choices,
  stay: null,
  count: 1,
  optional: false,
  earliest: null,
  latest: null,
});

/**
 * @param {Choice[]} choices
 * @param {Town} town
 * @param {string} kind the one that decides the stay
 * @returns {Stop}
 */
export function newStop(choices, town, kind = choices[0].name) {
  const stay = town.timed && !town.usualStays ? (STAYS.get(kind) ?? USUAL_STAY) : null;
  return { ...bareStop(choices), stay };
}

/**
 * A second stop of one kind raises its count, which makes kor find two different places.
 * @param {Stop[]} stops
 * @param {Stop} added
 * @returns {Stop[]}
 */
export function withStop(stops, added) {
  const what = (/** @type {Stop} */ { choices, earliest, latest }) =>
    JSON.stringify([choices, earliest, latest]);
  const same =
    added.choices.some(({ place }) => !place) && stops.find((stop) => what(stop) === what(added));
  return same
    ? stops.map((stop) => (stop === same ? { ...stop, count: stop.count + 1 } : stop))
    : [...stops, added];
}

/**
 * The trip with a stop for each that the route makes, at the very same place.
 * @param {Route} route
 * @param {Trip} trip
 * @returns {Trip}
 */
export function withPlacesOf(route, trip) {
  const stops = route.visits.map(({ item, name, place, location }) => ({
    ...trip.stops[item],
    choices: [{ name, place: { ...location, id: place } }],
    count: 1,
    optional: false,
  }));
  return { ...trip, stops };
}

/**
 * The trip with just the stops that the route makes, none of them optional.
 * @param {Route} route
 * @param {Trip} trip
 * @returns {Trip}
 */
export function withStopsOf(route, trip) {
  const stops = trip.stops
    .map((stop, item) => ({ ...stop, count: visitsTo(item, route), optional: false }))
    .filter((stop) => stop.count > 0);
  return { ...trip, stops };
}

/**
 * The optional stops that the route leaves out, each with the count that is missing.
 * @param {Route} route
 * @param {Trip} trip
 * @returns {Stop[]}
 */
export function skippedBy(route, trip) {
  return trip.stops
    .map((stop, item) => ({ ...stop, count: stop.count - visitsTo(item, route) }))
    .filter((stop) => stop.count > 0);
}

/**
 * @param {number} item
 * @param {Route} route
 */
function visitsTo(item, route) {
  return route.visits.filter((visit) => visit.item === item).length;
}
