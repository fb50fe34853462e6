// Asks for a trip's best route, and then for the slower extras.

import { fetchExplanation, fetchRoutes } from './api.js';
import { withStopsOf } from './trip.js';

/** @import { Explanation, Route, Town, Trip } from './types.js' */

/** @typedef {{routes: Route[], problem: string | null}} Extra */

/**
 * @typedef {{kind: 'best', route: Route}
 *   | {kind: 'none', explanation: Explanation}
 *   | {kind: 'curve' | 'alternatives', extra: Extra}
 *   | {kind: 'failed', problem: string}} Finding
 */

/** Typing a number makes a trip of every digit. Only the last is worth a query. */
const PAUSE_MILLIS = 120;
/** Where routes tie, the best one need not be among the top three. */
const MOST_ALTERNATIVES = 2;

/**
 * Reports each finding as it arrives, and nothing once the signal is aborted. So a slow answer to
 * an old trip cannot replace the answer to a newer one.
 * @param {Town} town
 * @param {Trip} trip
 * @param {AbortSignal} signal
 * @param {(finding: Finding) => void} report
 */
export async function search(town, trip, signal, report) {
  await new Promise((resume) => setTimeout(resume, PAUSE_MILLIS));
  for await (const finding of findings(town, trip, signal)) {
    if (signal.aborted) return;
    report(finding);
  }
}

/**
 * @param {Town} town
 * @param {Trip} trip
 * @param {AbortSignal} signal
 * @returns {AsyncGenerator<Finding>}
 */
async function* findings(town, trip, signal) {
  try {
    const [found] = await fetchRoutes('best', town, trip, signal);
    if (!found) {
      yield { kind: 'none', explanation: await fetchExplanation(trip, signal) };
      return;
    }
    const best = { ...found, id: 'best' };
    yield { kind: 'best', route: best };

    // kor.tradeOffs refuses optional stops, so the curve is for those that the best route makes.
    const curve = fetchRoutes('trade-offs', town, withStopsOf(best, trip), signal);
    yield { kind: 'curve', extra: await asExtra('curve', curve) };

    const ranked = fetchRoutes('alternatives', town, trip, signal);
    const others = ranked.then((routes) =>
      routes.filter((route) => !sameLine(route, best)).slice(0, MOST_ALTERNATIVES),
    );
    yield { kind: 'alternatives', extra: await asExtra('other', others) };
  } catch (error) {
    yield { kind: 'failed', problem: /** @type {Error} */ (error).message };
  }
}

/**
 * An extra that fails leaves the best route standing.
 * @param {string} name
 * @param {Promise<Omit<Route, 'id'>[]>} answer
 * @returns {Promise<Extra>}
 */
function asExtra(name, answer) {
  return answer.then(
    (routes) => ({
      routes: routes.map((route, index) => ({ ...route, id: `${name}-${index + 1}` })),
      problem: null,
    }),
    (error) => ({ routes: [], problem: error.message }),
  );
}

/**
 * A round trip walked the other way round is the same line on the map.
 * @param {{line: Route['line']}} a
 * @param {{line: Route['line']}} b
 */
function sameLine(a, b) {
  const line = JSON.stringify(a.line);
  return line === JSON.stringify(b.line) || line === JSON.stringify([...b.line].reverse());
}
