// Names of towns, places and streets, as many as fit without touching each other or the route.

import { distanceToLine } from './geometry.js';
import { project } from './projection.js';
import { worthOf } from './worth.js';

/** @import { Bounds } from '/leaflet/leaflet-src.esm.js' */
/** @import { Location, Place } from './types.js' */
/** @import { Settlement } from './scenery.js' */
/** @import { Street } from './streets.js' */
/** @import { View } from './base-map.js' */

const FIRST_ZOOM_WITH_STREET_NAMES = 14.5;

/** Among more places than this, those that happened to fit would only be clutter. */
const MOST_PLACES = 300;

/** Of so many, only sights are named: at most one for each square of this many pixels a side. */
const PIXELS_PER_SIGHT = 220;
const LEAST_WORTH_OF_A_SIGHT = 0.6;
const FIRST_ZOOM_WITH_SIGHTS = 13.5;

const LONGEST_NAME = 28;
const TRIES_PER_STREET = 30;
const CELL_PIXELS = 9;

/**
 * @param {CanvasRenderingContext2D} context
 * @param {View} view
 * @param {Bounds} screen the pixels of the canvas that are in sight
 */
export function labelPainter(context, view, screen) {
  /** @type {Set<number>} */
  const taken = new Set();
  const toPixels = (/** @type {number[]} */ points) =>
    points.map((value, i) => (value - (i % 2 === 0 ? view.left : view.top)) * view.scale);
  const pixelOf = (/** @type {Location} */ location) => {
    const { x, y } = project(location);
    return toPixels([x, y]);
  };

  const { fontFamily } = getComputedStyle(document.body);
  const smallFont = `500 10.5px ${fontFamily}`;
  context.font = smallFont;
  context.textBaseline = 'middle';
  context.lineWidth = 3;
  context.setLineDash([]);

  /**
   * Takes the room along some lines, if it is free.
   * @param {number[][]} lines
   */
  function claim(...lines) {
    const cells = lines.flatMap(cellsAlong);
    if (cells.some((cell) => taken.has(cell))) return false;
    cells.forEach((cell) => taken.add(cell));
    return true;
  }

  /**
   * @param {string} text
   * @param {number[]} line where it begins and ends
   * @param {string} colour
   */
  function write(text, [x, y, endX, endY], colour) {
    context.save();
    context.translate(x, y);
    context.rotate(Math.atan2(endY - y, endX - x));
    context.strokeStyle = 'rgb(255 255 255 / 75%)';
    context.strokeText(text, 0, 0.5);
    context.fillStyle = colour;
    context.fillText(text, 0, 0.5);
    context.restore();
  }

  /**
   * A street is stored in pieces, most of them shorter than its name. So the name is centred on one
   * piece, and fits if its ends lie on others.
   * @param {string} name
   * @param {Street[]} pieces
   */
  function nameStreet(name, pieces) {
    const half = context.measureText(name).width / 2;
    const lines = pieces.map(({ points }) => toPixels(points));
    const onStreet = (/** @type {number[]} */ [x, y]) =>
      lines.some((line) => distanceToLine(x, y, line) < 3);
    const inSight = (/** @type {{x: number, y: number}} */ { x, y }) =>
      Number(screen.contains([x - half, y - half]) && screen.contains([x + half, y + half]));
    const segments = lines
      .map(longestSegment)
      .sort((a, b) => inSight(b) - inSight(a) || b.length - a.length);
    for (const { x, y, angle } of segments.slice(0, TRIES_PER_STREET)) {
      const [dx, dy] = [half * Math.cos(angle), half * Math.sin(angle)];
      const line = [x - dx, y - dy, x + dx, y + dy];
      if (onStreet(line.slice(0, 2)) && onStreet(line.slice(2)) && claim(line)) {
        write(name, line, '#736e62');
        return;
      }
    }
  }

  return {
    /** @param {Location[]} route */
    keepClear(route) {
      const line = route.flatMap(pixelOf);
      const [width, height] = toPixels([view.right, view.bottom]);
      for (let i = 0; i + 3 < line.length; i += 2) {
        const [x, y, endX, endY] = line.slice(i, i + 4);
        const outside =
          Math.max(x, endX) < 0 ||
          Math.min(x, endX) > width ||
          Math.max(y, endY) < 0 ||
          Math.min(y, endY) > height;
        if (!outside) cellsAlong([x, y, endX, endY]).forEach((cell) => taken.add(cell));
      }
    },

    /** @param {Settlement[]} settlements those in view, the greatest first */
    nameSettlements(settlements) {
      for (const settlement of settlements) {
        const { zooms, size, part } = settlement;
        if (view.zoom < zooms[0] || view.zoom > zooms[1]) continue;
        context.font = `600 ${size}px ${fontFamily}`;
        const name = shortened(settlement.name);
        const half = context.measureText(name).width / 2;
        const [x, middle] = pixelOf(settlement);
        const row = (/** @type {number} */ y) => [x - half - 6, y, x + half + 6, y];
        // A route often runs through the very centre.
        const y = [0, -1.5, 1.5]
          .map((lines) => middle + lines * size)
          .find((y) => claim(row(y - size / 3), row(y + size / 3)));
        if (y !== undefined) write(name, [x - half, y, x + half, y], part ? '#6f777a' : '#414c50');
      }
      context.font = smallFont;
    },

    /**
     * @param {Place[]} places those in view, the worthiest first
     * @returns {Place[]} those that were drawn
     */
    namePlaces(places) {
      return (places.length > MOST_PLACES ? sightsAmong(places, view) : places).filter((place) => {
        const [x, y] = pixelOf(place);
        const name = shortened(place.name);
        const { width } = context.measureText(name);
        const cutOff = screen.contains([x, y]) && !screen.contains([x + 7 + width, y]);
        const begin = cutOff ? x - 7 - width : x + 7;
        if (!claim([Math.min(x, begin), y, Math.max(x, begin + width), y])) return false;
        context.fillStyle = '#9a7b66';
        context.beginPath();
        context.arc(x, y, 3, 0, 2 * Math.PI);
        context.fill();
        write(name, [begin, y, begin + width, y], '#7d5f4b');
        return true;
      });
    },

    /** @param {Street[]} streets those in view */
    nameStreets(streets) {
      if (view.zoom < FIRST_ZOOM_WITH_STREET_NAMES) return;
      /** @type {Map<string, Street[]>} */
      const byName = new Map();
      const named = streets.filter(({ name }) => name);
      for (const street of named.sort((a, b) => b.style.width - a.style.width)) {
        if (!byName.has(street.name)) byName.set(street.name, []);
        byName.get(street.name)?.push(street);
      }
      byName.forEach((pieces, name) => nameStreet(name, pieces));
    },
  };
}

