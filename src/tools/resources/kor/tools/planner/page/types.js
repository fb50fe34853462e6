// The shapes that the modules share. Only the type checker reads this file.

/**
 * @typedef {object} Town What the graph offers.
 * @property {string} title
 * @property {string} objective the name of the score that routes minimise
 * @property {string} objectiveMeaning
 * @property {boolean} rated whether places have a worth and usual hours
 * @property {boolean} timed whether the budget counts minutes
 * @property {boolean} usualStays whether places have a stay of their own
 * @property {string | null} hoursProperty
 * @property {boolean} stairs
 * @property {string} credit
 * @property {string | null} creditLink
 * @property {string | null} tiles
 */

/** @typedef {{lat: number, lng: number}} Location */

/** @typedef {Location & {id: string, name: string, kinds: string[], names?: string[] | null, address?: string | null, worth?: number | null, wheelchair?: string | null}} Place */

/** @typedef {{keyword: string, places: number}} Keyword */

/**
 * @typedef {object} Choice A kind of place, or one place.
 * @property {string} name
 * @property {(Location & {id: string}) | null} place null for a kind
 */

/**
 * @typedef {object} Stop Something to visit.
 * @property {Choice[]} choices of which any one will do
 * @property {number | null} stay null for the place's usual one
 * @property {number} count
 * @property {boolean} optional
 * @property {string | null} earliest the time of day from which the stay may begin
 * @property {string | null} latest
 */

/**
 * @typedef {object} Trip What the user asks for.
 * @property {'stops' | 'sights' | 'stroll'} outing whether the time that the stops leave is saved,
 *   filled with sights, or walked
 * @property {Location | null} start
 * @property {Location | null} end null for a round trip, or with `endAnywhere`
 * @property {boolean} endAnywhere
 * @property {Stop[]} stops
 * @property {number | null} budget null for no limit
 * @property {string | null} startAt null to ignore opening hours
 * @property {boolean} holiday
 * @property {boolean} noStairs
 * @property {boolean} ordered
 * @property {string} pace `pleasant`, `balanced` or `quick`
 */

/**
 * @typedef {object} Way A relationship of a route.
 * @property {string | null} name its own, or that of the street beside it
 * @property {number | null} minutes
 * @property {number | null} metres
 * @property {string[] | null} cautions
 */

/**
 * @typedef {object} Visit A stop of a route, at a real place.
 * @property {Location} location
 * @property {string} name
 * @property {string} keyword
 * @property {string} place its element id
 * @property {number} position how many ways lead up to it
 * @property {number} item the index of its stop in the query
 * @property {number} arrival the budget spent on arriving
 * @property {number} wait
 * @property {number} stay
 * @property {string | null} hours null where they are unknown
 * @property {string | null} usualHours those assumed where they are unknown
 * @property {string | null} wheelchair
 */

/**
 * @typedef {object} Route
 * @property {string} id its name in the address: `best`, `other-1` or `curve-1`
 * @property {Location[]} line
 * @property {Visit[]} visits
 * @property {Way[]} ways
 * @property {number} objective
 * @property {number} budget
 * @property {number} startSlack how much later it could start and still end at the same time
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
