// The panel that shows a route, or a message in its place.

import { byId, element, fill } from './dom.js';
import { saveGeoJson, saveGpx } from './downloads.js';
import * as format from './format.js';
import { metresAlong, metresBetween } from './geometry.js';
import { timetable } from './timetable.js';

/** @import { Route, Stop, Town, Trip } from './types.js' */
/** @import { Message } from './messages.js' */

const NOTABLE_GAP_METRES = 100;

/**
 * @param {Message} message
 * @param {{warnings: string[], cypher: string}} [query] the one that led to it
 */
export function showMessage({ headline, body }, query) {
  const panel = byId('results');
  const hadFocus = panel.contains(document.activeElement);
  fill(byId('headline'), ...headline);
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
 * @param {{start: string, end: string}} endNames
 * @param {Stop[]} skipped
 */
export function showRoute(route, trip, town, endNames, skipped) {
  const scores = `${format.distance(metresAlong(route.line))} · ${format.objective(route.objective, town)}`;
  const badge = element(
    'span',
    { className: `badge ${route.optimal ? 'proven' : ''}` },
    verdict(route, town),
  );
  const note = (/** @type {string} */ text) => element('p', { className: 'note' }, text);
  const headline = [
    element('h2', {}, format.budget(route.budget, town)),
    badge,
    element('p', {}, scores),
  ];
  const body = [
    route.stoppedBy !== null &&
      !route.optimal &&
      note(`The search ran out of ${route.stoppedBy}, so a better route may exist.`),
    timetable(route, trip, town, endNames),
    ...gaps(route, trip).map(note),
    skipped.length > 0 && note(`Left out: ${skipped.map(format.stopName).join(', ')}.`),
  ];
  showMessage({ headline, body }, route);
  byId('downloads').hidden = false;
  byId('save-gpx').onclick = () => saveGpx(route, town);
  byId('save-geojson').onclick = () => saveGeoJson(route, town);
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

/**
 * @param {Route} route
 * @param {Town} town
 */
function verdict({ id, optimal }, town) {
  if (!optimal) return id.startsWith('other') ? 'Alternative, not proven' : 'Not proven';
  if (id.startsWith('curve')) return `Best for its ${town.timed ? 'time' : 'budget'}`;
  return id === 'best' ? 'Proven best' : 'Proven alternative';
}

/** @param {string[]} warnings */
function showWarnings(warnings) {
  const title =
    warnings.length === 1 ? '1 warning from kor' : `${warnings.length} warnings from kor`;
  fill(
    byId('warnings'),
    warnings.length > 0 &&
      element(
        'details',
        { open: byId('warnings').querySelector('details')?.open ?? false },
        element('summary', {}, title),
        ...warnings.map((warning) => element('p', { className: 'note' }, warning)),
      ),
  );
}
