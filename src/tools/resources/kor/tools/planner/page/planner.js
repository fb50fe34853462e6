// Holds the trip and its routes, and keeps the form, the map, the results and the address in step.

import { fromAddress, toAddress } from './address.js';
import { routeChoices } from './choices.js';
import { byId } from './dom.js';
import { gazetteer } from './gazetteer.js';
import { failure, invitation, noRoute, tooLate } from './messages.js';
import { requests } from './request.js';
import { revealResults, showBusy, showMessage, showNotice, showRoute } from './results.js';
import { searcher } from './search.js';
import { skippedBy } from './stops.js';
import { tripForm } from './trip-form.js';
import { tripMap } from './trip-map.js';
import {
  blankTrip,
  contradictionIn,
  endAt,
  exampleTrip,
  isComplete,
  missedStops,
  withOuting,
} from './trip.js';

/** @import { Keyword, Location, Place, Route, Town, Trip } from './types.js' */
/** @import { Message } from './messages.js' */
/** @import { Finding } from './search.js' */
/** @import { Scenery } from './scenery.js' */
/** @import { Street } from './streets.js' */
/** @import { End } from './trip-map.js' */

/**
 * @param {Town} town
 * @param {Street[]} streets
 * @param {Place[]} places
 * @param {Scenery} scenery
 * @param {Keyword[]} keywords
 */
export function startPlanner(town, streets, places, scenery, keywords) {
  let trip = blankTrip(town);
  let running = new AbortController();
  /** @type {Route[]} The best route first. Empty while what is shown belongs to an earlier trip. */
  let routes = [];
  /** The address may name a route that has yet to arrive. */
  let chosenId = 'best';
  /** Whether the map is to be framed on the next route. */
  let framing = false;
  /** Whether the route on show may yet be replaced by a better one. */
  let improving = false;
  /** Whether the trip came whole, as from a link, so that its results matter more than its form. */
  let revealing = false;
  /** @type {End} The end that a click on the map sets. */
  let aim = 'start';

  const names = gazetteer(places, streets, scenery);
  const search = searcher(town, requests(places, names));
  const choices = routeChoices(town, choose);
  const map = tripMap(town, streets, places, scenery, {
    point: (location) => change(endAt(aim, location)),
    drag: (end, location) => change(endAt(end, location)),
    choose,
  });
  const form = tripForm(town, names, {
    change,
    find(end, location) {
      framing = true;
      change(endAt(end, location));
      map.reveal([location]);
    },
    outing(outing) {
      framing = true;
      change(withOuting(trip, outing));
    },
    aim: (end) => aimAt(end, true),
  });

  /** @param {Partial<Trip>} changed */
  function change(changed) {
    plan({ ...trip, ...changed }, 'best', false);
    remember();
  }

  /** @param {Trip} next */
  function replace(next) {
    plan(next, 'best', true);
    remember();
  }

  function openAddress() {
    const { trip: shared, routeId, unread } = fromAddress(location.hash, town, names);
    plan(shared, routeId, true);
    if (unread.length > 0) {
      showNotice(
        `These parts of the address were not understood: ${unread.join(', ').slice(0, 200)}`,
      );
    }
  }

  function remember() {
    history.replaceState(null, '', toAddress(trip, chosenId));
  }

  /**
   * @param {Trip} next
   * @param {string} routeId
   * @param {boolean} whole whether it is another trip altogether
   */
  function plan(next, routeId, whole) {
    running.abort();
    running = new AbortController();
    [trip, chosenId, routes] = [next, routeId, []];
    framing ||= whole;
    revealing = whole;
    form.show(trip, whole);
    map.showEnds(trip);
    showNotice(null);

    const complete = isComplete(trip);
    aimAt(trip.start ? 'end' : 'start', !complete);
    const problem = form.problem() ?? contradictionIn(trip);
    const [missed] = missedStops(trip);
    if (problem) {
      showInstead(failure(problem));
    } else if (complete && missed) {
      showInstead(tooLate(missed, trip, change));
    } else if (complete) {
      showBusy(true);
      search(trip, running.signal, receive);
    } else {
      framing = false;
      const example = () => replace(exampleTrip(town, places, keywords));
      showInstead(invitation(trip, town, places.length > 0 ? example : null));
    }
  }

  /** @param {Finding} finding */
  function receive(finding) {
    if (finding.kind === 'failed') {
      showInstead(failure(finding.problem));
    } else if (finding.kind === 'none') {
      showInstead(noRoute(finding.explanation, trip, town, change), finding.explanation);
    } else if ('route' in finding) {
      improving = finding.kind === 'good';
      routes = [finding.route];
      choices.clear();
      showChosen(true);
      if (revealing) revealResults();
      revealing = false;
    } else {
      routes.push(...finding.extra.routes);
      if (finding.kind === 'curve') choices.showCurve(finding.extra, trip, routes[0]);
      else choices.showAlternatives(finding.extra, trip, routes[0]);
      showChosen(finding.extra.routes.some(({ id }) => id === chosenId));
    }
  }

  /** @param {Route} route */
  function choose(route) {
    if (!routes.includes(route) || route.id === chosenId) return;
    chosenId = route.id;
    showChosen(true);
    remember();
  }

  /** @param {boolean} isNew false if only the other routes have changed */
  function showChosen(isNew) {
    const route = routes.find(({ id }) => id === chosenId) ?? routes[0];
    const others = routes.filter((other) => other !== route && !other.id.startsWith('curve'));
    choices.mark(route);
    map.showRoutes(trip, route, others);
    if (!isNew) return;

    const start = /** @type {Location} */ (trip.start);
    const end = trip.end ?? start;
    const endNames = { start: names.nameOf(start), end: names.nameOf(end) };
    // The curve's routes make the best one's stops, but number them without those left out.
    const skipped = skippedBy(route.id.startsWith('curve') ? routes[0] : route, trip);
    showRoute(route, trip, town, { endNames, skipped, improving, onChange: change });
    const extent = [start, end, ...route.line, ...route.visits.map((visit) => visit.location)];
    if (framing) map.frame(extent);
    else map.reveal(extent);
    framing = false;
  }

  /**
   * @param {Message} message
   * @param {Parameters<typeof showMessage>[1]} [query]
   */
  function showInstead(message, query) {
    choices.clear();
    map.clearRoutes();
    showMessage(message, query);
  }

  /**
   * @param {End} end
   * @param {boolean} withHint
   */
  function aimAt(end, withHint) {
    aim = end;
    map.showAim(end, withHint);
  }

  byId('start-over').addEventListener('click', () => replace(blankTrip(town)));
  addEventListener('hashchange', openAddress);
  openAddress();
}
