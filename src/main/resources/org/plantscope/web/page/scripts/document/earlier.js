// Releases 1.0.0 and 1.1.0 stored no document. Their jobs get a short one here, and their workbooks have the rest.

/** @import { Problem } from "../types.js" */
/** @import { Part, PlanMap, Report, Section } from "./types.js" */

/** @typedef {{summary: string[], cautions?: string[]}} Account */
/** @typedef {{name: string, rank: number, strictEfficiency?: number, efficiency?: number, note?: string}} Plant */
/** @typedef {{plant: string, action: string, inShort?: string, basis: string, reason: string}} Decision */
/** @typedef {{name: string, decisions?: Decision[], explanation?: string, remedies?: string[], map?: PlanMap}} Scenario */
/** @typedef {Account & {plants: Plant[], scenarios: (Account & Scenario)[], problems: Problem[]}} EarlierResult */

/**
 * @param {EarlierResult} result
 * @returns {Report}
 */
export function earlierReport(result) {
  const maps = result.scenarios.flatMap(({ map }) => map ?? []);
  const warnings = result.problems.map(({ sheet, cell, message }) => [
    [sheet, cell].filter(Boolean).join("!"),
    message,
  ]);
  const scores = [...result.plants]
    .sort((one, other) => one.rank - other.rank)
    .map((plant) => [plant.name, `${plant.rank}`, score(plant.strictEfficiency), score(plant.efficiency), plant.note]);
  /** @type {Section[]} */
  const sections = [
    {
      topic: "Summary",
      parts: [
        ...sentences(result),
        { kind: "note", text: "An earlier version of Plantscope made this result. Download it to see every table." },
        ...table("Warnings", ["Where", "Warning"], warnings),
      ],
    },
    { topic: "Scores", parts: table("By rank", ["Plant", "Rank", "Strict efficiency", "Efficiency", "Note"], scores) },
    ...result.scenarios.map((scenario) => ({ topic: "Plans", scenario: scenario.name, parts: plan(scenario, maps) })),
  ];
  return { topic: "Summary", sections, maps, marks: [] };
}

/**
 * @param {Account & Scenario} scenario
 * @param {PlanMap[]} maps
 * @returns {Part[]}
 */
function plan({ decisions = [], explanation, remedies = [], map, ...account }, maps) {
  const rows = decisions.map((each) => [each.plant, each.inShort ?? each.action, each.basis, each.reason]);
  return [
    ...sentences({ ...account, summary: [...account.summary, ...(explanation ? [explanation] : []), ...remedies] }),
    { kind: "map", map: map ? maps.indexOf(map) : -1 },
    ...table("Decisions", ["Plant", "Decision", "Firm or on merit", "Why"], rows),
  ];
}

/**
 * @param {Account} account
 * @returns {Part[]}
 */
function sentences({ summary, cautions = [] }) {
  return summary.map((text, index) => ({
    kind: cautions.includes(text) ? "caution" : index === 0 ? "headline" : "plain",
    text,
  }));
}

/**
 * @param {string} heading
 * @param {string[]} headers the last is that of a sentence
 * @param {(string | undefined)[][]} cells
 * @returns {Part[]}
 */
function table(heading, headers, cells) {
  const rows = cells.map((row) => row.map((cell) => cell ?? ""));
  const columns = headers.map((header) => ({
    header,
    content: /** @type {"sentences" | "labels"} */ (header === headers.at(-1) ? "sentences" : "labels"),
  }));
  return rows.length === 0
    ? []
    : [
        { kind: "heading", text: heading },
        { kind: "table", columns, rows, rowCount: rows.length },
      ];
}

/**
 * Reads as 1 only when it is.
 * @param {number | undefined} value
 */
function score(value) {
  return value?.toFixed(value >= 0.9995 && value < 1 - 1e-6 ? 6 : 3) ?? "no score";
}
