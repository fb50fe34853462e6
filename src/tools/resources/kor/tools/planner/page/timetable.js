import { element } from './dom.js';
import * as format from './format.js';
import { cautionsOn } from './remarks.js';

/** @import { Route, Town, Trip, Visit, Way } from './types.js' */
/** @import { Child } from './dom.js' */

/** A leg names this many streets, and one more for every quarter of an hour. */
const FEWEST_STREETS = 3;

/** A street that is only crossed is not worth naming. */
const LEAST_SHARE = 0.1;
const LEAST_MINUTES = 1;

/**
 * The route from top to bottom: when it arrives where, and how long it walks, waits and stays.
 * @param {Route} route
 * @param {Trip} trip
 * @param {Town} town
 * @param {{start: string, end: string}} endNames
 */
export function timetable(route, trip, town, endNames) {
  const { startAt } = trip;
  const { visits } = route;
  const departures = [0, ...visits.map(({ arrival, wait, stay }) => arrival + wait + stay)];
  const arrivals = [...visits.map(({ arrival }) => arrival), route.budget];

  /** @param {number} spent */
  function time(spent) {
    if (startAt) return format.clock(startAt, spent);
    if (!town.timed) return format.number(spent);
    const minutes = Math.round(spent);
    return `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`;
  }

  /** @param {number} index */
  function leg(index) {
    const length = arrivals[index] - departures[index];
    if (!town.timed || length < 1e-6) return null;
    const ways = route.ways.slice(visits[index - 1]?.position ?? 0, visits[index]?.position);
    const streets = mainStreets(ways, length);
    const how = [...(streets.length > 0 ? [`via ${streets.join(', ')}`] : []), ...cautionsOn(ways)];
    return element(
      'p',
      { className: 'leg' },
      `Walk ${format.duration(length)}`,
      how.length > 0 && element('span', {}, ` ${how.join('; ')}`),
    );
  }

  /** @param {Visit} visit */
  function details({ keyword, arrival, wait, stay, hours, usualHours, wheelchair }) {
    const staying =
      stay > 0 ? ` · ${format.duration(stay)}, to ${time(arrival + wait + stay)}` : '';
    const waiting = `Wait ${format.duration(wait)}, until ${time(arrival + wait)}`;
    const assumed = usualHours ? `Hours unknown, assumed ${usualHours}` : null;
    // The importer gives no usual hours to what is always open, such as a statue.
    const opening = hours ?? assumed ?? (town.rated ? null : 'Hours unknown, taken as open');
    return [
      wait >= 1 && element('p', { className: 'wait' }, waiting),
      element('p', {}, format.keyword(keyword) + staying),
      Boolean(startAt && town.hoursProperty) &&
        opening !== null &&
        element('p', { className: hours ? 'hours' : '', title: opening }, opening),
      trip.noStairs &&
        (wheelchair === 'no' || wheelchair === 'limited') &&
        element(
          'p',
          { className: 'wait' },
          wheelchair === 'no' ? 'Not step-free' : 'Only partly step-free',
        ),
    ];
  }

  /**
   * @param {number} spent
   * @param {string} mark
   * @param {string} pinClass
   * @param {string} name
   * @param {Child[]} more
   */
  function row(spent, mark, pinClass, name, ...more) {
    return element(
      'li',
      {},
      element('span', { className: 'time' }, time(spent)),
      element('span', { className: `pin ${pinClass}` }, mark),
      element('div', {}, element('strong', {}, name), ...more),
    );
  }

  return element(
    'ol',
    { className: 'timetable', ariaLabel: 'Timetable' },
    row(0, 'A', 'end-pin', endNames.start, leg(0)),
    ...visits.map((visit, i) =>
      row(visit.arrival, String(i + 1), 'stop-pin', visit.name, ...details(visit), leg(i + 1)),
    ),
    trip.endAnywhere
      ? row(route.budget, '•', 'end-pin', 'End')
      : row(route.budget, trip.end ? 'B' : 'A', 'end-pin', endNames.end),
  );
}

/**
 * The streets on which most of a leg is spent, in the order in which it meets them.
 * @param {Way[]} ways
 * @param {number} minutes the leg's
 */
function mainStreets(ways, minutes) {
  /** @type {Map<string, number>} */
  const spent = new Map();
  for (const way of ways) {
    if (way.name) spent.set(way.name, (spent.get(way.name) ?? 0) + (way.minutes ?? 0));
  }
  const longest = [...spent]
    .filter(([, time]) => time >= Math.min(LEAST_MINUTES, LEAST_SHARE * minutes))
    .sort((a, b) => b[1] - a[1])
    .slice(0, FEWEST_STREETS + Math.min(5, Math.floor(minutes / 15)))
    .map(([name]) => name);
  return [...spent.keys()].filter((name) => longest.includes(name));
}
