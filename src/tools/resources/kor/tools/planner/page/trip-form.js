// The form that describes a trip. It offers only what the town's graph can answer.

import { combobox } from './combobox.js';
import { byId, inputById, numberIn, onTime } from './dom.js';

import { rounded } from './geometry.js';
import { stopList } from './stop-list.js';
import { endAt } from './trip.js';

/** @import { Location, Town, Trip } from './types.js' */
/** @import { Gazetteer } from './gazetteer.js' */
/** @import { End } from './trip-map.js' */

/** @type {End[]} */
const ENDS = ['start', 'end'];

const ANYWHERE = 'Anywhere';

/**
 * @param {Town} town
 * @param {Gazetteer} names
 * @param {object} on
 * @param {(change: Partial<Trip>) => void} on.change
 * @param {(end: End, location: Location) => void} on.find
 * @param {(outing: Trip['outing']) => void} on.outing
 * @param {(end: End) => void} on.aim the field of an end was clicked
 */
export function tripForm(town, names, on) {
  const form = byId('trip');
  const budget = inputById('budget');
  const startAt = inputById('start-at');
  const noStairs = inputById('no-stairs');
  const ordered = inputById('ordered');
  const holiday = inputById('holiday');
  const outing = /** @type {HTMLSelectElement} */ (byId('outing'));
  const pace = /** @type {HTMLSelectElement} */ (byId('pace'));
  const more = /** @type {HTMLDetailsElement} */ (byId('more'));
  const stops = stopList(town, names, (changed) => on.change({ stops: changed }));

  byId('start-at-field').hidden = outing.hidden = more.hidden = !town.timed;
  byId('holiday-field').hidden = !town.hoursProperty;
  byId('no-stairs-field').hidden = !town.stairs;
  byId('budget-name').textContent = town.timed ? 'Budget in minutes' : 'Budget';
  form.inert = false;

  form.addEventListener('submit', (event) => event.preventDefault());
  budget.addEventListener('input', () => on.change({ budget: numberIn(budget) }));
  onTime(startAt, (time) => on.change({ startAt: time }));
  outing.addEventListener('change', () => on.outing(/** @type {Trip['outing']} */ (outing.value)));
  pace.addEventListener('change', () => on.change({ pace: pace.value }));
  holiday.addEventListener('change', () => on.change({ holiday: holiday.checked }));
  noStairs.addEventListener('change', () => on.change({ noStairs: noStairs.checked }));
  ordered.addEventListener('change', () => on.change({ ordered: ordered.checked }));
  byId('round-trip').addEventListener('click', () => {
    on.change({ end: null, endAnywhere: false });
    byId('end').focus();
  });

  const anywhere = {
    label: ANYWHERE,
    detail: 'at the last stop',
    choose: () => on.change({ end: null, endAnywhere: true }),
  };
  for (const end of ENDS) {
    const input = inputById(end);
    combobox(input, (text) => [
      ...(end === 'end' && outing.value !== 'stroll' && mayMeanAnywhere(text, input)
        ? [anywhere]
        : []),
      ...names.find(text).map((place) => ({
        label: place.name,
        detail: place.detail,
        choose: () => on.find(end, rounded(place)),
      })),
    ]);
    input.addEventListener('focus', () => input.select());
    input.addEventListener('click', () => on.aim(end));
    input.addEventListener('blur', () => {
      if (input.value === '' && input.defaultValue !== '') on.change(endAt(end, null));
      // Text that led to no choice would misname the end.
      else input.value = input.defaultValue;
    });
  }

  return {
    /**
     * @param {Trip} trip
     * @param {boolean} whole whether to overwrite fields that are only half filled in
     */
    show(trip, whole) {
      for (const end of ENDS) {
        const location = trip[end];
        const none = end === 'end' && trip.endAnywhere ? ANYWHERE : '';
        inputById(end).value = inputById(end).defaultValue = location
          ? names.nameOf(location)
          : none;
      }
      byId('round-trip').hidden = trip.end === null && !trip.endAnywhere;
      outing.value = trip.outing;
      byId('ordered-field').hidden = trip.outing === 'sights';
      stops.show(trip.stops);
      if (whole || numberIn(budget) !== trip.budget) budget.value = String(trip.budget ?? '');
      if (whole || (startAt.value || null) !== trip.startAt) startAt.value = trip.startAt ?? '';
      noStairs.checked = trip.noStairs;
      ordered.checked = trip.ordered;
      holiday.checked = trip.holiday;
      pace.value = trip.pace;
      more.open ||= trip.holiday || trip.pace !== 'balanced';
    },

    /** What is wrong with the first field that cannot be read. */
    problem() {
      const input = [...form.querySelectorAll('input')].find((each) => !each.validity.valid);
      const name = input?.ariaLabel ?? input?.labels?.[0].textContent?.trim();
      return input ? `${name}: ${input.validationMessage}` : null;
    },
  };
}

/**
 * @param {string} text
 * @param {HTMLInputElement} input
 */
function mayMeanAnywhere(text, input) {
  const isBegun = text.length > 2 && ANYWHERE.toLowerCase().startsWith(text.toLowerCase());
  return isBegun || text === '' || text === input.defaultValue;
}
