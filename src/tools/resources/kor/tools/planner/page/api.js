// The back end holds the Cypher. The page sends it only values, which become parameters.

/** @import { Explanation, Keyword, Location, Place, Route, Town, Trip, Visit } from './types.js' */
/** @import { Scenery } from './scenery.js' */
/** @import { PackedStreet } from './streets.js' */

/** @returns {Promise<Town>} */
export const fetchTown = () => request('town');

/** @returns {Promise<PackedStreet[]>} */
export const fetchStreets = () => request('streets');

/** @returns {Promise<Place[]>} */
export const fetchPlaces = () => request('places');

/** @returns {Promise<Scenery>} */
export const fetchScenery = () => request('scenery');

/**
 * @param {string} prefix
 * @returns {Promise<Keyword[]>}
 */
export const fetchKeywords = (prefix) => request(`keywords?${new URLSearchParams({ prefix })}`);

/**
 * @param {'best' | 'alternatives' | 'trade-offs'} query
 * @param {Town} town
 * @param {Trip} trip
 * @param {AbortSignal} signal
 * @returns {Promise<Omit<Route, 'id'>[]>}
 */
export async function fetchRoutes(query, town, trip, signal) {
  const { rows, cypher } = await post(query, trip, signal);
  return rows.map((row) => {
    const [line, ...stops] = JSON.parse(row.geoJson).features;
    const { type, coordinates } = line.geometry;
    return {
      line: (type === 'LineString' ? coordinates : coordinates.flat()).map(toLocation),
      visits: stops.map((/** @type {any} */ stop) => toVisit(stop, town)),
      objective: row.objectiveScore,
      budget: row.budgetScore,
      optimal: row.optimal,
      stoppedBy: row.stoppedBy,
      warnings: row.warnings,
      geoJson: row.geoJson,
      cypher,
    };
  });
}

/**
 * @param {Trip} trip
 * @param {AbortSignal} signal
 * @returns {Promise<Explanation>}
 */
export async function fetchExplanation(trip, signal) {
  const { rows, cypher } = await post('explain', trip, signal);
  return { ...rows[0], cypher };
}

/**
 * @param {any} feature a stop of `kor.geoJson`
 * @param {Town} town
 * @returns {Visit}
 */
function toVisit({ geometry, properties }, town) {
  return {
    location: toLocation(geometry.coordinates),
    name: String(properties.name ?? `Unnamed ${properties.keyword}`),
    keyword: properties.keyword,
    item: properties.item,
    arrival: properties.budgetScore,
    wait: properties.wait,
    stay: properties.stay,
    hours: properties.hoursKnown && town.hoursProperty ? properties[town.hoursProperty] : null,
  };
}

/**
 * @param {number[]} position
 * @returns {Location}
 */
function toLocation([lng, lat]) {
  return { lat, lng };
}

/**
 * @param {string} query
 * @param {Trip} trip
 * @param {AbortSignal} signal
 * @returns {Promise<{rows: any[], cypher: string}>}
 */
function post(query, trip, signal) {
  const headers = { 'Content-Type': 'application/json' };
  return request(query, { method: 'POST', headers, body: JSON.stringify(trip), signal });
}

/**
 * @param {string} path
 * @param {RequestInit} options
 */
async function request(path, options = {}) {
  const response = await fetch(`/api/${path}`, options).catch((cause) => {
    throw new Error('The planner does not answer. Is its command still running?', { cause });
  });
  const answer = await response.json();
  if (!response.ok) throw new Error(answer.error);
  return answer;
}
