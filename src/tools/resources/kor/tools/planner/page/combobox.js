// A text field with a list of suggestions, after the ARIA combobox pattern.

import { element, fill } from './dom.js';

/** @typedef {{label: string, detail: string, choose: () => void}} Suggestion */

/**
 * @param {HTMLInputElement} input
 * @param {(text: string) => Suggestion[] | Promise<Suggestion[]>} suggest
 */
export function combobox(input, suggest) {
  const list = element('ul', { id: `${input.id}-list`, role: 'listbox', hidden: true });
  list.ariaLabel = 'Suggestions';
  // A press on the list must not take the focus, which would close it before the click.
  list.addEventListener('mousedown', (event) => event.preventDefault());
  input.after(list);
  Object.assign(input, { role: 'combobox', ariaAutoComplete: 'list', ariaExpanded: 'false' });
  input.spellcheck = false;
  input.setAttribute('aria-controls', list.id);

  /** @type {Suggestion[]} */
  let suggestions = [];
  let active = 0;
  let latest = 0;
  let opening = Promise.resolve();

  async function open() {
    const turn = ++latest;
    const found = await suggest(input.value.trim());
    if (turn === latest) show(found);
  }

  function close() {
    latest++;
    show([]);
  }

  /** @param {Suggestion[]} found */
  function show(found) {
    suggestions = found;
    fill(list, ...found.map(option));
    list.hidden = found.length === 0;
    input.ariaExpanded = String(!list.hidden);
    input.removeAttribute('aria-activedescendant');
    if (!list.hidden) activate(0);
  }

  /**
   * @param {Suggestion} suggestion
   * @param {number} index
   */
  function option({ label, detail }, index) {
    const properties = { id: `${list.id}-${index}`, role: 'option', onclick: () => choose(index) };
    return element('li', properties, element('span', {}, label), element('small', {}, detail));
  }

  /** @param {number} index */
  function activate(index) {
    active = (index + suggestions.length) % suggestions.length;
    [...list.children].forEach((item, i) => (item.ariaSelected = String(i === active)));
    input.setAttribute('aria-activedescendant', list.children[active].id);
    list.children[active].scrollIntoView({ block: 'nearest' });
  }

  /** @param {number} index */
  function choose(index) {
    const chosen = suggestions[index];
    close();
    chosen?.choose();
  }

  input.addEventListener('input', () => (opening = open()));
  input.addEventListener('click', () => (opening = open()));
  input.addEventListener('blur', close);
  input.addEventListener('keydown', (event) => {
    if (event.isComposing) return;
    if (event.key === 'ArrowDown' || event.key === 'ArrowUp') {
      event.preventDefault();
      if (list.hidden) opening = open();
      else activate(active + (event.key === 'ArrowDown' ? 1 : -1));
    } else if (event.key === 'Enter') {
      event.preventDefault();
      // A quick typist is ahead of the suggestions.
      opening.then(() => choose(active));
    } else if (event.key === 'Escape') {
      close();
    }
  });
}
