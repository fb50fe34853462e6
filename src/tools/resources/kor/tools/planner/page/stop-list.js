// The trip's stops, and the field that adds one.

import { button, byId, element, fill, inputById, numberIn, onTime } from './dom.js';
import * as format from './format.js';
import { stopField } from './stop-field.js';
import { withStop } from './stops.js';

/** @import { Stop, Town } from './types.js' */
/** @import { Gazetteer } from './gazetteer.js' */

/**
 * @param {Town} town
 * @param {Gazetteer} names
 * @param {(stops: Stop[]) => void} onChange
 */
export function stopList(town, names, onChange) {
  /** @type {Stop[]} */
  let stops = [];

  /** @param {Stop[]} next */
  function show(next) {
    // Building the rows again would take the focus from a field that is being typed in.
    if (next === stops) return;
    stops = next;
    fill(byId('stops'), ...stops.map(row));
  }

  /**
   * @param {number} index
   * @param {Partial<Stop>} change
   */
  const changed = (index, change) =>
    stops.map((stop, i) => (i === index ? { ...stop, ...change } : stop));

  /**
   * @param {Stop} stop
   * @param {number} index
   */
  function row(stop, index) {
    const name = format.choices(stop.choices);
    const edit = (/** @type {Partial<Stop>} */ change) =>
      onChange((stops = changed(index, change)));
    const stay = element('input', {
      type: 'number',
      min: '0',
      step: 'any',
      value: String(stop.stay ?? ''),
      placeholder: town.usualStays ? 'usual' : '0',
      ariaLabel: `Minutes at ${name}`,
      oninput: () => edit({ stay: numberIn(stay) }),
    });
    const optional = element('input', {
      type: 'checkbox',
      checked: stop.optional,
      ariaLabel: `${name} is optional`,
      onchange: () => edit({ optional: optional.checked }),
    });
    const remove = button('×', () => removeOne(index), 'icon');
    remove.ariaLabel = remove.title = `Remove ${stop.count > 1 ? 'one ' : ''}${name}`;

    const times = timeFields(stop, name, edit);
    const other = element('input', {
      id: `or-${index}`,
      placeholder: 'Or what else?',
      ariaLabel: `Instead of ${name}`,
    });
    const otherField = element('div', { className: 'adder', hidden: true }, other);
    stopField(other, town, names, ({ choices }) => {
      onChange(changed(index, { choices: [...stop.choices, ...choices] }));
      byId('stops').focus();
    });

    return element(
      'li',
      {},
      element('strong', {}, format.stopName(stop)),
      element(
        'span',
        {},
        opener('Or…', `Offer a choice for ${name}`, otherField),
        town.timed && times.hidden && opener('Time…', `Set a time for ${name}`, times),
        remove,
      ),
      otherField,
      element(
        'div',
        {},
        town.timed && element('label', {}, 'Stay', stay, 'min'),
        element('label', { className: 'check' }, optional, 'Optional'),
      ),
      times,
    );
  }

  /** @param {number} index */
  function removeOne(index) {
    onChange(changed(index, { count: stops[index].count - 1 }).filter(({ count }) => count > 0));
    byId('stops').focus();
  }

  stopField(inputById('add-stop'), town, names, (stop) => onChange(withStop(stops, stop)));
  return { show };
}

/**
 * @param {Stop} stop
 * @param {string} name
 * @param {(change: Partial<Stop>) => void} edit
 */
function timeFields(stop, name, edit) {
  /** @param {'earliest' | 'latest'} bound */
  function field(bound) {
    const ariaLabel = `Begin at ${name} at the ${bound}`;
    const input = element('input', { type: 'time', value: stop[bound] ?? '', ariaLabel });
    onTime(input, (time) => edit({ [bound]: time }));
    return input;
  }
  return element(
    'div',
    { className: 'times', hidden: stop.earliest === null && stop.latest === null },
    element('span', {}, 'Begin between'),
    field('earliest'),
    'and',
    field('latest'),
  );
}

/**
 * A button that gives way to the fields that it shows.
 * @param {string} label
 * @param {string} ariaLabel
 * @param {HTMLElement} fields
 */
function opener(label, ariaLabel, fields) {
  const open = button(
    label,
    () => {
      [open.hidden, fields.hidden] = [true, false];
      fields.querySelector('input')?.focus();
    },
    'link',
  );
  open.ariaLabel = ariaLabel;
  return open;
}
