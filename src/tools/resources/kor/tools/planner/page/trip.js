// Trips to start from, and ways to change one. A trip is never changed in place.

import { metresBetween, nearest, rounded } from './geometry.js';

/** @import { Keyword, Place, Route, Stop, Town, Trip } from './types.js' */

const DEFAULT_MINUTES = 240;
const DEFAULT_STAY = 30;
const SATURDAY = 6;
const EXAMPLE_STOPS = ['museum', 'café', 'cafe', 'park', 'pub'];
const EXAMPLE_METRES = 1200;

/**
 * @param {Town} town
 * @returns {Trip}
 */
export function blankTrip(town) {
  return {
    start: null,
    end: null,
    stops: [],
    budget: town.timed ? DEFAULT_MINUTES : null,
    startAt: town.timed ? saturdayMorning() : null,
    noStairs: false,
    ordered: false,
  };
}

/**
 * A walk between two hotels across the middle of town, past a few likely kinds of place.
 * @param {Town} town
 * @param {Place[]} places at least one
 * @param {Keyword[]} keywords
 * @returns {Trip}
 */
export function exampleTrip(town, places, keywords) {
  const sample = places.filter((_, index) => index % Math.ceil(places.length / 500) === 0);
  const neighbours = (/** @type {Place} */ place) =>
    sample.filter((other) => metresBetween(place, other) < EXAMPLE_METRES / 2).length;
  const middle = nearest(sample, (place) => -neighbours(place));
  const likely = EXAMPLE_STOPS.filter((word) => places.some(({ kinds }) => kinds.includes(word)));
  const words = (likely.length > 1 ? likely : keywords.map(({ keyword }) => keyword)).slice(0, 3);

  const hotels = places.filter(({ kinds }) => kinds.includes('hotel'));
  const ends = hotels.length > 1 ? hotels : places;
  const start = nearest(ends, (place) =>
    Math.abs(metresBetween(place, middle) - EXAMPLE_METRES / 2),
  );
  const opposite = { lat: 2 * middle.lat - start.lat, lng: 2 * middle.lng - start.lng };
  const end = nearest(ends, (place) =>
    place === start ? Infinity : metresBetween(place, opposite),
  );
  return {
    ...blankTrip(town),
    start: rounded(start),
    end: rounded(end),
    stops: words.map((word) => newStop(word, town)),
  };
}

/**
 * A second stop of one kind raises its count, which makes kor find two different places.
 * @param {Stop[]} stops
 * @param {string} keyword
 * @param {Town} town
 * @returns {Stop[]}
 */
export function withStop(stops, keyword, town) {
  const same = stops.find((stop) => stop.keyword === keyword);
  return same
    ? stops.map((stop) => (stop === same ? { ...stop, count: stop.count + 1 } : stop))
    : [...stops, newStop(keyword, town)];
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

/**
 * @param {string} keyword
 * @param {Town} town
 * @returns {Stop}
 */
function newStop(keyword, town) {
  const stay = town.timed && !town.usualStays ? DEFAULT_STAY : null;
  return { keyword, stay, count: 1, optional: false };
}

/** A time when most places are open, so that a first trip at midnight still finds some. */
function saturdayMorning() {
  const now = new Date();
  const day = now.getDate() + SATURDAY - now.getDay();
  return new Date(Date.UTC(now.getFullYear(), now.getMonth(), day, 11)).toISOString().slice(0, 16);
}
