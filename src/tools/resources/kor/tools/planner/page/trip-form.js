// The form that describes a trip. It offers only what the town's graph can answer.

import { combobox } from './combobox.js';
import { byId, inputById, numberIn } from './dom.js';
import * as format from './format.js';
import { rounded } from './geometry.js';
import { stopList } from './stop-list.js';

/** @import { Location, Town, Trip } from './types.js' */
/** @import { Gazetteer } from './gazetteer.js' */
/** @import { End } from './trip-map.js' */

/** @type {End[]} */
const ENDS = ['start', 'end'];

/**
 * @param {Town} town
 * @param {Gazetteer} names
 * @param {object} on
 * @param {(change: Partial<Trip>) => void} on.change
 * @param {(end: End, location: Location) => void} on.find
 * @param {(end: End) => void} on.aim the field of an end was clicked
 */
export function tripForm(town, names, on) {
  const form = byId('trip');
  const budget = inputById('budget');
  const startAt = inputById('start-at');
  const noStairs = inputById('no-stairs');
  const ordered = inputById('ordered');
  const stops = stopList(town, (changed) => on.change({ stops: changed }));

  byId('start-at-field').hidden = !town.timed;
  byId('no-stairs-field').hidden = !town.stairs;
  byId('budget-name').textContent = town.timed ? 'Budget in minutes' : 'Budget';
  form.inert = false;

  form.addEventListener('submit', (event) => event.preventDefault());
  budget.addEventListener('input', () => on.change({ budget: numberIn(budget) }));
  startAt.addEventListener('input', () => on.change({ startAt: startAt.value || null }));
  // Clearing the last part of a half-filled time changes no value, so it sends no input event.
  startAt.addEventListener('keyup', (event) => {
    if (['Backspace', 'Delete'].includes(event.key)) on.change({ startAt: startAt.value || null });
  });
  noStairs.addEventListener('change', () => on.change({ noStairs: noStairs.checked }));
  ordered.addEventListener('change', () => on.change({ ordered: ordered.checked }));
  byId('round-trip').addEventListener('click', () => {
    on.change({ end: null });
    byId('end').focus();
  });

  for (const end of ENDS) {
    const input = inputById(end);
    combobox(input, (text) =>
      names.find(text).map((place) => ({
        label: place.name,
        detail: format.keyword(place.kinds[0] ?? ''),
        choose: () => on.find(end, rounded(place)),
      })),
    );
    input.addEventListener('focus', () => input.select());
    input.addEventListener('click', () => on.aim(end));
    input.addEventListener('blur', () => {
      if (input.value === '' && input.defaultValue !== '') on.change({ [end]: null });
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
        inputById(end).value = inputById(end).defaultValue = location ? names.nameOf(location) : '';
      }
      byId('round-trip').hidden = trip.end === null;
      stops.show(trip.stops);
      if (whole || numberIn(budget) !== trip.budget) budget.value = String(trip.budget ?? '');
      if (whole) startAt.value = trip.startAt ?? '';
      noStairs.checked = trip.noStairs;
      ordered.checked = trip.ordered;
    },

    /** What is wrong with the first field that cannot be read. */
    problem() {
      const input = [...form.querySelectorAll('input')].find((each) => !each.validity.valid);
      const name = input?.ariaLabel ?? input?.labels?.[0].textContent?.trim();
      return input ? `${name}: ${input.validationMessage}` : null;
    },
  };
}
