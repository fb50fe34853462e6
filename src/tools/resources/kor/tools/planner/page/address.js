// The trip as the part of the address after #, such as
// from=60.17,24.94&stop=museum;stay=45&stop=pub;count=2;optional&at=2026-03-07T11:00&budget=180

import { blankTrip } from './trip.js';

/** @import { Location, Stop, Town, Trip } from './types.js' */

const MOST_STOPS = 32;

/**
 * @param {Trip} trip
 * @param {string} routeId
 */
export function toAddress(trip, routeId) {
  const parts = [
    trip.start && `from=${trip.start.lat},${trip.start.lng}`,
    trip.end && `to=${trip.end.lat},${trip.end.lng}`,
    ...trip.stops.map(
      ({ keyword, stay, count, optional }) =>
        `stop=${encodeURIComponent(keyword)}` +
        (stay === null ? '' : `;stay=${stay}`) +
        (count === 1 ? '' : `;count=${count}`) +
        (optional ? ';optional' : ''),
    ),
    trip.ordered && 'ordered',
    trip.startAt && `at=${trip.startAt}`,
    trip.budget !== null && `budget=${trip.budget}`,
    trip.noStairs && 'no-stairs',
    routeId !== 'best' && `route=${routeId}`,
  ];
  return `#${parts.filter(Boolean).join('&')}`;
}

/**
 * Keeps every part that it can read, and lists the others.
 * @param {string} hash
 * @param {Town} town
 */
export function fromAddress(hash, town) {
  const parts = hash.replace(/^#/, '').split('&').filter(Boolean);
  const trip = blankTrip(town);
  if (parts.length > 0) Object.assign(trip, { budget: null, startAt: null });
  let routeId = 'best';
  /** @type {string[]} */
  const unread = [];
  for (const part of parts) {
    const [key] = part.split('=');
    const value = part.slice(key.length + 1);
    try {
      if (key === 'from') trip.start = toLocation(value);
      else if (key === 'to') trip.end = toLocation(value);
      else if (key === 'stop' && trip.stops.length < MOST_STOPS)
        trip.stops.push(toStop(value, town));
      else if (part === 'ordered') trip.ordered = true;
      else if (key === 'at' && town.timed) trip.startAt = toTime(value);
      else if (key === 'budget') trip.budget = toNumber(value, 0, Number.MAX_VALUE);
      else if (part === 'no-stairs' && town.stairs) trip.noStairs = true;
      else if (key === 'route' && /^(other|curve)-\d+$/.test(value)) routeId = value;
      else unread.push(part);
    } catch {
      unread.push(part);
    }
  }
  return { trip, routeId, unread };
}

/**
 * @param {string} text
 * @returns {Location}
 */
function toLocation(text) {
  const degrees = decodeURIComponent(text).split(',');
  if (degrees.length !== 2) throw new RangeError(text);
  return { lat: toNumber(degrees[0], -90, 90), lng: toNumber(degrees[1], -180, 180) };
}

/**
 * @param {string} text
 * @param {Town} town
 * @returns {Stop}
 */
function toStop(text, town) {
  const [keyword, ...options] = text.split(';');
  if (keyword === '') throw new RangeError(text);
  /** @type {Stop} */
  const stop = { keyword: decodeURIComponent(keyword), stay: null, count: 1, optional: false };
  for (const option of options) {
    const value = option.slice(option.indexOf('=') + 1);
    if (option === 'optional') stop.optional = true;
    else if (/^count=\d+$/.test(option)) stop.count = toNumber(value, 1, MOST_STOPS);
    else if (option.startsWith('stay=') && town.timed)
      stop.stay = toNumber(value, 0, Number.MAX_VALUE);
    else throw new RangeError(text);
  }
  return stop;
}

/** @param {string} text */
function toTime(text) {
  const time = decodeURIComponent(text);
  // Date would turn 30 February into a day of March.
  if (new Date(`${time}Z`).toISOString().slice(0, 16) !== time) throw new RangeError(text);
  return time;
}

/**
 * @param {string} text
 * @param {number} least
 * @param {number} most
 */
function toNumber(text, least, most) {
  const number = text.trim() === '' ? NaN : Number(text);
  if (!(number >= least && number <= most)) throw new RangeError(text);
  return number;
}
