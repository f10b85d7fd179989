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

/**
 * @typedef {object} Result
 * @property {string[]} summary
 * @property {string[]} [lead]
 * @property {string[]} [cautions]
 * @property {import("./flow-types.js").Flows} [flows]
 * @property {TradeOff} [tradeOff]
 * @property {{scenario: string, because: string, sentence: string}} [leading]
 * @property {Measure[]} measures
 * @property {string} mainOutput
 * @property {Plant[]} plants
 * @property {Scenario[]} scenarios
 * @property {Problem[]} problems
 * @property {PeriodScore[]} [history]
 * @property {Trends} [trends]
 * @property {{summary: string[], scores: OtherScore[], suspects: {message: string}[]}} [moreScores]
 * @property {{summary: string[], meaning: string, caution: string}} [scoreRanges]
 * @property {{summary: string[], draws: number, scenarios: Stability[]}} [uncertainty]
 */

/**
 * @typedef {object} Measure
 * @property {string} name
 * @property {string} role
 * @property {string} [unit]
 * @property {"total" | "average"} combinedAs
 * @property {number} [today]
 */

/**
 * @typedef {object} Plant
 * @property {string} name
 * @property {string} status
 * @property {number} rank
 * @property {boolean} efficient
 * @property {number} [efficiency]
 * @property {number} [strictEfficiency]
 * @property {number} [shareOpen]
 * @property {string} [note]
 * @property {{name: string}[]} [peers]
 * @property {number} [radialInput]
 * @property {number} [radialOutput]
 * @property {number} [scaleEfficiency]
 * @property {string} [size]
 * @property {number} [superEfficiency]
 * @property {number} [slacksBased]
 * @property {number} [crossEfficiency]
 * @property {{corrected: number, low: number, high: number}} [bootstrap]
 * @property {string} [moreScoresNote]
 * @property {string} [disagreement]
 * @property {{lowest: number, highest: number, bestRank: number, worstRank: number}} [scoreRange]
 */

/**
 * @typedef {object} Scenario
 * @property {string} name
 * @property {"optimal" | "best found" | "no plan found" | "impossible"} status
 * @property {string} inShort
 * @property {string[]} summary
 * @property {string[]} [lead]
 * @property {string[]} [cautions]
 * @property {string} [headline]
 * @property {string[]} [notes]
 * @property {string[]} [notReversed]
 * @property {import("./flow-types.js").Year[]} [years]
 * @property {string} [explanation]
 * @property {string[]} [remedies]
 * @property {import("./sections/try-it.js").Chosen} [yourPlan] only for the plan that the planner chose
 * @property {string[]} [open]
 * @property {Decision[]} [decisions]
 * @property {Goal[]} [goals]
 * @property {Delivery[]} [deliveries]
 * @property {{scenario: string}} [comparedWith]
 * @property {number} [outputKept]
 * @property {Record<string, number>} [emissionsCut]
 */

/**
 * @typedef {object} Goal
 * @property {string} name
 * @property {string} measure
 * @property {string} aim
 * @property {number} priority
 * @property {number} [target] none for one that asks for the least or the most
 * @property {boolean} [proven]
 * @property {number} result
 * @property {number} miss
 */

/** @typedef {{summary: string[], lead?: string[], cautions?: string[]}} Account */
/** @typedef {{demand: number, received: number, cost: number, budget?: number}} Delivery */

/**
 * @typedef {object} Decision
 * @property {string} plant
 * @property {"open" | "closed" | "built" | "not built"} action
 * @property {"firm" | "on merit" | "not checked"} basis
 * @property {string} reason
 * @property {string} [doubt]
 * @property {string} [inShort]
 * @property {Reversal} [ifReversed]
 */

/** @typedef {{closeness: number, proven: boolean, sentence: string}} Reversal */

/**
 * @typedef {object} Curve
 * @property {[string, string]} measures
 * @property {[string, string]} units
 * @property {{values: [number, number], proven: boolean, sentence: string, inShort: string}[]} points
 * @property {{name: string, values: [number, number]}[]} scenarios
 * @property {{values: [number, number]}} [doingNothing]
 */

/** @typedef {Account & Curve} TradeOff */

/**
 * @typedef {object} Trends
 * @property {string[]} summary
 * @property {string} meaning
 * @property {string[]} cautions
 * @property {string[]} closingButImproving
 * @property {FleetPeriod[]} periods
 */

/** @typedef {{strictChange?: number, productivityChange?: number, catchUp?: number, frontierShift?: number}} Change */
/** @typedef {{label: string, plants: number, sinceStart?: Change}} FleetPeriod */
/** @typedef {{efficiency?: number, strictEfficiency?: number, note?: string}} Scores */
/** @typedef {{name: string, period: string} & Scores & Change} PeriodScore */

/**
 * @typedef {object} OtherScore
 * @property {"radialInput" | "radialOutput" | "scaleEfficiency" | "superEfficiency" | "slacksBased" | "crossEfficiency"} field
 * @property {string} title
 * @property {string} meaning
 */

/**
 * @typedef {object} Stability
 * @property {string} name a scenario's
 * @property {{name: string, shareOpen: number, samplingError: number, closeCall: boolean}[]} [plants]
 */

/**
 * @typedef {object} Problem
 * @property {"error" | "warning"} severity
 * @property {string} [sheet]
 * @property {string} [cell]
 * @property {string} message
 */

export {};
