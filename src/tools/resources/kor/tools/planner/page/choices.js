// The two ways to pick another route: along the trade-off curve, and among the alternatives.

import { curvePlot } from './curve.js';
import { byId, element, fill } from './dom.js';
import * as format from './format.js';
import { plainProblem } from './wording.js';

/** @import { Route, Town, Trip } from './types.js' */
/** @import { Extra } from './search.js' */

/**
 * @param {Town} town
 * @param {(route: Route) => void} onChoose
 */
export function routeChoices(town, onChoose) {
  const curve = byId('curve');
  const alternatives = byId('alternatives');
  const note = (/** @type {string} */ text) => element('p', { className: 'aside' }, text);

  /** @type {ReturnType<typeof curvePlot> | null} */
  let plot = null;

  return {
    clear() {
      plot = null;
      for (const section of [curve, alternatives]) {
        fill(section);
        section.hidden = true;
      }
    },

    /**
     * @param {Extra} extra
     * @param {Trip} trip
     * @param {Route} best
     */
    showCurve({ routes, problem }, trip, best) {
      const cutShort = routes.some(({ stoppedBy }) => stoppedBy !== null);
      const only = `No route ${town.rated ? 'past these places ' : ''}${town.timed ? 'is a minute quicker' : 'needs less budget'}, so there is nothing to trade.`;
      const spread = (routes.at(-1)?.budget ?? 0) - (routes.at(0)?.budget ?? 0);
      plot =
        routes.length > 1 && !(town.rated && spread < 1)
          ? curvePlot(routes, best, town, onChoose)
          : null;
      curve.hidden = false;
      fill(
        curve,
        element('h3', {}, `${town.objective} against ${town.timed ? 'time' : 'budget'}`),
        plot && plot.element,
        routes.length > 0 && !plot && !cutShort && note(only),
        cutShort && note('The search was cut short, so points may be missing.'),
        town.rated
          ? plot && best.visits.length > 0 && note('Past the same places.')
          : trip.stops.some(({ optional }) => optional) &&
              note('For the stops that the best route makes.'),
        problem !== null && note(plainProblem(problem)),
      );
    },

    /**
     * @param {Extra} extra
     * @param {Trip} trip
     * @param {Route} best
     */
    showAlternatives({ routes, problem }, trip, best) {
      const option = (/** @type {Route} */ route, /** @type {number} */ index) =>
        element(
          'label',
          { className: 'option' },
          element('input', {
            type: 'radio',
            name: 'route',
            value: route.id,
            onchange: () => onChoose(route),
          }),
          element(
            'strong',
            {},
            index === 0 && trip.outing !== 'stroll' ? 'Best' : `Route ${index + 1}`,
          ),
          element('span', {}, format.budget(route.budget, town)),
          element('span', {}, format.objective(route.objective, town)),
        );
      alternatives.hidden = false;
      fill(
        alternatives,
        element('h3', {}, 'Alternatives'),
        routes.length === 0
          ? note(problem === null ? 'None was found that really differs.' : plainProblem(problem))
          : element(
              'div',
              { role: 'radiogroup', ariaLabel: 'Alternatives' },
              ...[best, ...routes].map(option),
            ),
      );
    },

    /** @param {Route} chosen */
    mark(chosen) {
      plot?.mark(chosen);
      for (const radio of alternatives.querySelectorAll('input')) {
        radio.checked = radio.value === chosen.id;
      }
    },
  };
}
