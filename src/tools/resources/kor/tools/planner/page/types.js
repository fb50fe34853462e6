// The shapes that the modules share. Only the type checker reads this file.

/**
 * @typedef {object} Town What the graph offers.
 * @property {string} title
 * @property {string} objective the name of the score that routes minimise
 * @property {boolean} timed whether the budget counts minutes
 * @property {boolean} usualStays whether places have a stay of their own
 * @property {string | null} hoursProperty
 * @property {boolean} stairs
 * @property {string} credit
 * @property {string | null} creditLink
 * @property {string | null} tiles
 */

/** @typedef {{lat: number, lng: number}} Location */

/** @typedef {Location & {name: string, kinds: string[]}} Place */

/** @typedef {{keyword: string, places: number}} Keyword */

/**
 * @typedef {object} Stop A kind of place to visit.
 * @property {string} keyword
 * @property {number | null} stay null for the place's usual one
 * @property {number} count
 * @property {boolean} optional
 */

/**
 * @typedef {object} Trip What the user asks for.
 * @property {Location | null} start
 * @property {Location | null} end null for a round trip
 * @property {Stop[]} stops
 * @property {number | null} budget null for no limit
 * @property {string | null} startAt null to ignore opening hours
 * @property {boolean} noStairs
 * @property {boolean} ordered
 */

/**
 * @typedef {object} Visit A stop of a route, at a real place.
 * @property {Location} location
 * @property {string} name
 * @property {string} keyword
 * @property {number} item the index of its stop in the query
 * @property {number} arrival the budget spent on arriving
 * @property {number} wait
 * @property {number} stay
 * @property {string | null} hours null where they are unknown
 */

/**
 * @typedef {object} Route
 * @property {string} id its name in the address: `best`, `other-1` or `curve-1`
 * @property {Location[]} line
 * @property {Visit[]} visits
 * @property {number} objective
 * @property {number} budget
 * @property {boolean} optimal
 * @property {string | null} stoppedBy
 * @property {string[]} warnings
 * @property {string} geoJson
 * @property {string} cypher the script that gave it
 */

/**
 * @typedef {object} Explanation Why there is no route.
 * @property {string | null} reason
 * @property {string | null} message
 * @property {number | null} minimumBudget
 * @property {Record<string, string[]>} suggestions
 * @property {string[]} warnings
 * @property {string} cypher
 */

export {};
