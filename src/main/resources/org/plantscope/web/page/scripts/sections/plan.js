/** @import { FlowPlan } from "../flow-types.js" */
/** @import { Goal, Result } from "../types.js" */
/** @import { Section } from "./all.js" */

import { mapFigure } from "../charts/map.js";
import { badge, bullets, html, subsection } from "../dom.js";
import { loadTable } from "../parts/loads.js";
import { flowPlans, oneScenario } from "../parts/one-scenario.js";
import { shipments } from "../parts/shipments.js";
import { table } from "../parts/table.js";
import { amount, list, unitOf, whole, withUnit } from "../words.js";

/**
 * Where a plan sends the waste.
 * @param {Result} result
 * @returns {Section | undefined}
 */
export function plan(result) {
  const plans = flowPlans(result);
  if (plans.length === 0) {
    return undefined;
  }
  return {
    title: "The plan",
    parts: oneScenario(result, plans, (chosen) => [
      // With one scenario, the Summary has just said this.
      ...(result.scenarios.length > 1
        ? [html("p", { class: "headline" }, chosen.headline), chosen.cautions && bullets(chosen.cautions, "cautions")]
        : []),
      chosen.map && mapFigure(chosen.map),
      ...loads(chosen, result),
      ...diversions(chosen),
      ...extremes(chosen, result),
      result.flows?.origin !== "pooled" && shipments(chosen, result),
    ]),
  };
}

/**
 * @param {FlowPlan} plan
 * @param {Result} result
 */
function loads(plan, result) {
  const year = plan.years?.at(-1)?.label;
  const note = [
    "Each bar is a load, inside the capacity.",
    plan.loads.some(({ leastLoad }) => leastLoad > 0) && "The dark mark is the least load at which the plant can run.",
    plan.paused.length > 0 && `Standing still for an upgrade: ${list(plan.paused, 5)}.`,
  ];
  return subsection(
    year ? `Loads in ${year}` : "Loads",
    note.filter(Boolean).join(" "),
    loadTable(plan, result.flows?.unit),
  );
}

/** @param {FlowPlan} plan */
function diversions({ diversions: rows = [], years }) {
  if (rows.length === 0) {
    return [];
  }
  return subsection(
    "Where closed plants' waste goes",
    "Waste is traced by source: what a source no longer sends to the plant is shared among the places to which it now " +
      `sends more.${years ? " Each is for the first year in which the plant is closed." : ""}`,
    table({
      title: "Where closed plants' waste goes",
      style: "sentences",
      rows,
      search: { label: "Find a plant", text: (row) => row.plant },
      columns: [
        { header: "Plant", cell: ({ plant, year }) => (year ? `${plant} (${year})` : plant) },
        { header: "Its waste", cell: (row) => row.sentence },
      ],
    }),
  );
}

/**
 * The goals that ask for the least or the most.
 * @param {FlowPlan} plan
 * @param {Result} result
 */
function extremes({ goals = [], years }, result) {
  const rows = goals.filter((goal) => goal.target === undefined).sort((one, other) => one.priority - other.priority);
  if (rows.length === 0) {
    return [];
  }
  const note = [
    goals.some((goal) => goal.priority !== rows[0]?.priority) &&
      "Each is the best that can be had without giving way on an earlier priority.",
    years && "Figures are added up over all the years; Net cost alone is discounted.",
  ];
  return subsection(
    "Least and most",
    note.filter(Boolean).join(" "),
    table({
      title: "Goals that ask for the least or the most",
      style: "sentences",
      rows,
      columns: [
        { header: "Goal", cell: (goal) => goal.name },
        { header: "Asks for", cell: (goal) => `The ${goal.aim} ${goal.measure}` },
        { header: "Priority", numeric: true, cell: (goal) => whole(goal.priority) },
        {
          header: "Reached",
          numeric: true,
          cell: (goal) => withUnit(amount(goal.result), unitOf(result, goal.measure)),
        },
        { header: "Best possible?", cell: proof },
      ],
    }),
  );
}

/** @param {Goal} goal */
function proof({ proven }) {
  return proven ? badge("Proven", "good") : badge("Not proven", "warning");
}
