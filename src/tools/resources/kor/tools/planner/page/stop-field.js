// A field that turns what is typed into a stop: a kind, a meal, a named place, or "this or that".

import { fetchKeywords } from './api.js';
import { combobox } from './combobox.js';
import * as format from './format.js';
import { kindNamed, newStop } from './stops.js';

/** @import { Stop, Town } from './types.js' */
/** @import { Gazetteer } from './gazetteer.js' */

/** @typedef {{label: string, detail: string, stop: Stop}} Offer */

const MEALS = [
  { label: 'breakfast', kinds: ['cafe', 'bakery'], earliest: '07:30', latest: '10:30' },
  { label: 'lunch', kinds: ['restaurant'], earliest: '12:00', latest: '13:30' },
  { label: 'dinner', kinds: ['restaurant'], earliest: '18:30', latest: '20:30' },
];

/**
 * @param {HTMLInputElement} input
 * @param {Town} town
 * @param {Gazetteer} names
 * @param {(stop: Stop) => void} onChoose
 */
export function stopField(input, town, names, onChoose) {
  combobox(input, async (text) => {
    const parts = text.split(/\s+or\s+/i);
    // "Now or Never" may be a name.
    const isName =
      parts.length === 1 || names.findPlaces(text).some(({ name }) => isSame(name, text));
    const lists = await Promise.all(
      (isName ? [text] : parts).map((part) => offers(part, town, names)),
    );
    const before = lists.slice(0, -1).map(([likeliest]) => likeliest.stop);
    return lists[lists.length - 1].map(({ label, detail, stop }) => {
      const choices = [...before, stop].flatMap((each) => each.choices);
      return {
        label: before.length > 0 ? format.choices(choices) : label,
        detail,
        choose() {
          input.value = '';
          onChoose({ ...(before[0] ?? stop), choices });
        },
      };
    });
  });
}

/**
 * The likeliest first. There is at least one for any text.
 * @param {string} text
 * @param {Town} town
 * @param {Gazetteer} names
 * @returns {Promise<Offer[]>}
 */
async function offers(text, town, names) {
  const keywords = await fetchKeywords(text).catch(() => null);
  const kinds = (keywords ?? []).map(({ keyword, places }) => ({
    label: format.keyword(keyword),
    detail: places === 1 ? '1 place' : `${format.number(places)} places`,
    stop: newStop([kindNamed(keyword)], town),
  }));
  if (text === '') return kinds;

  const meals = MEALS.filter(({ label }) => town.timed && label.startsWith(text.toLowerCase())).map(
    ({ label, kinds: served, earliest, latest }) => ({
      label,
      detail: `${earliest} to ${latest}`,
      stop: { ...newStop(served.map(kindNamed), town), earliest, latest },
    }),
  );
  const places = names.findPlaces(text).map(({ id, name, lat, lng, detail, kinds: [kind] }) => ({
    label: name,
    detail,
    stop: newStop([{ name, place: { id: String(id), lat, lng } }], town, kind),
  }));
  const isTyped = (/** @type {Offer} */ { label }) => Number(isSame(label, text));
  const found = [...[...meals, ...kinds].sort((a, b) => isTyped(b) - isTyped(a)), ...places];
  if (found.length > 0) return found;
  // The search then says what is wrong, and which words are near this one.
  const detail = keywords ? 'no such place' : '';
  return [{ label: text, detail, stop: newStop([kindNamed(text)], town) }];
}

/**
 * @param {string} a
 * @param {string} b
 */
function isSame(a, b) {
  return a.localeCompare(b, 'en', { sensitivity: 'base' }) === 0;
}
