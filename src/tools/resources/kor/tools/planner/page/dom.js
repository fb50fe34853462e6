// Names come from the data, and anyone can name a place in OpenStreetMap. So the page never parses
// markup: it builds elements, and a string given as a child always becomes text.

/** @typedef {Node | string | false | null} Child False and null are left out. */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {Child[]} children
 */
export function element(tag, properties = {}, ...children) {
  const node = document.createElement(tag);
  Object.assign(node, properties);
  fill(node, ...children);
  return node;
}

/**
 * An element of SVG or another kind of XML.
 * @param {string} namespace
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {Child[]} children
 */
export function xmlElement(namespace, tag, attributes = {}, ...children) {
  const node = document.createElementNS(namespace, tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, String(value));
  fill(node, ...children);
  return node;
}

/**
 * @param {Element} parent
 * @param {Child[]} children
 */
export function fill(parent, ...children) {
  parent.replaceChildren(...children.filter((child) => child !== false && child !== null));
}

/**
 * @param {string} label
 * @param {() => void} onclick
 */
export function button(label, onclick, className = '') {
  return element('button', { type: 'button', className, onclick }, label);
}

/** @param {string} id */
export function byId(id) {
  const found = document.getElementById(id);
  if (!found) throw new Error(`The page has no #${id}.`);
  return found;
}

/** @param {string} id */
export function inputById(id) {
  return /** @type {HTMLInputElement} */ (byId(id));
}

/** @param {HTMLInputElement} input */
export function numberIn(input) {
  return input.value === '' ? null : input.valueAsNumber;
}

/**
 * @param {HTMLInputElement} input of a time, with or without a date
 * @param {(time: string | null) => void} onChange
 */
export function onTime(input, onChange) {
  input.addEventListener('input', () => onChange(input.value || null));
  // Clearing the last part of a half-filled time changes no value, so it sends no input event.
  input.addEventListener('keyup', (event) => {
    if (['Backspace', 'Delete'].includes(event.key)) onChange(input.value || null);
  });
}
