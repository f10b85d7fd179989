// What a result gains when all the waste is placed. docs/json.md describes every field.

/**
 * @typedef {object} Flows
 * @property {string} wasteTreated
 * @property {string} wasteCapacity
 * @property {string} [unit]
 * @property {string} [currency]
 * @property {"listed" | "plants" | "pooled"} origin
 * @property {string} yardstick
 * @property {{name: string, unit?: string}[]} builtIn
 */

/**
 * @typedef {object} Treatment
 * @property {number} waste
 * @property {number} capacity
 * @property {Load[]} loads
 * @property {string[]} paused
 * @property {{source: string, plant: string, quantity: number, cost: number, distance?: number}[]} shipments
 * @property {{source: string, quantity: number}[]} toOutlets
 * @property {{name: string, quantity: number, most?: number}[]} outlets
 * @property {Record<string, number>} totals
 * @property {{totals?: Record<string, number>, unplaced?: number}} [doingNothing]
 * @property {{scenario: string, capacity?: number, totals?: Record<string, number>}} [comparedWith]
 */

/** @typedef {{plant: string, load: number, capacity: number, leastLoad: number, upgrade?: string}} Load */
/** @typedef {Treatment & {year: number, lastYear: number, label: string, capacityDoingNothing?: number}} Year */
/** @typedef {{plan?: number, doingNothing?: number, comparedWith?: number, difference?: number, change?: number}} Contrast */
/** @typedef {"running" | "upgraded" | "paused" | "closed" | "not built"} State */
/** @typedef {{plant: string, sentence?: string, years: {state: State, load?: number}[]}} Life */

/**
 * @typedef {object} WholePlan
 * @property {string} headline
 * @property {(Contrast & {name: string, inAllYears?: number})[]} costLines
 * @property {Contrast} costTotal
 * @property {string} costBasis
 * @property {number} netCost
 * @property {string[]} [cashNotes]
 * @property {string} [notCompared]
 * @property {(Contrast & {name: string, fromOutlets?: Contrast, perUnitTreated?: Contrast})[]} compared
 * @property {string} [figureBasis]
 * @property {{plant: string}[]} steps
 * @property {{plant: string, year?: number, sentence: string}[]} [diversions]
 * @property {BusinessCase[]} [businessCases]
 * @property {string} [spareCapacityNote]
 * @property {Life[]} [timeline]
 * @property {PlanMap} [map]
 */

/** @typedef {import("./types.js").Scenario & Treatment & WholePlan} FlowPlan */
/** @typedef {{plant: string, work: string, year?: number, cost: number, sentence: string}} BusinessCase */

/**
 * @typedef {object} PlanMap
 * @property {string} title
 * @property {string} description
 * @property {string[]} notes
 * @property {Picture} picture
 * @property {Picture[]} legend
 */

/** @typedef {{width: number, height: number, marks: Mark[]}} Picture */
/** @typedef {(Paint & {path: string}) | (Paint & {x: number, y: number, radius: number}) | Lettering} Mark */
/** @typedef {{text: string, x: number, y: number, width: number, height: number, size: number, fill: string}} Lettering */

/**
 * @typedef {object} Paint
 * @property {string} [fill]
 * @property {string} [line]
 * @property {number} [lineWidth]
 * @property {number} [lineOpacity]
 * @property {boolean} [dashed]
 * @property {string} [hint]
 */

export {};
