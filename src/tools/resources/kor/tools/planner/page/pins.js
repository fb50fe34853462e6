// The markers on the map. Leaflet treats a string as markup, in icons, tooltips and popups alike,
// so it is only ever given elements.

import * as L from '/leaflet/leaflet-src.esm.js';
import { element } from './dom.js';
import { nearest } from './geometry.js';

/** @import { Location, Visit } from './types.js' */

const SIDES = ['right', 'left', 'above', 'below'];
const SAMPLE_PIXELS = 6;

/**
 * It stands above its point, so that a stop at the same place does not hide it.
 * @param {string} letter
 */
export function endPin(letter) {
  const pin = element('span', { className: 'pin end-pin' }, letter);
  return L.marker([0, 0], { icon: icon(pin, [13, 37]), draggable: true, keyboard: false });
}

/**
 * Stops at one spot share a pin.
 * @param {Visit[]} visits
 */
export function stopPins(visits) {
  const spotOf = (/** @type {Visit} */ { location }) => `${location.lat},${location.lng}`;
  return [...new Set(visits.map(spotOf))].map((spot) => {
    const here = visits.filter((visit) => spotOf(visit) === spot);
    const numbers = here.map((visit) => visits.indexOf(visit) + 1).join('·');
    const pin = element('span', { className: 'pin stop-pin' }, numbers);
    pin.append(element('span', { className: 'pin-name' }, here[0].name));
    const options = { interactive: false, keyboard: false, zIndexOffset: 100 };
    return L.marker(here[0].location, { icon: icon(pin, [13, 13]), ...options });
  });
}

/**
 * Puts each name on a free side of its pin, the one where it covers least of the route.
 * @param {L.Map} map
 * @param {Location[]} route
 */
export function arrangeNames(map, route) {
  const container = map.getContainer();
  const frame = container.getBoundingClientRect();
  const dots = dotsAlong(map, route).map((dot) => new DOMRect(frame.x + dot.x, frame.y + dot.y));
  const taken = [...container.querySelectorAll('.pin')].map((pin) => pin.getBoundingClientRect());
  for (const name of container.querySelectorAll('.pin-name')) {
    const free = SIDES.map((side) => {
      name.setAttribute('data-side', side);
      return { side, box: name.getBoundingClientRect() };
    })
      .filter(({ box }) => box.left >= frame.left && box.right <= frame.right)
      .filter(({ box }) => !taken.some((other) => overlap(box, other)));
    if (free.length === 0) {
      name.setAttribute('data-side', 'none');
    } else {
      const best = nearest(free, ({ box }) => dots.filter((dot) => overlap(box, dot)).length);
      name.setAttribute('data-side', best.side);
      taken.push(best.box);
    }
  }
}

/**
 * @param {L.Map} map
 * @param {Location[]} route
 */
function dotsAlong(map, route) {
  const screen = L.bounds([0, 0], map.getSize());
  const pixels = route.map((location) => map.latLngToContainerPoint(location));
  return pixels.slice(1).flatMap((next, i) => {
    const [from, to] = L.LineUtil.clipSegment(pixels[i], next, screen) || [];
    if (!from || !to) return [];
    const length = Math.ceil(from.distanceTo(to) / SAMPLE_PIXELS);
    return Array.from({ length }, (_, n) => from.add(to.subtract(from).multiplyBy(n / length)));
  });
}

/**
 * @param {HTMLElement} html
 * @param {L.PointTuple} iconAnchor
 */
function icon(html, iconAnchor) {
  return L.divIcon({ html, className: 'marker', iconSize: [26, 26], iconAnchor });
}

/**
 * @param {DOMRect} a
 * @param {DOMRect} b
 */
function overlap(a, b) {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}
