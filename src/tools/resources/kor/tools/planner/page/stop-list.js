// The trip's stops, and the field that adds one.

import { fetchKeywords } from './api.js';
import { combobox } from './combobox.js';
import { button, byId, element, fill, inputById, numberIn } from './dom.js';
import * as format from './format.js';
import { withStop } from './trip.js';

/** @import { Stop, Town } from './types.js' */

/**
 * @param {Town} town
 * @param {(stops: Stop[]) => void} onChange
 */
export function stopList(town, onChange) {
  const adder = inputById('add-stop');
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
   * @param {Stop} stop
   * @param {number} index
   */
  function row(stop, index) {
    const name = format.keyword(stop.keyword);
    const edit = (/** @type {Partial<Stop>} */ change) => {
      stops = stops.map((each, i) => (i === index ? { ...each, ...change } : each));
      onChange(stops);
    };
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
    return element(
      'li',
      {},
      element('strong', {}, format.stopName(stop)),
      remove,
      element(
        'div',
        {},
        town.timed && element('label', {}, 'Stay', stay, 'min'),
        element('label', { className: 'check' }, optional, 'Optional'),
      ),
    );
  }

  /** @param {number} index */
  function removeOne(index) {
    onChange(
      stops
        .map((stop, i) => (i === index ? { ...stop, count: stop.count - 1 } : stop))
        .filter((stop) => stop.count > 0),
    );
    byId('stops').focus();
  }

  /** @param {string} keyword */
  function add(keyword) {
    adder.value = '';
    onChange(withStop(stops, keyword, town));
  }

  combobox(adder, async (text) => {
    const keywords = await fetchKeywords(text).catch(() => null);
    if (!keywords?.length) {
      // The search then says what is wrong, and which words are near this one.
      const detail = keywords ? 'no such place' : '';
      return text === '' ? [] : [{ label: text, detail, choose: () => add(text) }];
    }
    const isTyped = (/** @type {string} */ word) =>
      Number(format.keyword(word).localeCompare(text, 'en', { sensitivity: 'base' }) === 0);
    return keywords
      .sort((a, b) => isTyped(b.keyword) - isTyped(a.keyword))
      .map(({ keyword, places }) => ({
        label: format.keyword(keyword),
        detail: places === 1 ? '1 place' : `${format.number(places)} places`,
        choose: () => add(keyword),
      }));
  });

  return { show };
}
