/** @typedef {unknown[]} Scenery */

export {};
