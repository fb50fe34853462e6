import { STYLES } from './street-styles.js';

/** @import { Street } from './streets.js' */
/** @import { View } from './base-map.js' */

/** With more streets than this in view, the lesser classes wait for a closer look. */
const MOST_STREETS = 60_000;

/** Canvas strokes many short paths faster than one long one. */
const STREETS_PER_PATH = 200;

const FIRST_ZOOM_WITH_EDGES = 13.25;

/**
 * @param {CanvasRenderingContext2D} context
 * @param {View} view
 * @param {Street[]} streets those in view
 * @param {boolean} faint whether to draw only thin lines, over a base map
 */
export function paintStreets(context, view, streets, faint) {
  const growth = 2 ** ((view.zoom - 16) * (view.zoom < FIRST_ZOOM_WITH_EDGES ? 0.75 : 0.6));
  const withEdges = !faint && view.zoom >= FIRST_ZOOM_WITH_EDGES;
  const layers = withinLimit(
    STYLES.map((style) => ({ style, members: streets.filter((street) => street.style === style) })),
  ).map(({ style, members }) => ({
    ...style,
    road: withEdges ? style.road : undefined,
    width: faint ? 1 : Math.max(0.7, style.width * growth),
    paths: trace(members, view),
  }));

  /**
   * @param {Path2D[]} paths
   * @param {string} colour
   * @param {number} width
   */
  function stroke(paths, colour, width, dashed = false) {
    context.strokeStyle = colour;
    context.lineWidth = width;
    context.lineJoin = 'round';
    context.lineCap = dashed ? 'butt' : 'round';
    context.setLineDash(dashed ? [1.5, 1.5] : []);
    paths.forEach((path) => context.stroke(path));
  }

  // All edges come before any middle, so that roads flow into each other where they meet.
  for (const { paths, road, line, width, dashed } of layers) {
    if (road) stroke(paths, road[0], width + 1.5);
    else stroke(paths, line, width, dashed && withEdges);
  }
  for (const { paths, road, width } of layers) {
    if (road) stroke(paths, road[1], width);
  }
}

/**
 * @template {{members: Street[]}} Layer
 * @param {Layer[]} layers the least important first
 * @returns {Layer[]}
 */
function withinLimit(layers) {
  const used = layers.filter(({ members }) => members.length > 0);
  const count = used.reduce((sum, { members }) => sum + members.length, 0);
  return count > MOST_STREETS && used.length > 1 ? withinLimit(used.slice(1)) : used;
}

/**
 * @param {Street[]} streets
 * @param {View} view
 */
function trace(streets, view) {
  const paths = [];
  for (let first = 0; first < streets.length; first += STREETS_PER_PATH) {
    const path = new Path2D();
    for (const { points } of streets.slice(first, first + STREETS_PER_PATH)) {
      traceLine(path, points, view);
    }
    paths.push(path);
  }
  return paths;
}

/**
 * Leaves out the points that lie within a pixel of the last, which from afar is most of them.
 * @param {Path2D} path
 * @param {number[]} points
 * @param {View} view
 */
export function traceLine(path, points, { left, top, scale }) {
  let x = (points[0] - left) * scale;
  let y = (points[1] - top) * scale;
  path.moveTo(x, y);
  for (let i = 2; i < points.length; i += 2) {
    const nextX = (points[i] - left) * scale;
    const nextY = (points[i + 1] - top) * scale;
    if (i === points.length - 2 || Math.abs(nextX - x) + Math.abs(nextY - y) > 1.5) {
      x = nextX;
      y = nextY;
      path.lineTo(x, y);
    }
  }
}