/**
 * The worthiest of each square. The squares are fixed to the ground, so a drag changes few names.
 * @param {Place[]} places the worthiest first
 * @param {View} view
 */
function sightsAmong(places, { zoom, scale }) {
  if (zoom < FIRST_ZOOM_WITH_SIGHTS) return [];
  const squares = new Set();
  return places.filter((place) => {
    if (worthOf(place) < LEAST_WORTH_OF_A_SIGHT) return false;
    const { x, y } = project(place);
    const square = [x, y].map((value) => Math.floor((value * scale) / PIXELS_PER_SIGHT)).join();
    return !squares.has(square) && squares.add(square);
  });
}

/** @param {string} name */
function shortened(name) {
  const letters = [...name];
  return letters.length > LONGEST_NAME ? `${letters.slice(0, LONGEST_NAME - 1).join('')}…` : name;
}

/**
 * Its middle, and an angle at which text is upright.
 * @param {number[]} line
 */
function longestSegment(line) {
  let longest = { x: line[0], y: line[1], angle: 0, length: 0 };
  for (let i = 2; i < line.length; i += 2) {
    const [dx, dy] = [line[i] - line[i - 2], line[i + 1] - line[i - 1]];
    const length = Math.hypot(dx, dy);
    if (length > longest.length) {
      longest = { x: line[i] - dx / 2, y: line[i + 1] - dy / 2, angle: Math.atan(dy / dx), length };
    }
  }
  return longest;
}

/**
 * The cells of a coarse grid that a line of text would touch.
 * @param {number[]} line
 */
function cellsAlong([x, y, endX, endY]) {
  const steps = Math.ceil(Math.hypot(endX - x, endY - y) / CELL_PIXELS) || 1;
  const cells = [];
  for (let step = 0; step <= steps; step++) {
    const column = Math.round((x + ((endX - x) * step) / steps) / CELL_PIXELS);
    const row = Math.round((y + ((endY - y) * step) / steps) / CELL_PIXELS);
    const cell = column * 0x10000 + row;
    cells.push(cell, cell - 1, cell - 0x10000, cell - 0x10001);
  }
  return cells;
}
