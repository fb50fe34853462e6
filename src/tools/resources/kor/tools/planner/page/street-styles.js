// How each class of street looks. The tones are pale, so that a route stands out.

/**
 * @typedef {object} StreetStyle
 * @property {string[]} highways the values of OpenStreetMap's `highway` tag that it draws
 * @property {number} width in pixels at zoom 16
 * @property {string} line its colour when it is a plain line
 * @property {[string, string]} [road] the colours of its edge and its middle, when it is wide enough
 * @property {boolean} [dashed]
 */

/** @type {StreetStyle} */
const STREET = { highways: [], width: 6, line: '#aaa495', road: ['#d6d2c6', '#ffffff'] };

/**
 * In the order of drawing, the least important first.
 * @type {StreetStyle[]}
 */
export const STYLES = [
  {
    highways: ['footway', 'cycleway', 'corridor', 'platform', 'elevator', ''],
    width: 1,
    line: '#d0cbbd',
  },
  { highways: ['path', 'track', 'bridleway'], width: 1.4, line: '#a3b78f' },
  { highways: ['steps'], width: 3, line: '#c9a48f', dashed: true },
  { highways: ['service'], width: 2.6, line: '#c6c1b2', road: ['#dedacf', '#faf9f5'] },
  {
    highways: ['pedestrian', 'living_street'],
    width: 4.5,
    line: '#c5c8b8',
    road: ['#d3d6c8', '#f7f9f1'],
  },
  STREET,
  { highways: ['tertiary'], width: 8, line: '#9d9686', road: ['#d0cbbd', '#ffffff'] },
  { highways: ['secondary'], width: 9, line: '#cfae68', road: ['#e0d2ac', '#fdf6df'] },
  {
    highways: ['primary', 'trunk', 'motorway'],
    width: 10,
    line: '#cf9c45',
    road: ['#dfc795', '#fcecc2'],
  },
];

const BY_HIGHWAY = new Map(
  STYLES.flatMap((style) => style.highways.map((highway) => [highway, style])),
);

/** @param {string} highway */
export function styleOf(highway) {
  return BY_HIGHWAY.get(highway.replace(/_link$/, '')) ?? STREET;
}
