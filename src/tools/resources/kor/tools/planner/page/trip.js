// Trips to start from. A trip is never changed in place.

import * as format from './format.js';
import { metresBetween, nearest, rounded } from './geometry.js';
import { kindNamed, newStop } from './stops.js';

/** @import { Keyword, Location, Place, Stop, Town, Trip } from './types.js' */

/** The budget that each outing starts with. */
const MINUTES = { stops: 240, sights: 180, stroll: 60 };
const SATURDAY = 6;
const EXAMPLE_STOPS = ['museum', 'café', 'cafe', 'park', 'pub'];
const EXAMPLE_METRES = 1200;

/** The longest time for a stop that kor lets run over midnight. */
const OVERNIGHT_MINUTES = 12 * 60;

/** A time that comes round again this soon is meant for after midnight. */
const SAME_NIGHT_MINUTES = 6 * 60;

/**
 * @param {Town} town
 * @returns {Trip}
 */
export function blankTrip(town) {
  return {
    outing: 'stops',
    start: null,
    end: null,
    endAnywhere: false,
    stops: [],
    budget: town.timed ? MINUTES.stops : null,
    startAt: town.timed ? saturdayMorning() : null,
    holiday: false,
    noStairs: false,
    ordered: false,
    pace: 'balanced',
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
    stops: words.map((word) => newStop([kindNamed(word)], town)),
  };
}

/**
 * What changes with the outing. A budget that the user has set stays.
 * @param {Trip} trip
 * @param {Trip['outing']} outing
 * @returns {Partial<Trip>}
 */
export function withOuting(trip, outing) {
  const stays = trip.stops.reduce((sum, { stay, count }) => sum + (stay ?? 0) * count, 0);
  const usual = (/** @type {Trip['outing']} */ kind) =>
    MINUTES[kind] + (kind === 'stops' ? 0 : stays);
  const isUnset = trip.budget === null || trip.budget === usual(trip.outing);
  return {
    outing,
    budget: isUnset ? usual(outing) : trip.budget,
    endAnywhere: trip.endAnywhere && outing !== 'stroll',
    ordered: trip.ordered && outing !== 'sights',
  };
}

/**
 * @param {'start' | 'end'} end
 * @param {Location | null} location
 * @returns {Partial<Trip>}
 */
export function endAt(end, location) {
  return end === 'start' ? { start: location } : { end: location, endAnywhere: false };
}

/**
 * Whether the trip says enough to be planned.
 * @param {Trip} trip
 */
export function isComplete({ start, end, stops, outing }) {
  return start !== null && (end !== null || stops.length > 0 || outing !== 'stops');
}

/**
 * Why the trip cannot be planned as it stands, or null.
 * @param {Trip} trip
 */
export function contradictionIn({ outing, budget, startAt, stops }) {
  if (outing !== 'stops' && budget === null) return 'Say how many minutes you have, as the budget.';
  const backwards = stops.find(
    ({ earliest, latest }) =>
      earliest &&
      latest &&
      latest < earliest &&
      latest !== '00:00' &&
      minutesUntil(earliest, latest) > OVERNIGHT_MINUTES,
  );
  if (backwards) return `The time for ${format.choices(backwards.choices)} ends before it begins.`;
  const timed = stops.some(({ earliest, latest }) => earliest ?? latest);
  return timed && startAt === null ? 'A time for a stop needs a start time.' : null;
}

/**
 * The stops whose time is over when the trip starts. kor would take them to mean the next day.
 * @param {Trip} trip
 * @returns {Stop[]}
 */
export function missedStops({ stops, startAt, budget }) {
  if (startAt === null) return [];
  const now = startAt.slice(11);
  return stops.filter(({ earliest, latest, optional }) => {
    if (latest === null || latest === '00:00') return false;
    const begins = earliest ?? latest;
    const untilNext = minutesUntil(now, begins);
    const isLeftOut = optional && earliest !== null && budget !== null && budget < untilNext;
    return begins <= latest && latest < now && untilNext > SAME_NIGHT_MINUTES && !isLeftOut;
  });
}

/**
 * From one time of day to the next such as the other.
 * @param {string} from
 * @param {string} to
 */
function minutesUntil(from, to) {
  const minutes = (/** @type {string} */ time) => Date.parse(`1970-01-01T${time}Z`) / 60_000;
  return minutes(to) - minutes(from) + (to < from ? 24 * 60 : 0);
}

/**
 * A public holiday is over on another day.
 * @param {string} startAt
 * @param {Trip} trip
 * @returns {Partial<Trip>}
 */
export function startingAt(startAt, trip) {
  return { startAt, holiday: trip.holiday && startAt.slice(0, 10) === trip.startAt?.slice(0, 10) };
}

/**
 * The town's clock so many minutes later, in the form of a start time.
 * @param {string} startAt
 * @param {number} minutes
 */
export function later(startAt, minutes) {
  return new Date(Date.parse(`${startAt}Z`) + minutes * 60_000).toISOString().slice(0, 16);
}

/** A time when most places are open, so that a first trip at midnight still finds some. */
function saturdayMorning() {
  const now = new Date();
  const day = now.getDate() + SATURDAY - now.getDay();
  return new Date(Date.UTC(now.getFullYear(), now.getMonth(), day, 11)).toISOString().slice(0, 16);
}
