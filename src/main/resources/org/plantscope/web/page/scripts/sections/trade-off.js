/** @import { Result } from "../types.js" */
/** @import { Point } from "../charts/scatter.js" */
/** @import { Section } from "./all.js" */

import { MOST_SERIES, scatterChart } from "../charts/scatter.js";
import { table } from "../parts/table.js";
import { list, percent } from "../words.js";

/**
 * @param {Result} result
 * @returns {Section | undefined}
 */
export function tradeOff(result) {
  const emissions = result.measures
    .filter((measure) => measure.role === "emission" && measure.today)
    .slice(0, MOST_SERIES)
    .map((measure) => measure.name);
  const points = outcomes(result, emissions);
  if (points.length === 0 || emissions.length === 0) {
    return undefined;
  }
  const kept = `${title(result, result.mainOutput)} kept`;
  const series = emissions.map((emission) => `${title(result, emission)} cut`);
  const cuts = series.map((header, index) => ({
    header,
    numeric: true,
    cell: (/** @type {Point} */ point) => percent(point.ys[index]),
  }));
  return {
    title: "Kept and cut",
    sentence:
      "What each plan keeps and cuts, against today's fleet. Higher and further right is better; " +
      "a cut below zero is a rise. Scenarios that open the same plants share a point.",
    parts: [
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
 * One for each different set of open plants.
 * @param {Result} result
 * @param {string[]} emissions
 * @returns {Point[]}
 */
function outcomes(result, emissions) {
  /** @type {Map<string, Omit<Point, "name"> & {names: string[]}>} */
  const byOpenPlants = new Map();
  for (const { name, open, outputKept, emissionsCut = {} } of result.scenarios) {
    const cuts = new Map(Object.entries(emissionsCut));
    if (outputKept !== undefined && emissions.some((emission) => cuts.has(emission))) {
      const plants = JSON.stringify(open);
      const names = [...(byOpenPlants.get(plants)?.names ?? []), name];
      byOpenPlants.set(plants, { names, x: outputKept, ys: emissions.map((emission) => cuts.get(emission)) });
    }
  }
  return [...byOpenPlants.values()].map(({ names, x, ys }) => ({ name: list(names, 2), x, ys }));
}

/**
 * @param {Result} result
 * @param {string} name a measure's
 */
function title(result, name) {
  const isRate = result.measures.some((measure) => measure.name === name && measure.combinedAs === "average");
  return isRate ? `Average ${name}` : name;
}
