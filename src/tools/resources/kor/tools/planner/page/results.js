// The panel that shows a route, or a message in its place.

import { button, byId, element, fill } from './dom.js';
import { saveGeoJson, saveGpx } from './downloads.js';
import * as format from './format.js';
import { metresAlong } from './geometry.js';
import { remarksOn, smallPrint } from './remarks.js';
import { timetable } from './timetable.js';
import { later, startingAt } from './trip.js';

/** @import { Route, Stop, Town, Trip } from './types.js' */
/** @import { Message } from './messages.js' */

/** A shorter wait is not worth a new start time. */
const NOTABLE_WAIT_MINUTES = 5;

const phone = matchMedia('(width < 720px)');

/**
 * @param {Message} message
 * @param {{warnings: string[], cypher: string}} [query] the one that led to it
 */
export function showMessage({ headline, advice = [], body }, query) {
  const panel = byId('results');
  const hadFocus = panel.contains(document.activeElement);
  fill(byId('headline'), ...headline);
  fill(byId('advice'), ...advice);
  fill(byId('body'), ...body);
  byId('to-results').textContent = panel.querySelector('h2')?.textContent ?? '';
  byId('to-results').hidden = false;
  showWarnings(query?.warnings ?? []);
  byId('downloads').hidden = true;
  byId('cypher').hidden = !query;
  byId('cypher-text').textContent = query?.cypher ?? '';
  showBusy(false);
  // A button that has done its work is gone, and the keyboard must not lose its place.
  if (hadFocus && !panel.contains(document.activeElement)) panel.focus({ preventScroll: true });
}

/**
 * @param {Route} route
 * @param {Trip} trip
 * @param {Town} town
 * @param {object} context
 * @param {{start: string, end: string}} context.endNames
 * @param {Stop[]} context.skipped
 * @param {boolean} context.improving whether a better route is still being sought
 * @param {(change: Partial<Trip>) => void} context.onChange
 */
export function showRoute(route, trip, town, { endNames, skipped, improving, onChange }) {
  const scores = `${format.distance(metresAlong(route.line))} · ${format.objective(route.objective, town)}`;
  const isStroll = trip.outing === 'stroll';
  const badge = element(
    'span',
    { className: `badge ${route.optimal || isStroll ? 'proven' : ''}` },
    isStroll ? 'Stroll' : improving ? 'Looking for better…' : verdict(route, town),
  );
  const note = (/** @type {string} */ text) => element('p', { className: 'note' }, text);
  const headline = [
    element('h2', {}, format.budget(route.budget, town)),
    badge,
    element('p', { title: town.objectiveMeaning }, scores),
  ];
  const isCutShort = route.stoppedBy !== null && !route.optimal && !improving;
  const advice = [
    ...remarksOn(route, trip, skipped).map(note),
    laterStart(route, trip, onChange),
    isCutShort && note(`The search ran out of ${route.stoppedBy}, so a better route may exist.`),
  ];
  const body = [
    timetable(route, trip, town, endNames),
    ...smallPrint(town).map((text) => element('p', { className: 'aside' }, text)),
  ];
  showMessage({ headline, advice, body }, route);
  byId('downloads').hidden = false;
  byId('save-gpx').onclick = () => saveGpx(route, town);
  byId('save-geojson').onclick = () => saveGeoJson(route, town);
}

/** On a phone the timetable comes first. Elsewhere the curve does, so that it holds still. */
export function arrangeResults() {
  const arrange = () => byId(phone.matches ? 'curve' : 'downloads').before(byId('body'));
  phone.addEventListener('change', arrange);
  arrange();
}

/** On a phone the results lie below the form. */
export function revealResults() {
  if (phone.matches) byId('results').scrollIntoView();
}

/** @param {boolean} busy whether what is shown belongs to an earlier trip */
export function showBusy(busy) {
  byId('results').ariaBusy = String(busy);
  byId('downloads').inert = busy;
}

/** @param {string | null} text */
export function showNotice(text) {
  byId('notice').textContent = text;
  byId('notice').hidden = text === null;
}

/**
 * @param {string} id
 * @param {() => string} text
 */
export function copyButton(id, text) {
  const button = byId(id);
  const label = button.textContent;
  button.ariaLive = 'polite';
  button.addEventListener('click', async () => {
    button.textContent = await navigator.clipboard.writeText(text()).then(
      () => 'Copied',
      () => 'Not allowed',
    );
    setTimeout(() => (button.textContent = label), 1500);
  });
}

/**
 * @param {Route} route
 * @param {Trip} trip
 * @param {(change: Partial<Trip>) => void} onChange
 */
function laterStart({ startSlack }, trip, onChange) {
  const { startAt } = trip;
  if (startAt === null || startSlack < NOTABLE_WAIT_MINUTES) return null;
  const minutes = Math.floor(startSlack);
  const start = later(startAt, minutes);
  const isSameDay = start.slice(0, 10) === startAt.slice(0, 10);
  return element(
    'div',
    { className: 'note offer' },
    `Leave ${format.duration(minutes)} later, wait that much less, and finish at the same time.`,
    button(`Leave ${isSameDay ? `at ${start.slice(11)}` : format.moment(start)}`, () =>
      onChange(startingAt(start, trip)),
    ),
  );
}

/**
 * @param {Route} route
 * @param {Town} town
 */
function verdict({ id, optimal }, town) {
  if (!optimal) return id.startsWith('other') ? 'Alternative, not proven' : 'Not proven';
  if (id.startsWith('curve')) return `Best for its ${town.timed ? 'time' : 'budget'}`;
  return id === 'best' ? 'Proven best' : 'Proven alternative';
}

/**
 * They speak to the author of a query, so they stand with the Cypher.
 * @param {string[]} warnings
 */
function showWarnings(warnings) {
  fill(
    byId('warnings'),
    ...warnings.map((warning) => element('p', { className: 'note' }, warning)),
  );
}
