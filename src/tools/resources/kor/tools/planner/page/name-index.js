// Finds the things whose names fit some typed words, and says how well.

import { readings, spellings } from './spelling.js';

/**
 * @typedef {object} Named
 * @property {string[]} names its own name first
 * @property {string} context words that narrow a search, but find nothing alone
 * @property {number} worth
 */

/** @typedef {string[][]} Words Each word of a search, in each of its readings. */

/**
 * @template T
 * @typedef {{item: T, name: string, score: number}} Match Its own name if that fits, or another.
 */

// Worth decides among equal fits, and lifts only a far worthier thing over a better fit.
const WHOLE_NAME = 100;
const WHOLE_WORDS = 82;
const BEGINNINGS = 72;
const WITH_CONTEXT = -30;
const INSIDE_WORDS = 35;
const SAME_START = 5;
const OTHER_NAME = -4;
const FULL_WORTH = 25;

/** Shorter pieces of the Latin alphabet are inside too many words. */
const TOO_SHORT = /^(?:[a-z]{1,2}|\d+)$/;

/**
 * @param {string} text
 * @returns {Words}
 */
export function wordsOf(text) {
  const [plain, long = plain] = readings(text).map((reading) => reading.split(' '));
  return plain[0] === '' ? [] : plain.map((word, i) => [...new Set([word, long[i] ?? word])]);
}

/**
 * @template {Named} T
 * @param {T[]} items
 */
export function nameIndex(items) {
  /** @type {Map<string, string>} Many things share their context. */
  const contexts = new Map();
  const contextOf = (/** @type {T} */ { context }) => {
    const known = contexts.get(context) ?? ` ${readings(context).join(' ')} `;
    contexts.set(context, known);
    return known;
  };
  const rows = items.map((item) => {
    const keys = item.names.flatMap((name, order) =>
      spellings(name).map((key) => ({ name, order, key: ` ${key} `, joined: joined(key) })),
    );
    const all = keys.map((key) => `${key.key}${key.joined}`).join('');
    return { item, keys, all, context: contextOf(item) };
  });

  /**
   * @param {Words} words
   * @param {number} most
   * @param {(item: T) => boolean} [wanted]
   * @returns {Match<T>[]} the best first
   */
  return function search(words, most, wanted = () => true) {
    if (words.length === 0) return [];
    const query = compile(words);
    /** @type {Match<T>[]} */
    const best = [];
    for (const { item, keys, all, context } of rows) {
      if (!mayFit(query, all, context) || !wanted(item)) continue;
      let [score, name, ownFits] = [0, '', false];
      for (const key of keys) {
        const fit = fitOf(query, key.key, key.joined, context);
        // Of two names that fit alike, the shorter has less that was not asked for.
        const total = fit + (key.order > 0 ? OTHER_NAME : 0) - Math.min(1, key.key.length / 100);
        if (fit > 0 && total > score) [score, name] = [total, key.name];
        ownFits ||= fit > 0 && key.order === 0;
      }
      if (score === 0) continue;
      score += FULL_WORTH * item.worth;
      if (best.length === most && score <= best[most - 1].score) continue;
      const after = best.findIndex((match) => match.score < score);
      best.splice(after < 0 ? best.length : after, 0, {
        item,
        name: ownFits ? item.names[0] : name,
        score,
      });
      best.length = Math.min(best.length, most);
    }
    return best;
  };
}

/** @param {string} key */
function joined(key) {
  return key.replaceAll(' ', '');
}

/** @param {Words} words */
function compile(words) {
  return {
    words: words.map((forms) => ({
      forms,
      beginnings: forms.map((form) => ` ${form}`),
      wholes: forms.map((form) => ` ${form} `),
      insides: forms.filter((form) => !TOO_SHORT.test(form)),
    })),
    joined: [0, -1].map((reading) => words.map((forms) => forms.at(reading)).join('')),
  };
}

/**
 * @param {string} text
 * @param {string[]} pieces
 */
function hasAny(text, pieces) {
  for (const piece of pieces) if (text.includes(piece)) return true;
  return false;
}

/**
 * A quick test that most things fail.
 * @param {ReturnType<typeof compile>} query
 * @param {string} names
 * @param {string} context
 */
function mayFit({ words }, names, context) {
  if (words.length === 1) {
    return hasAny(names, words[0].insides) || hasAny(names, words[0].beginnings);
  }
  for (const { forms, beginnings } of words) {
    if (!hasAny(names, forms) && !hasAny(context, beginnings)) return false;
  }
  return true;
}

/**
 * @param {ReturnType<typeof compile>} query
 * @param {string} key a name's words, each between spaces
 * @param {string} joinedKey the same without spaces, since "Monte-Carlo" is also typed as one word
 * @param {string} context
 * @returns {number} 0 if it does not fit
 */
function fitOf(query, key, joinedKey, context) {
  if (query.joined.includes(joinedKey)) return WHOLE_NAME;
  const sameStart = query.joined.some((typed) => joinedKey.startsWith(typed));
  let [fit, inName, letters, begunInContext] = [WHOLE_WORDS, 0, 0, 0];
  for (const { wholes, beginnings, insides } of query.words) {
    const whole = wholes.find((word) => key.includes(word));
    if (whole) letters += whole.length - 2;
    else if (hasAny(key, beginnings)) fit = Math.min(fit, BEGINNINGS);
    else if (hasAny(context, beginnings)) {
      if (!hasAny(context, wholes)) begunInContext++;
      continue;
    } else if (hasAny(key, insides)) fit = INSIDE_WORDS;
    else return sameStart ? BEGINNINGS : 0;
    inName++;
  }
  if (sameStart) return Math.max(fit, BEGINNINGS) + SAME_START;
  if (inName === 0) return 0;
  if (fit === WHOLE_WORDS && letters === joinedKey.length) fit = WHOLE_NAME - 1;
  return inName < query.words.length ? Math.max(10, fit + WITH_CONTEXT - begunInContext) : fit;
}
