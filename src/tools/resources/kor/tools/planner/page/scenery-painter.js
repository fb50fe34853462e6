// Water and green under the streets. The tones are pale, so that a route stands out.

import { touching, unpackLine } from './projection.js';
import { traceLine } from './street-painter.js';

/** @import { View } from './base-map.js' */
/** @import { Line } from './projection.js' */
/** @import { Scenery } from './scenery.js' */

const WATER = '#c3dbe6';

/**
 * In the order of drawing. A layer with a width, in pixels at zoom 16, is a line. The green goes
 * beneath the sea, since a park's outline may take in the water off its beach.
 * @type {{layer: string, colour: string, width?: number, firstZoom?: number, beneath?: boolean}[]}
 */
const STYLES = [
  { layer: 'sea', colour: WATER },
  { layer: 'wood', colour: '#d3e0c6', beneath: true },
  { layer: 'park', colour: '#dae6cb', beneath: true },
  { layer: 'shore', colour: '#b2cfdd', width: 1 },
  { layer: 'stream', colour: '#b7d3e1', width: 1.6, firstZoom: 12.5 },
  { layer: 'river', colour: WATER, width: 6 },
  { layer: 'water', colour: WATER },
  { layer: 'pier', colour: '#eeece4' },
];

/**
 * @param {CanvasRenderingContext2D} context
 * @param {Scenery} scenery
 * @returns {(view: View) => void}
 */
export function sceneryPainter(context, scenery) {
  const shapesOf = (/** @type {string} */ name) =>
    scenery.filter(({ layer }) => layer === name).map(({ lines }) => lines.map(unpackLine));
  const layers = STYLES.map((style) => ({ ...style, shapes: shapesOf(style.layer) }));
  const horizon = shapesOf('horizon').at(0)?.[0];

  return (view) => {
    const isVisible = (/** @type {Line} */ { left, top, right, bottom }) =>
      (right - left + bottom - top) * view.scale > 2;
    context.lineJoin = context.lineCap = 'round';
    for (const { layer, colour, width, firstZoom = 0, beneath, shapes } of layers) {
      if (view.zoom < firstZoom) continue;
      context.globalCompositeOperation = beneath ? 'destination-over' : 'source-over';
      context.fillStyle = context.strokeStyle = colour;
      context.lineWidth = Math.max(0.8, (width ?? 0) * 2 ** ((view.zoom - 16) * 0.4));
      for (const shape of shapes) {
        const lines = touching(shape, view).filter((line) => width || isVisible(line));
        if (lines.length === 0) continue;
        const path = new Path2D();
        lines.forEach(({ points }) => traceLine(path, points, view));
        if (width) context.stroke(path);
        else context.fill(path, 'evenodd');
      }
      if (layer === 'sea' && horizon) fadeOut(context, view, horizon.points);
    }
  };
}

/**
 * Beyond the extract the coast is a guess, so the sea fades away there.
 * @param {CanvasRenderingContext2D} context
 * @param {View} view
 * @param {number[]} corners two of the known box, then two of the box where the sea ends
 */
function fadeOut(context, view, corners) {
  const pixels = corners.map((value, i) => (value - (i % 2 ? view.top : view.left)) * view.scale);
  context.save();
  context.globalCompositeOperation = 'destination-out';
  for (let side = 0; side < 4; side++) {
    const [from, to] = [pixels[side], pixels[side + 4]];
    const fade =
      side % 2
        ? context.createLinearGradient(0, from, 0, to)
        : context.createLinearGradient(from, 0, to, 0);
    fade.addColorStop(0, 'transparent');
    fade.addColorStop(1, 'black');
    context.fillStyle = fade;
    context.fillRect(
      0,
      0,
      (view.right - view.left) * view.scale,
      (view.bottom - view.top) * view.scale,
    );
  }
  context.restore();
}
