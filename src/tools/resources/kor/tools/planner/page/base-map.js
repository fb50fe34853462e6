// The town under the route: one canvas, painted again whenever the map comes to rest.

import * as L from '/leaflet/leaflet-src.esm.js';
import { element } from './dom.js';
import { labelPainter } from './label-painter.js';
import { project, touching } from './projection.js';
import { sceneryPainter } from './scenery-painter.js';
import { settlementsOf } from './scenery.js';
import { paintStreets } from './street-painter.js';
import { worthOf } from './worth.js';

/** @import { Location, Place, Town } from './types.js' */
/** @import { Box } from './projection.js' */
/** @import { Scenery } from './scenery.js' */
/** @import { Street } from './streets.js' */

/** @typedef {Box & {zoom: number, scale: number}} View What the canvas covers, at zoom 0. */

/** The canvas reaches past the map by this share on each side, so a short drag shows no edge. */
const MARGIN = 0.25;

const PLACE_REACH_PIXELS = 10;

/**
 * @param {L.Map} map
 * @param {Town} town
 * @param {Street[]} streets
 * @param {Place[]} places
 * @param {Scenery} scenery
 */
export function baseMap(map, town, streets, places, scenery) {
  const canvas = element('canvas');
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d'));
  map.createPane('streets');
  // This overlay holds any element in place, and scales it during a zoom.
  const overlay = L.svgOverlay(/** @type {any} */ (canvas), map.getBounds(), { pane: 'streets' });
  overlay.addTo(map);
  if (town.tiles) L.tileLayer(town.tiles, { maxNativeZoom: 19, maxZoom: 20 }).addTo(map);
  addCredit(map, town);
  const paintScenery = sceneryPainter(context, scenery);
  const settlements = settlementsOf(scenery);
  const worthiestFirst = [...places].sort((a, b) => worthOf(b) - worthOf(a));

  /** @type {Location[][]} */
  let routes = [];
  /** @type {Place[]} */
  let namedPlaces = [];

  function paint() {
    const margin = map.getSize().multiplyBy(MARGIN).round();
    const corner = map.containerPointToLayerPoint(margin.multiplyBy(-1));
    const size = map.getSize().add(margin.multiplyBy(2));
    const bounds = L.latLngBounds(
      map.layerPointToLatLng(corner),
      map.layerPointToLatLng(corner.add(size)),
    );
    const { x: left, y: top } = project(bounds.getNorthWest());
    const { x: right, y: bottom } = project(bounds.getSouthEast());
    const view = { left, top, right, bottom, zoom: map.getZoom(), scale: 2 ** map.getZoom() };

    canvas.width = size.x * devicePixelRatio;
    canvas.height = size.y * devicePixelRatio;
    context.scale(devicePixelRatio, devicePixelRatio);
    overlay.setBounds(bounds);

    if (!town.tiles) paintScenery(view);
    const inView = touching(streets, view);
    paintStreets(context, view, inView, town.tiles !== null);
    if (town.tiles) return;
    const labels = labelPainter(context, view, L.bounds(margin, size.subtract(margin)));
    routes.forEach(labels.keepClear);
    labels.nameSettlements(settlements.filter((settlement) => bounds.contains(settlement)));
    namedPlaces = labels.namePlaces(worthiestFirst.filter((place) => bounds.contains(place)));
    labels.nameStreets(inView);
  }

  let frame = 0;
  function paintSoon() {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(paint);
  }

  map.on('moveend', paintSoon);
  paintSoon();

  return {
    /** @param {Location[][]} lines the routes, from which names keep away */
    keepClear(lines) {
      if (lines.length === 0 && routes.length === 0) return;
      routes = lines;
      paintSoon();
    },

    /** @param {L.Point} pixel */
    placeAt(pixel) {
      return namedPlaces.find(
        (place) => map.latLngToContainerPoint(place).distanceTo(pixel) < PLACE_REACH_PIXELS,
      );
    },
  };
}

/**
 * Leaflet's own attribution control would take the credit as markup.
 * @param {L.Map} map
 * @param {Town} town
 */
function addCredit(map, { credit, creditLink, tiles }) {
  const control = new L.Control({ position: 'bottomright' });
  control.onAdd = () => {
    const line = element(
      'p',
      { className: 'credit' },
      creditLink ? element('a', { href: creditLink, target: '_blank' }, credit) : credit,
      tiles && ` · Base map: ${new URL(tiles.replace('{s}.', '')).hostname}`,
    );
    L.DomEvent.disableClickPropagation(line);
    return line;
  };
  control.addTo(map);
}
