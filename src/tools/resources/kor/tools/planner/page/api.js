// The back end holds the Cypher. The page sends it only values, which become parameters.

import * as format from './format.js';

/** @import { Explanation, Keyword, Location, Place, Route, Town, Visit } from './types.js' */
/** @import { Request } from './request.js' */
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
 * @param {'best' | 'alternatives' | 'trade-offs' | 'strolls'} query
 * @param {Town} town
 * @param {Request} trip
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
      visits: stops.map((/** @type {any} */ stop) => toVisit(stop, town, trip)),
      ways: row.ways,
      objective: row.objectiveScore,
      budget: row.budgetScore,
      startSlack: row.startSlack,
      optimal: row.optimal,
      stoppedBy: row.stoppedBy,
      warnings: row.warnings,
      geoJson: row.geoJson,
      cypher,
    };
  });
}

/**
 * @param {Request} trip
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
 * @param {Request} trip
 * @returns {Visit}
 */
function toVisit({ geometry, properties }, town, trip) {
  const stop = trip.stops.at(properties.item);
  const kinds = properties.kinds ?? [];
  const asked = stop && [stop.keyword, ...stop.others].find((word) => kinds.includes(word));
  const keyword = properties.keyword ?? asked ?? kinds[0] ?? 'place';
  return {
    location: toLocation(geometry.coordinates),
    name: String(properties.name ?? format.unnamed(keyword)),
    keyword,
    place: properties.place,
    position: properties.position,
    item: properties.item,
    arrival: properties.budgetScore,
    wait: properties.wait,
    stay: properties.stay,
    hours: properties.hoursKnown && town.hoursProperty ? properties[town.hoursProperty] : null,
    usualHours: properties.usual_hours ?? null,
    wheelchair: properties.wheelchair ?? null,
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
 * @param {Request} trip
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
