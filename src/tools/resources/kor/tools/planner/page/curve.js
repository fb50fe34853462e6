// The trade-off curve as a plot. To the keyboard and to a screen reader it is a slider.

import { element, xmlElement } from './dom.js';
import * as format from './format.js';
import { nearest } from './geometry.js';

/** @import { Route, Town } from './types.js' */

const svg = xmlElement.bind(null, 'http://www.w3.org/2000/svg');

const [WIDTH, HEIGHT] = [320, 124];
const [LEFT, RIGHT, TOP, BOTTOM] = [52, 306, 12, 94];

/**
 * @param {Route[]} routes at least two, by rising budget and falling objective
 * @param {Route} preferred the best route, which weighs the one against the other
 * @param {Town} town
 * @param {(route: Route) => void} onChoose
 */
export function curvePlot(routes, preferred, town, onChoose) {
  const last = routes.length - 1;
  const [first, best] = [routes[0], routes[last]];
  const share = (/** @type {Route} */ route, /** @type {'budget' | 'objective'} */ score) =>
    (route[score] - first[score]) / (best[score] - first[score]) || 0;
  const x = (/** @type {Route} */ route) => LEFT + (RIGHT - LEFT) * share(route, 'budget');
  const y = (/** @type {Route} */ route) => TOP + (BOTTOM - TOP) * share(route, 'objective');
  const label = (/** @type {Route} */ route) =>
    `${format.budget(route.budget, town)}, ${format.objective(route.objective, town)}`;

  // Steps, since a budget between two points buys no more than the smaller.
  const steps = `M${LEFT} ${TOP}${routes.map((route) => `H${x(route)}V${y(route)}`).join('')}`;
  // Rounded to minutes, the ends of a short curve would read the same.
  const seconds = Math.ceil((best.budget - first.budget) * 60);
  const farEnd =
    town.timed && seconds < 100 ? `${seconds} s more` : format.budget(best.budget, town);
  const floor = BOTTOM + 9;
  const dots = routes.map((route) =>
    svg('circle', { cx: x(route), cy: y(route), r: 3 }, svg('title', {}, label(route))),
  );
  const ring = svg('circle', { class: 'chosen', r: 6.5 });
  const picture = svg(
    'svg',
    { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, 'aria-hidden': 'true' },
    svg('path', { class: 'area', d: `${steps}V${floor}H${LEFT}Z` }),
    svg('path', { class: 'steps', d: steps }),
    svg('text', { x: LEFT - 11, y: TOP + 4, class: 'last' }, format.number(first.objective)),
    svg('text', { x: LEFT - 11, y: BOTTOM + 4, class: 'last' }, format.number(best.objective)),
    svg('text', { x: LEFT, y: HEIGHT - 6 }, format.budget(first.budget, town)),
    svg('text', { x: RIGHT, y: HEIGHT - 6, class: 'last' }, farEnd),
    svg('text', { x: (LEFT + RIGHT) / 2, y: HEIGHT - 6, class: 'prompt' }, 'Pick a point'),
    ...dots,
    ring,
  );
  const plot = element('div', { className: 'plot', role: 'slider', tabIndex: 0 }, picture);
  Object.assign(plot, { ariaLabel: 'Trade-off', ariaValueMin: '1', ariaValueMax: `${last + 1}` });

  let index = last;

  /** @param {PointerEvent} event */
  function point(event) {
    const box = picture.getBoundingClientRect();
    const atX = ((event.clientX - box.left) * WIDTH) / box.width;
    const atY = ((event.clientY - box.top) * HEIGHT) / box.height;
    // Mostly by x, but height tells apart the points of a steep stretch.
    onChoose(nearest(routes, (route) => Math.hypot(x(route) - atX, (y(route) - atY) / 3)));
  }

  plot.addEventListener('pointerdown', (event) => {
    plot.setPointerCapture(event.pointerId);
    point(event);
  });
  plot.addEventListener('pointermove', (event) => {
    if (plot.hasPointerCapture(event.pointerId)) point(event);
  });
  plot.addEventListener('keydown', (event) => {
    const [less, more] = [Math.max(0, index - 1), Math.min(last, index + 1)];
    /** @type {Record<string, number>} */
    const moves = {
      ArrowLeft: less,
      ArrowDown: less,
      ArrowRight: more,
      ArrowUp: more,
      Home: 0,
      End: last,
    };
    if (!(event.key in moves)) return;
    event.preventDefault();
    onChoose(routes[moves[event.key]]);
  });

  return {
    element: plot,

    /** @param {Route} chosen */
    mark(chosen) {
      const onCurve =
        chosen === preferred
          ? nearest(routes, ({ budget }) => Math.abs(budget - chosen.budget))
          : chosen;
      const found = routes.indexOf(onCurve);
      if (found >= 0) index = found;
      ring.setAttribute('visibility', found < 0 ? 'hidden' : 'visible');
      ring.setAttribute('cx', String(x(routes[index])));
      ring.setAttribute('cy', String(y(routes[index])));
      plot.ariaValueNow = String(index + 1);
      plot.ariaValueText = label(routes[index]);
    },
  };
}
