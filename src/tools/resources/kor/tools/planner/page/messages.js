// What the results say when they have no route to show.

import { button, element } from './dom.js';
import * as format from './format.js';
import { kindNamed } from './stops.js';
import { later, startingAt } from './trip.js';
import { plainProblem, plainReason, roundedUp } from './wording.js';

/** @import { Explanation, Stop, Town, Trip } from './types.js' */
/** @import { Child } from './dom.js' */

const NEXT_OPENING = /next opens on \w+, (\d{4}-\d\d-\d\dT\d\d:\d\d)/;

/** Nobody waits longer than this for a door to open. */
const LONGEST_WAIT_MINUTES = 120;

/** How long before a stop's time an earlier start is. */
const LEAD_MINUTES = 60;

const FOUND_AFTER_ALL = 'The search found none, but a second look did. Try again.';

/** @typedef {[label: string, change: Partial<Trip>]} Offer */

/** @typedef {{headline: Child[], advice?: Child[], body: Child[]}} Message */

/**
 * @param {Trip} trip
 * @param {Town} town
 * @param {(() => void) | null} onExample
 * @returns {Message}
 */
export function invitation(trip, town, onExample) {
  const step = (/** @type {string} */ what, /** @type {string} */ how, done = false) =>
    element('li', { className: done ? 'done' : '' }, element('strong', {}, what), how);
  const promise = town.hoursProperty ? ', and reaches each stop while it is open' : '';
  return {
    headline: [
      element('h2', {}, trip.start ? 'Where to?' : 'Plan a trip'),
      element(
        'p',
        {},
        town.timed
          ? `kor finds a pleasant walk that fits your time${promise}.`
          : `kor finds the route of least ${town.objective} that fits your budget.`,
      ),
    ],
    body: [
      element(
        'ol',
        { className: 'invitation' },
        step('Choose a start', 'Click the map, or search by name.', trip.start !== null),
        step('Choose an end', 'Leave it out for a round trip.', trip.end !== null),
        step(
          'Add stops',
          'Name a place, or a kind of place and kor picks one.',
          trip.stops.length > 0,
        ),
      ),
      onExample && button('Show me an example', onExample, 'primary'),
    ],
  };
}

/**
 * kor's reason, and a button for each change that would help.
 * @param {Explanation} explanation
 * @param {Trip} trip
 * @param {Town} town
 * @param {(change: Partial<Trip>) => void} onChange
 * @returns {Message}
 */
export function noRoute({ reason, message, minimumBudget, suggestions }, trip, town, onChange) {
  /** @type {Offer[]} */
  const offers = [];
  const opens = NEXT_OPENING.exec(message ?? '')?.[1];
  if (opens) offers.push([`Start ${format.moment(opens)}`, startingAt(opens, trip)]);
  const isAfterLongWait =
    opens &&
    trip.startAt &&
    trip.budget !== null &&
    opens > later(trip.startAt, trip.budget + LONGEST_WAIT_MINUTES);
  if (minimumBudget !== null && !isAfterLongWait) {
    const budget = roundedUp(minimumBudget, town);
    offers.push([
      town.timed ? `Allow ${format.duration(budget)}` : `Allow a budget of ${budget}`,
      { budget },
    ]);
  }
  for (const [unknown, words] of Object.entries(suggestions)) {
    for (const keyword of words) {
      const stops = trip.stops.map((stop) => ({
        ...stop,
        choices: stop.choices.map((choice) =>
          choice.name === unknown ? kindNamed(keyword) : choice,
        ),
      }));
      offers.push([`Use “${format.keyword(keyword)}”`, { stops }]);
    }
  }
  if (reason !== 'UNKNOWN_KEYWORD' && reason !== 'UNREACHABLE') {
    const timed = trip.stops.filter(({ earliest, latest }) => earliest ?? latest);
    offers.push(...timed.map((stop) => anyTimeFor(stop, trip)));
  }
  if (trip.noStairs && (reason === 'UNREACHABLE' || reason === 'TOO_FEW_PLACES')) {
    offers.push(['Allow stairs', { noStairs: false }]);
  }
  const why = reason && message ? plainReason(message, town, trip) : FOUND_AFTER_ALL;
  return refusal(why, offers, onChange);
}

/**
 * @param {Stop} missed one whose time is over when the trip starts
 * @param {Trip} trip
 * @param {(change: Partial<Trip>) => void} onChange
 * @returns {Message}
 */
export function tooLate(missed, trip, onChange) {
  const [day, now] = String(trip.startAt).split('T');
  const start = later(`${day}T${missed.earliest ?? missed.latest}`, -LEAD_MINUTES);
  return refusal(
    `The trip starts at ${now}, but ${format.choices(missed.choices)} must begin by ${missed.latest}.`,
    [anyTimeFor(missed, trip), [`Start ${format.moment(start)}`, startingAt(start, trip)]],
    onChange,
  );
}

/**
 * @param {Stop} timed
 * @param {Trip} trip
 * @returns {Offer}
 */
function anyTimeFor(timed, trip) {
  const stops = trip.stops.map((stop) =>
    stop === timed ? { ...stop, earliest: null, latest: null } : stop,
  );
  return [`Any time for ${format.choices(timed.choices)}`, { stops }];
}

/**
 * @param {string} why
 * @param {Offer[]} offers
 * @param {(change: Partial<Trip>) => void} onChange
 * @returns {Message}
 */
function refusal(why, offers, onChange) {
  const buttons = offers.map(([label, change], index) =>
    button(label, () => onChange(change), index === 0 ? 'primary' : ''),
  );
  return {
    headline: [element('h2', {}, 'No route'), element('p', {}, why)],
    body: [element('div', { className: 'buttons' }, ...buttons)],
  };
}

/**
 * @param {string} problem
 * @returns {Message}
 */
export function failure(problem) {
  return {
    headline: [element('h2', {}, 'That did not work'), element('p', {}, plainProblem(problem))],
    body: [],
  };
}
