// The document that the service makes of a result. DocumentJson and MapJson write it.

/** @typedef {{topic: string, scenario?: string}} Address */
/** @typedef {Address & {parts: Part[]}} Section */
/** @typedef {{maps: PlanMap[], marks: Mark[]}} Atlas */

/**
 * Its address is that of the section to show first. A name tells it from other results of the same workbook.
 * @typedef {Address & Atlas & {name?: string, sections: Section[]}} Report
 */

/** @typedef {Text | Line | Ahead | Table | Chart | {kind: "map", map: number} | Chooser | WhatIf} Part */
/** @typedef {{kind: "heading" | "headline" | "plain" | "note" | "caution", text?: string}} Text */
/** @typedef {{kind: "line", label: Cell, text?: string}} Line */
/** @typedef {{kind: "ahead", heading: string, text: string}} Ahead */
/** @typedef {{kind: "chooser", text: string, options: {title: string, parts: Part[]}[]}} Chooser */
/** @typedef {string | {text?: string, tone?: string, bold?: boolean, link?: Address}} Cell */

/**
 * @typedef {object} Table
 * @property {"table"} kind
 * @property {{header?: string, content: "labels" | "sentences" | "figures"}[]} columns
 * @property {Cell[][]} rows
 * @property {number} rowCount more than there are rows, if only the workbook has them all
 */

/**
 * @typedef {object} Chart
 * @property {"chart"} kind
 * @property {string} text its title
 * @property {"bars" | "ranges" | "filled" | "columns" | "columns-under-line" | "lines" | "scatter" | "curve"} plot
 * @property {string} axis
 * @property {Series} across
 * @property {Series[]} series
 * @property {Series} [names] of the points of a scatter
 */

/**
 * @typedef {object} Series
 * @property {string} name
 * @property {number} from the row of its first point
 * @property {boolean} percent
 * @property {{text?: string, value?: number}[]} points
 */

/**
 * @typedef {object} WhatIf
 * @property {"what-if"} kind
 * @property {string} text the label of the button that undoes every switch
 * @property {string} [scenario] none for the one that leads
 * @property {string[]} plants
 * @property {string[]} open in the scenario's plan
 * @property {string[]} switched
 * @property {number} [map]
 * @property {number} [switchedMap]
 */

/**
 * @typedef {object} PlanMap
 * @property {string} title
 * @property {string} description
 * @property {string[]} notes
 * @property {Picture} picture
 * @property {Picture[]} legend
 * @property {{plant: string, x: number, y: number, radius: number}[]} [spots]
 */

/** @typedef {{width: number, height: number, marks: (Mark | number)[]}} Picture A number is a place in the atlas. */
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
