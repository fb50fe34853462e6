// The trip as the part of the address after #, such as
// from=60.17,24.94&stop=museum;stay=45&stop=pub;count=2;optional&at=2026-03-07T11:00&budget=180

import { metresBetween, rounded } from './geometry.js';
import { bareStop, kindNamed } from './stops.js';
import { blankTrip } from './trip.js';

/** @import { Choice, Location, Stop, Town, Trip } from './types.js' */
/** @import { Gazetteer } from './gazetteer.js' */

const MOST_STOPS = 32;

/** A newer import may have moved a named place by this much. */
const MOVED_METRES = 250;

/**
 * @param {Trip} trip
 * @param {string} routeId
 */
export function toAddress(trip, routeId) {
  const parts = [
    trip.outing !== 'stops' && trip.outing,
    trip.start && `from=${trip.start.lat},${trip.start.lng}`,
    trip.end && `to=${trip.end.lat},${trip.end.lng}`,
    trip.endAnywhere && 'to=anywhere',
    ...trip.stops.map(fromStop),
    trip.ordered && 'ordered',
    trip.startAt && `at=${trip.startAt}`,
    trip.holiday && 'holiday',
    trip.budget !== null && `budget=${trip.budget}`,
    trip.noStairs && 'no-stairs',
    trip.pace !== 'balanced' && `pace=${trip.pace}`,
    routeId !== 'best' && `route=${routeId}`,
  ];
  return `#${parts.filter(Boolean).join('&')}`;
}

/** @param {Stop} stop */
function fromStop({ choices, stay, count, optional, earliest, latest }) {
  const names = choices.map(({ name, place }) => {
    const at = place && rounded(place);
    return encodeURIComponent(name) + (at ? `@${at.lat},${at.lng}` : '');
  });
  return [
    `stop=${names.join(';or=')}`,
    stay !== null && `stay=${stay}`,
    count !== 1 && `count=${count}`,
    optional && 'optional',
    earliest && `earliest=${earliest}`,
    latest && `latest=${latest}`,
  ]
    .filter(Boolean)
    .join(';');
}

/**
 * Keeps every part that it can read, and lists the others.
 * @param {string} hash
 * @param {Town} town
 * @param {Gazetteer} names
 */
export function fromAddress(hash, town, names) {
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
      else if (part === 'to=anywhere') trip.endAnywhere = true;
      else if (key === 'to') trip.end = toLocation(value);
      else if (key === 'stop' && trip.stops.length < MOST_STOPS)
        trip.stops.push(toStop(value, town, names));
      else if (part === 'ordered') trip.ordered = true;
      else if (key === 'at' && town.timed) trip.startAt = toTime(value);
      else if (key === 'budget') trip.budget = toNumber(value, 0, Number.MAX_VALUE);
      else if (part === 'no-stairs' && town.stairs) trip.noStairs = true;
      else if ((part === 'sights' || part === 'stroll') && town.timed) trip.outing = part;
      else if (part === 'holiday' && town.hoursProperty) trip.holiday = true;
      else if (/^pace=(pleasant|balanced|quick)$/.test(part) && town.timed) trip.pace = value;
      else if (key === 'route' && /^(other|curve)-\d+$/.test(value)) routeId = value;
      else unread.push(part);
    } catch {
      unread.push(part);
    }
  }
  if (trip.endAnywhere && (trip.end !== null || trip.outing === 'stroll')) {
    trip.endAnywhere = false;
    unread.push('to=anywhere');
  }
  if (trip.ordered && trip.outing === 'sights') {
    trip.ordered = false;
    unread.push('ordered');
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
 * @param {Gazetteer} names
 * @returns {Stop}
 */
function toStop(text, town, names) {
  const [first, ...options] = text.split(';');
  const stop = bareStop([toChoice(first, names)]);
  for (const option of options) {
    const value = option.slice(option.indexOf('=') + 1);
    if (option === 'optional') stop.optional = true;
    else if (/^count=\d+$/.test(option)) stop.count = toNumber(value, 1, MOST_STOPS);
    else if (option.startsWith('stay=') && town.timed)
      stop.stay = toNumber(value, 0, Number.MAX_VALUE);
    else if (option.startsWith('or=')) stop.choices.push(toChoice(value, names));
    else if (option.startsWith('earliest=') && town.timed) stop.earliest = toTimeOfDay(value);
    else if (option.startsWith('latest=') && town.timed) stop.latest = toTimeOfDay(value);
    else throw new RangeError(text);
  }
  return stop;
}

/**
 * A place goes by its name and location, since element ids differ from database to database.
 * @param {string} text
 * @param {Gazetteer} names
 * @returns {Choice}
 */
function toChoice(text, names) {
  const [, encoded, at] = /^(.+?)(?:@([-\d.]+,[-\d.]+))?$/.exec(text) ?? [];
  if (!encoded) throw new RangeError(text);
  const name = decodeURIComponent(encoded);
  if (!at) return kindNamed(name);
  const location = toLocation(at);
  const place = [names.placeAt(location, name), ...names.findPlaces(name)].find(
    (each) => each?.name === name && metresBetween(each, location) < MOVED_METRES,
  );
  if (!place?.id) throw new RangeError(text);
  return { name, place: { id: place.id, lat: place.lat, lng: place.lng } };
}

/** @param {string} text */
function toTimeOfDay(text) {
  return toTime(`2000-01-01T${text}`).slice(11);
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
