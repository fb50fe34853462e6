import { element } from './dom.js';
import * as format from './format.js';

/** @import { Route, Town, Trip, Visit } from './types.js' */
/** @import { Child } from './dom.js' */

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
    return element('p', { className: 'leg' }, `Walk ${format.duration(length)}`);
  }

  /** @param {Visit} visit */
  function details({ keyword, arrival, wait, stay, hours }) {
    const staying =
      stay > 0 ? ` · ${format.duration(stay)}, to ${time(arrival + wait + stay)}` : '';
    const waiting = `Wait ${format.duration(wait)}, until ${time(arrival + wait)}`;
    const opening = hours ?? 'Hours unknown, taken as open';
    return [
      wait > 1e-6 && element('p', { className: 'wait' }, waiting),
      element('p', {}, format.keyword(keyword) + staying),
      Boolean(startAt && town.hoursProperty) &&
        element('p', { className: 'hours', title: opening }, opening),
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
    row(route.budget, trip.end ? 'B' : 'A', 'end-pin', endNames.end),
  );
}
