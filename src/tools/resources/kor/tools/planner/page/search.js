// Asks for a good route, then for the best, and then for the slower extras.

import { fetchExplanation, fetchRoutes } from './api.js';
import { withPlacesOf, withStopsOf } from './stops.js';

/** @import { Explanation, Route, Town, Trip } from './types.js' */
/** @import { Request } from './request.js' */

/** @typedef {{routes: Route[], problem: string | null}} Extra */

/**
 * @typedef {{kind: 'good' | 'best', route: Route}
 *   | {kind: 'none', explanation: Explanation}
 *   | {kind: 'curve' | 'alternatives', extra: Extra}
 *   | {kind: 'failed', problem: string}} Finding
 */

/** Typing a number makes a trip of every digit. Only the last is worth a query. */
const PAUSE_MILLIS = 120;

/** Where routes tie, the best one need not be among the top three. */
const MOST_ALTERNATIVES = 2;

/**
 * The search reports each finding as it arrives, and nothing once its signal is aborted. So a slow
 * answer to an old trip cannot replace the answer to a newer one.
 * @param {Town} town
 * @param {(trip: Trip, endsAsPlaces: boolean) => Request} toRequest
 */
export function searcher(town, toRequest) {
  /**
   * @param {Trip} trip
   * @param {boolean} endsAsPlaces
   * @param {AbortSignal} signal
   * @returns {AsyncGenerator<Finding>}
   */
  async function* findings(trip, endsAsPlaces, signal) {
    const request = toRequest(trip, endsAsPlaces);
    /** @type {Omit<Route, 'id'>[] | null} */
    let found;
    if (trip.outing === 'stroll') {
      found = await fetchRoutes('strolls', town, request, signal);
    } else {
      // It may run out of time. Any other failure comes again below.
      found = await fetchRoutes('best', town, { ...request, hurried: true }, signal).catch(
        () => null,
      );
      if (found?.[0]?.optimal === false) {
        yield { kind: 'good', route: { ...found[0], id: 'best' } };
        const good = found;
        found = await fetchRoutes('best', town, request, signal).catch(() => good);
      }
      found ??= await fetchRoutes('best', town, request, signal);
    }

    if (found.length === 0) {
      const explanation = await fetchExplanation(request, signal);
      // Only stairs may lead to a place's door, while a point stands for the nearest usable street.
      const mayHelp = trip.noStairs && (request.start?.place ?? request.end?.place);
      if (mayHelp && explanation.reason === 'UNREACHABLE') yield* findings(trip, false, signal);
      else yield { kind: 'none', explanation };
      return;
    }
    const best = { ...found[0], id: 'best' };
    yield { kind: 'best', route: best };

    if (trip.outing === 'stroll') {
      yield {
        kind: 'alternatives',
        extra: await asExtra('other', Promise.resolve(found.slice(1))),
      };
    } else if (trip.outing === 'stops') {
      yield {
        kind: 'curve',
        extra: await asExtra('curve', curve(best, trip, endsAsPlaces, signal)),
      };
      const others = fetchRoutes('alternatives', town, request, signal).then((routes) =>
        routes
          .filter((route) => !sameLine(route, best) && !(town.timed && isFarLonger(route, best)))
          .slice(0, MOST_ALTERNATIVES),
      );
      yield { kind: 'alternatives', extra: await asExtra('other', others) };
    }
  }

  /**
   * kor.tradeOffs refuses optional stops, so the curve is for those that the best route makes. Where
   * places are rated it keeps the places too, since their worth is on neither axis.
   * @param {Route} best
   * @param {Trip} trip
   * @param {boolean} endsAsPlaces
   * @param {AbortSignal} signal
   */
  async function curve(best, trip, endsAsPlaces, signal) {
    const fixed = town.rated ? withPlacesOf(best, trip) : withStopsOf(best, trip);
    const routes = await fetchRoutes('trade-offs', town, toRequest(fixed, endsAsPlaces), signal);
    if (!town.rated) return routes;
    return routes.map((route) => ({
      ...route,
      visits: route.visits.map((visit) => ({ ...visit, keyword: best.visits[visit.item].keyword })),
    }));
  }

  /**
   * @param {Trip} trip
   * @param {AbortSignal} signal
   * @param {(finding: Finding) => void} report
   */
  return async (trip, signal, report) => {
    await new Promise((resume) => setTimeout(resume, PAUSE_MILLIS));
    try {
      for await (const finding of findings(trip, true, signal)) {
        if (signal.aborted) return;
        report(finding);
      }
    } catch (error) {
      if (!signal.aborted)
        report({ kind: 'failed', problem: /** @type {Error} */ (error).message });
    }
  };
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
 * To differ from a short route, another may have to go a long way round. Nobody would.
 * @param {Omit<Route, 'id'>} route
 * @param {Route} best
 */
function isFarLonger(route, best) {
  const underWay = (/** @type {Omit<Route, 'id'>} */ { budget, visits }) =>
    visits.reduce((minutes, { stay }) => minutes - stay, budget);
  return underWay(route) > 1.5 * underWay(best) + 5;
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
