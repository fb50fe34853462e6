/** @import { Choice, Stop, Town } from './types.js' */

const DAY_MINUTES = 24 * 60;

/** @param {number} value */
export function number(value) {
  const digits = value < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 };
  return value.toLocaleString('en', digits);
}

/** @param {number} minutes */
export function duration(minutes) {
  const whole = Math.round(minutes);
  if (whole === 0 && minutes > 0) return 'under 1 min';
  if (whole < 60) return `${whole} min`;
  return `${number(Math.floor(whole / 60))} h${whole % 60 === 0 ? '' : ` ${whole % 60} min`}`;
}

/** @param {number} metres */
export function distance(metres) {
  return metres < 995 ? `${Math.round(metres / 10) * 10} m` : `${(metres / 1000).toFixed(1)} km`;
}

/**
 * @param {number} score
 * @param {Town} town
 */
export function budget(score, town) {
  return town.timed ? duration(score) : `budget ${number(score)}`;
}

/**
 * @param {number} score
 * @param {Town} town
 */
export function objective(score, town) {
  return `${town.objective} ${number(score)}`;
}

/**
 * The town's wall clock, so many minutes into a trip. The browser's time zone plays no part.
 * @param {string} startAt
 * @param {number} minutes
 */
export function clock(startAt, minutes) {
  const [hour, minute] = startAt.slice(11).split(':').map(Number);
  const total = hour * 60 + minute + Math.round(minutes);
  const days = Math.floor(total / DAY_MINUTES);
  const time = new Date((total % DAY_MINUTES) * 60_000).toISOString().slice(11, 16);
  return days === 0 ? time : `${time} +${days}d`;
}

/**
 * Such as "on Tuesday at 10:00".
 * @param {string} startAt
 */
export function moment(startAt) {
  const day = new Date(`${startAt}Z`).toLocaleDateString('en', {
    weekday: 'long',
    timeZone: 'UTC',
  });
  return `on ${day} at ${startAt.slice(11)}`;
}

/**
 * OpenStreetMap writes `fast_food`.
 * @param {string} word
 */
export function keyword(word) {
  return word.replaceAll('_', ' ');
}

/**
 * What to call a place that has no name.
 * @param {string} kind
 */
export function unnamed(kind) {
  return ['cash', 'atm'].includes(kind) ? 'Cash machine' : `Unnamed ${keyword(kind)}`;
}

/** @param {Choice[]} any */
export function choices(any) {
  return any.map(({ name, place }) => (place ? name : keyword(name))).join(' or ');
}

/** @param {Stop} stop */
export function stopName(stop) {
  return choices(stop.choices) + (stop.count > 1 ? ` × ${stop.count}` : '');
}
