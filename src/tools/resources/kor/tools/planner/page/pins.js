// The markers on the map. Leaflet treats a string as markup, in icons, tooltips and popups alike,
// so it is only ever given elements.

import * as L from '/leaflet/leaflet-src.esm.js';
import { element } from './dom.js';

/** @import { Visit } from './types.js' */

const SIDES = ['right', 'left', 'above', 'below', 'none'];

/** @param {string} letter */
export function endPin(letter) {
  const pin = element('span', { className: 'pin end-pin' }, letter);
  return L.marker([0, 0], {
    icon: icon(pin),
    draggable: true,
    keyboard: false,
    zIndexOffset: -500,
  });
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
    return L.marker(here[0].location, { icon: icon(pin), interactive: false, keyboard: false });
  });
}

/**
 * Puts each name on the first side of its pin where it covers nothing.
 * @param {HTMLElement} map
 */
export function arrangeNames(map) {
  const frame = map.getBoundingClientRect();
  const taken = [...map.querySelectorAll('.pin')].map((pin) => pin.getBoundingClientRect());
  for (const name of map.querySelectorAll('.pin-name')) {
    for (const side of SIDES) {
      name.setAttribute('data-side', side);
      const box = name.getBoundingClientRect();
      const inside = box.left >= frame.left && box.right <= frame.right;
      if (inside && !taken.some((other) => overlap(box, other))) {
        taken.push(box);
        break;
      }
    }
  }
}

/** @param {HTMLElement} html */
function icon(html) {
  return L.divIcon({ html, className: 'marker', iconSize: [26, 26] });
}

/**
 * @param {DOMRect} a
 * @param {DOMRect} b
 */
function overlap(a, b) {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}
