import { element, xmlElement } from './dom.js';

/** @import { Location, Route, Town } from './types.js' */

const gpx = xmlElement.bind(null, 'http://www.topografix.com/GPX/1/1');

/**
 * @param {Route} route
 * @param {Town} town
 */
export function saveGeoJson(route, town) {
  const collection = { ...JSON.parse(route.geoJson), attribution: town.credit };
  save('route.geojson', 'application/geo+json', JSON.stringify(collection));
}

/**
 * The stops as waypoints and the line as a track. The serializer escapes the names.
 * @param {Route} route
 * @param {Town} town
 */
export function saveGpx(route, town) {
  const at = (/** @type {Location} */ { lat, lng }) => ({
    lat: lat.toFixed(7),
    lon: lng.toFixed(7),
  });
  const name = `A route in ${town.title}`;
  const track = gpx('trkseg');
  route.line.forEach((location) => track.append(gpx('trkpt', at(location))));
  const root = gpx(
    'gpx',
    { version: '1.1', creator: 'kor' },
    gpx('metadata', {}, text('name', name), text('desc', town.credit)),
    ...route.visits.map((visit) =>
      gpx('wpt', at(visit.location), text('name', visit.name), text('type', visit.keyword)),
    ),
    gpx('trk', {}, text('name', name), track),
  );
  const xml = new XMLSerializer().serializeToString(root);
  save('route.gpx', 'application/gpx+xml', `<?xml version="1.0" encoding="UTF-8"?>\n${xml}\n`);
}

/**
 * XML has no way to write most control characters, even escaped.
 * @param {string} tag
 * @param {string} value
 */
function text(tag, value) {
  return gpx(tag, {}, value.replace(/[\p{Cc}\p{Noncharacter_Code_Point}]/gu, ' '));
}

/**
 * @param {string} fileName
 * @param {string} type
 * @param {string} content
 */
function save(fileName, type, content) {
  const href = URL.createObjectURL(new Blob([content], { type }));
  element('a', { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
