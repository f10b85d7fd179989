// What the page reads from the service. docs/http.md and docs/json.md describe every field.

/**
 * @typedef {object} About
 * @property {string} version
 * @property {number} maxFileBytes
 * @property {Example[]} examples
 */

/**
 * @typedef {object} Example
 * @property {string} name
 * @property {string} fileName
 * @property {string} story
 */

/**
 * @typedef {object} Job
 * @property {string} id
 * @property {"queued" | "running" | "done" | "needs fixing" | "failed" | "cancelled"} state
 * @property {string} fileName
 * @property {string} submitted
 * @property {number} progress
 * @property {string} [step]
 * @property {string} [message]
 */

/** @typedef {import("./document/earlier.js").EarlierResult & {document?: import("./document/types.js").Report}} Result */

/**
 * @typedef {object} Problem
 * @property {"error" | "warning"} severity
 * @property {string} [sheet]
 * @property {string} [cell]
 * @property {string} message
 */

export {};
