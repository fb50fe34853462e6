// The map, with the trip's ends and its routes.

import * as L from '/leaflet/leaflet-src.esm.js';
import { baseMap } from './base-map.js';
import { byId } from './dom.js';
import { rounded } from './geometry.js';
import { arrangeNames, endPin, stopPins } from './pins.js';
import { boundsOf } from './streets.js';

/** @import { Location, Place, Route, Town, Trip } from './types.js' */
/** @import { Scenery } from './scenery.js' */
/** @import { Street } from './streets.js' */

/** @typedef {'start' | 'end'} End */

/** @type {L.FitBoundsOptions} */
const FRAMING = { paddingTopLeft: [40, 56], paddingBottomRight: [40, 40], maxZoom: 17 };

/**
 * @param {Town} town
 * @param {Street[]} streets at least one
 * @param {Place[]} places
 * @param {Scenery} scenery
 * @param {object} on
 * @param {(location: Location) => void} on.point a click, or Enter at the map's centre
 * @param {(end: End, location: Location) => void} on.drag
 * @param {(route: Route) => void} on.choose
 */
export function tripMap(town, streets, places, scenery, on) {
  const container = byId('map');
  const map = L.map(container, {
    attributionControl: false,
    zoomControl: false,
    zoomSnap: 0.25,
    minZoom: 3,
    maxZoom: 20,
    // A double click would set an end on its way to zooming.
    doubleClickZoom: false,
  });
  const wholeTown = boundsOf(streets);
  map.fitBounds(wholeTown, { padding: [16, 16] });
  const base = baseMap(map, town, streets, places, scenery);
  L.control.zoom({ position: 'bottomright' }).addTo(map);
  L.control.scale({ imperial: false }).addTo(map);
  const routeLayer = L.layerGroup().addTo(map);
  /** @type {Location[]} */
  let shownLine = [];
  const pins = { start: endPin('A'), end: endPin('B') };

  const pointAt = (/** @type {L.Point} */ pixel) =>
    on.point(rounded(base.placeAt(pixel) ?? map.containerPointToLatLng(pixel).wrap()));
  map.on('click', (event) => pointAt(event.containerPoint));
  container.addEventListener('keydown', (event) => {
    if (event.key === 'Enter' && event.target === container) pointAt(map.getSize().divideBy(2));
  });
  // Leaflet focuses the map by script, so :focus-visible would hold after a click too.
  addEventListener('keydown', () => container.classList.add('by-keyboard'), true);
  addEventListener('pointerdown', () => container.classList.remove('by-keyboard'), true);
  pins.start.on('dragend', () => on.drag('start', rounded(pins.start.getLatLng().wrap())));
  pins.end.on('dragend', () => on.drag('end', rounded(pins.end.getLatLng().wrap())));
  map.on('moveend', () => arrangeNames(map, shownLine));

  /**
   * @param {Location[]} line
   * @param {string} className
   */
  const draw = (line, className) =>
    L.polyline(line, { className, interactive: false }).addTo(routeLayer);

  function clearRoutes() {
    routeLayer.clearLayers();
    base.keepClear([]);
  }

  return {
    clearRoutes,

    /** @param {Trip} trip */
    showEnds(trip) {
      for (const end of /** @type {End[]} */ (['start', 'end'])) {
        const location = trip[end];
        if (location) pins[end].setLatLng(location).addTo(map);
        else pins[end].remove();
      }
    },

    /**
     * @param {Trip} trip
     * @param {Route} route
     * @param {Route[]} others drawn faintly, to be clicked
     */
    showRoutes(trip, route, others) {
      routeLayer.clearLayers();
      for (const other of others) {
        L.polyline(other.line, { className: 'other-route', bubblingMouseEvents: false })
          .on('click', () => on.choose(other))
          .addTo(routeLayer);
      }
      const { line, visits } = route;
      if (trip.start) {
        draw([trip.start, line[0]], 'approach');
        if (!trip.endAnywhere) draw([trip.end ?? trip.start, line[line.length - 1]], 'approach');
      }
      draw(line, 'route-edge');
      draw(line, 'route');
      stopPins(visits).forEach((pin) => pin.addTo(routeLayer));
      shownLine = line;
      arrangeNames(map, line);
      base.keepClear([line, ...others.map((other) => other.line)]);
    },

    /**
     * Moves the map only if it must, so that it holds still under the user's hand.
     * @param {Location[]} locations
     */
    reveal(locations) {
      const bounds = L.latLngBounds(locations);
      if (map.getBounds().contains(bounds)) return;
      map.fitBounds(bounds, { ...FRAMING, maxZoom: map.getZoom() });
    },

    /** @param {Location[]} locations */
    frame(locations) {
      map.fitBounds(L.latLngBounds(locations), { ...FRAMING, animate: false });
    },

    /**
     * @param {End} end the one that a click sets
     * @param {boolean} prominent
     */
    showAim(end, prominent) {
      byId('map-keys').textContent = `Arrow keys move the map. Enter sets the ${end}.`;
      byId('map-hint').textContent = `Click the map to set the ${end}`;
      byId('map-hint').hidden = !prominent;
    },
  };
}
