/** @import { Result } from "../types.js" */
/** @import { Point } from "../charts/scatter.js" */
/** @import { Section } from "./all.js" */

import { MOST_SERIES, scatterChart } from "../charts/scatter.js";
import { caution } from "../dom.js";
import { flowPlans } from "../parts/one-scenario.js";
import { table } from "../parts/table.js";
import { fleetTitle, list, matters, PRECISION, percent } from "../words.js";

/**
 * @param {Result} result
 * @returns {Section | undefined}
 */
export function keptAndCut(result) {
  const emissions = result.measures
    .filter((measure) => measure.role === "emission")
    .map((measure) => measure.name)
    .filter((name) => result.scenarios.some(({ emissionsCut = {} }) => Object.hasOwn(emissionsCut, name)))
    .slice(0, MOST_SERIES);
  const points = outcomes(result, emissions);
  // With flows, one plan's figures are all under Cost and emissions.
  if (points.length < (result.flows ? 2 : 1)) {
    return undefined;
  }
  const named = yardstickScenario(result);
  const yardstick = named === undefined ? "doing nothing in its scenario" : `“${named}”`;
  const kept = `${fleetTitle(result, result.mainOutput)} kept`;
  const series = emissions.map((emission) => `${fleetTitle(result, emission)} cut`);
  const cuts = series.map((header, index) => ({
    header,
    numeric: true,
    cell: (/** @type {Point} */ point) => percent(point.ys[index]),
  }));
  return {
    title: "Kept and cut",
    sentence:
      `What each plan keeps and cuts, against ${result.flows ? yardstick : "today's fleet"}. ` +
      "Higher and further right is better; a cut below zero is a rise. Scenarios with the same figures share a point.",
    parts: [
      ...warning(result),
      scatterChart(`${kept} against emissions cut`, {
        across: { title: kept, includes: 1, format: percent },
        up: { title: "Emissions cut", includes: 0, format: percent },
        series,
        points,
      }),
      table({
        title: "What each plan keeps and cuts",
        rows: points,
        columns: [
          { header: "Scenario", cell: (point) => point.name },
          { header: kept, numeric: true, cell: (point) => percent(point.x) },
          ...cuts,
        ],
      }),
    ],
  };
}

/**
 * How a cut can flatter.
 * @param {Result} result
 */
function warning(result) {
  if (!result.flows) {
    const closes = result.scenarios.some(({ decisions = [] }) => decisions.some(({ action }) => action === "closed"));
    return closes
      ? [caution("A closed plant's waste is not placed, so part of a cut may only be waste not treated.")]
      : [];
  }
  const sendsAway = flowPlans(result)
    .flatMap((plan) => (plan.years ?? [plan]).flatMap((row) => row.outlets))
    .some(({ quantity }) => quantity > 0);
  return sendsAway
    ? [caution("What waste emits at an outlet counts only if the Outlets sheet gives a figure for it.")]
    : [];
}

/**
 * One for each different outcome. With flows, the same plants can run at different loads.
 * @param {Result} result
 * @param {string[]} emissions
 * @returns {Point[]}
 */
function outcomes(result, emissions) {
  /** @type {Map<string, Omit<Point, "name"> & {names: string[]}>} */
  const byFigures = new Map();
  for (const { name, outputKept, emissionsCut = {} } of result.scenarios) {
    const cuts = new Map(Object.entries(emissionsCut));
    if (
      name !== yardstickScenario(result) &&
      outputKept !== undefined &&
      emissions.some((emission) => cuts.has(emission))
    ) {
      const ys = emissions
        .map((emission) => cuts.get(emission))
        .map((cut) => (cut === undefined || matters(cut) ? cut : 0));
      const figures = [outputKept, ...ys].map((share) => share && Math.round(share / PRECISION)).join();
      byFigures.set(figures, {
        names: [...(byFigures.get(figures)?.names ?? []), name],
        x: matters(outputKept - 1) ? outputKept : 1,
        ys,
      });
    }
  }
  return [...byFigures.values()].map(({ names, x, ys }) => ({ name: list(names, 2), x, ys }));
}

/**
 * It has no point of its own, as it alone is compared with doing nothing.
 * @param {Result} result
 */
function yardstickScenario(result) {
  return result.scenarios.find((scenario) => scenario.comparedWith)?.comparedWith?.scenario;
}
