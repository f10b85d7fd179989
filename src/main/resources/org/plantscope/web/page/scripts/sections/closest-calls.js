/** @import { Decision, Result, Reversal, Scenario } from "../types.js" */
/** @import { Section } from "./all.js" */

import { badge, html } from "../dom.js";
import { oneScenario } from "../parts/one-scenario.js";
import { table } from "../parts/table.js";
import { capitalised, whole } from "../words.js";

/**
 * What each decision is worth.
 * @param {Result} result
 * @returns {Section | undefined}
 */
export function closestCalls(result) {
  const planned = result.scenarios.filter((scenario) => scenario.decisions);
  if (!planned.some((scenario) => reversed(scenario).length > 0)) {
    return undefined;
  }
  return {
    title: "Closest calls",
    sentence:
      "The scenario is solved again with one plant's decision reversed, and the others free to change. " +
      "The closest call comes first and the clearest last; equally close calls share a place.",
    parts: oneScenario(result, planned, (scenario) => {
      const rows = reversed(scenario);
      const notes = scenario.notReversed ?? (rows.length > 0 ? [] : ["No decision of this scenario was reversed."]);
      return [rows.length > 0 && calls(rows), ...notes.map((note) => html("p", { class: "note after" }, note))];
    }),
  };
}

/** @param {Scenario} scenario */
function reversed({ decisions = [] }) {
  return decisions
    .flatMap(({ ifReversed, ...decision }) => (ifReversed ? [{ ...decision, ...ifReversed }] : []))
    .sort((one, other) => one.closeness - other.closeness);
}

/** @param {(Decision & Reversal)[]} rows */
function calls(rows) {
  return table({
    title: "Decisions from the closest call to the clearest",
    style: "sentences",
    rows,
    search: { label: "Find a plant", text: (row) => row.plant },
    columns: [
      { header: "Plant", cell: (row) => `${whole(row.closeness)}. ${row.plant}` },
      { header: "Decision", cell: (row) => capitalised(row.inShort ?? row.action) },
      {
        header: "If it were reversed",
        cell: ({ sentence, proven }) =>
          html("span", {}, sentence, !proven && " ", !proven && badge("Not proven", "warning")),
      },
    ],
  });
}
