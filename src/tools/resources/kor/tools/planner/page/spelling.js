// The ways in which a name may be typed, as lower-case words without accents or punctuation.

/** @type {Record<string, string>} Letters that Unicode does not take apart. */
// prettier-ignore
const PLAIN = {
  ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ð: 'd', þ: 'th', ħ: 'h', ı: 'i', ς: 'σ',
};

/** @type {Record<string, string>} */
const SPELT_OUT = { ä: 'ae', ö: 'oe', ü: 'ue', ø: 'oe', å: 'aa', đ: 'dj' };

const APOSTROPHES = /['’‘`´ʼʻ]/g;

/** @type {[RegExp, string][]} What a name has, and what may be typed in its place. */
const ALTERNATIVES = [
  [APOSTROPHES, ' '],
  [/\b(?:sainte?|sankt)\b/g, 'st'],
  [/\bst\b(?=.{2})/g, 'saint'],
  [/\bst\b(?=.{2})/g, 'sankt'],
  [/\broad\b/g, 'rd'],
  [/&/g, ' and '],
];

/** @param {string} text */
export function folded(text) {
  let plain = text.replace(APOSTROPHES, '');
  if (/[^ -~]/.test(plain)) plain = plain.normalize('NFKD').replace(/\p{M}/gu, '');
  return plain
    .toLowerCase()
    .replace(/[ßæœøłđðþħıς]/g, (letter) => PLAIN[letter])
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
}

/**
 * The text folded, and with "ü" as "ue" and "str." as "strasse". Both have the same words.
 * @param {string} text
 */
export function readings(text) {
  const lower = text.normalize().toLowerCase();
  const long = lower
    .replace(/[äöüøåđ]/g, (letter) => SPELT_OUT[letter])
    .replace(/str(?=[. ,])/g, 'strasse');
  return long === lower ? [folded(lower)] : [folded(lower), folded(long)];
}

/** @param {string} name */
export function spellings(name) {
  const lower = name.toLowerCase();
  const all = readings(name);
  for (const [pattern, typed] of ALTERNATIVES) {
    const other = lower.replace(pattern, typed);
    if (other !== lower) all.push(folded(other));
  }
  return all;
}
