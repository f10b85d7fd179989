/** @import { FlowPlan, Life, State, Year } from "../flow-types.js" */
/** @import { Result } from "../types.js" */
/** @import { Section } from "./all.js" */

import { MOST_SERIES } from "../charts/scatter.js";
import { stepChart } from "../charts/steps.js";
import { html, subsection } from "../dom.js";
import { flowPlans, oneScenario } from "../parts/one-scenario.js";
import { table } from "../parts/table.js";
import { amounts, capitalised, fleetTitle, labelled, unitOf } from "../words.js";

const NET_COST = "Net cost";

/** @type {Record<State, string>} */
const SIGNS = { running: "●", upgraded: "■", paused: "□", closed: "✕", "not built": "○" };

/**
 * @param {Result} result
 * @returns {Section | undefined}
 */
export function years(result) {
  const plans = flowPlans(result).filter((plan) => plan.years);
  if (plans.length === 0) {
    return undefined;
  }
  return {
    title: "Year by year",
    parts: oneScenario(result, plans, (plan) => [...timeline(plan, result), ...charts(plan, result)]),
  };
}

/**
 * @param {FlowPlan} plan
 * @param {Result} result
 */
function timeline({ timeline: lives = [], years: rows = [] }, result) {
  const figure = amounts(lives.flatMap((life) => life.years.map(({ load }) => load)));
  /** @param {Life} life */
  const firstChange = ({ years: states, sentence }) =>
    sentence
      ? Math.max(
          0,
          states.findIndex(({ state }) => state !== states[0]?.state),
        )
      : states.length;
  /** @param {Year} row */
  const toOutlets = (row) => row.outlets.reduce((sum, { quantity }) => sum + quantity, 0);
  /**
   * @param {string} plant
   * @param {(row: Year) => number} load
   */
  const sum = (plant, load) => ({ plant, years: rows.map((row) => ({ load: load(row) })) });
  /** @type {{plant: string, years: {state?: State, load?: number}[]}[]} */
  const lines = [
    ...[...lives].sort((one, other) => firstChange(one) - firstChange(other)),
    ...(rows.some((row) => toOutlets(row) > 0) ? [sum("To outlets", toOutlets)] : []),
  ];
  return subsection(
    "Timeline",
    `${labelled("Each plant's yearly load", result.flows?.unit)}. Plants that change come first, the earliest on top.`,
    table({
      title: "Timeline",
      style: "grid timeline",
      rows: lines,
      total: sum("All the waste", (row) => row.waste),
      search: { label: "Find a plant", text: (line) => line.plant },
      columns: [
        { header: "Plant", cell: (line) => line.plant },
        ...rows.map(({ label }, index) => ({
          header: label,
          cell: (/** @type {(typeof lines)[number]} */ line) => cell(line.years[index] ?? {}, figure),
        })),
      ],
    }),
  );
}

/**
 * @param {{state?: State, load?: number}} year
 * @param {(value: number) => string} figure
 */
function cell({ state, load }, figure) {
  return html(
    "span",
    { class: `state ${state?.replace(" ", "-") ?? ""}` },
    state && html("small", {}, html("span", { "aria-hidden": "true" }, `${SIGNS[state]} `), capitalised(state)),
    load !== undefined && ` ${figure(load)}`,
  );
}

/**
 * @param {FlowPlan} plan
 * @param {Result} result
 */
function charts({ years: rows = [], costLines, spareCapacityNote, comparedWith }, result) {
  const yardstick = comparedWith?.scenario ?? "Doing nothing";
  const others = rows.map((row) => row.comparedWith ?? row.doingNothing);
  const priced = costLines.length > 0 && result.flows?.builtIn.some(({ name }) => name === NET_COST);
  const emissions = result.measures.filter(({ role }) => role === "emission").map(({ name }) => name);
  const capacity = stepChart("Capacity against waste", result.flows?.unit ?? "", rows, [
    { name: "Capacity in this plan", values: rows.map((row) => row.capacity) },
    {
      name: yardstick,
      values: rows.map((row) => (comparedWith ? row.comparedWith?.capacity : row.capacityDoingNothing)),
    },
    { name: "Waste to treat", values: rows.map((row) => row.waste) },
  ]);
  const measures = [...(priced ? [NET_COST] : []), ...emissions.slice(0, MOST_SERIES)].map((name) =>
    stepChart(fleetTitle(result, name), unitOf(result, name) ?? "", rows, [
      { name: "This plan", values: rows.map((row) => row.totals[name]) },
      { name: yardstick, values: others.map((other) => other?.totals?.[name]) },
    ]),
  );
  const note = [
    "Each figure is for one year, and is not discounted.",
    others.some((other) => !other?.totals) &&
      `${yardstick} has no cost or emissions where it has no room for the waste, or time ran out.`,
    spareCapacityNote,
  ];
  return subsection(
    comparedWith ? `Against “${yardstick}”` : "Against doing nothing",
    note.filter(Boolean).join(" "),
    html("div", { class: "pairs" }, capacity, ...measures),
  );
}
