/** @import { Column } from "../parts/table.js" */
/** @import { Plant, Result, Stability } from "../types.js" */
/** @import { Section } from "./all.js" */

import { rangeChart } from "../charts/bars.js";
import { badge, bullets, html } from "../dom.js";
import { BY_PLANT, table } from "../parts/table.js";
import { percent, score, whole } from "../words.js";
import { byRank } from "./scores.js";

/**
 * @param {Result} result
 * @returns {Section | undefined}
 */
export function uncertainty(result) {
  const found = result.uncertainty;
  if (!found) {
    return undefined;
  }
  return {
    title: "Uncertainty",
    sentence:
      "In a draw, each figure of each plant is moved up or down at random, and the study is solved again. " +
      "A share of the draws could be off by the sampling error beside it.",
    parts: [bullets(found.summary), ...(found.draws > 0 ? details(result, found.scenarios) : [])],
  };
}

/**
 * @param {Result} result
 * @param {Stability[]} scenarios
 */
function details(result, scenarios) {
  const plants = byRank(result);
  const open = result.scenarios.some((scenario) => scenario.years) ? "Open at the end" : "Open";
  const chances = scenarios.flatMap((scenario) => scenario.plants ?? []);
  const close = new Set(chances.filter((chance) => chance.closeCall).map((chance) => chance.name));
  const ranges = plants.flatMap(({ name, scoreRange }) => (scoreRange ? { name, ...scoreRange } : []));
  return [
    ...rangeChart("Each plant's lowest and highest strict efficiency in the draws", ranges),
    table({
      title: "Every plant over the draws",
      rows: plants,
      search: BY_PLANT,
      ...(close.size > 0 && { filter: { label: "Only close calls", keeps: (plant) => close.has(plant.name) } }),
      columns: [
        { header: "Plant", cell: (plant) => plant.name },
        { header: "Lowest", numeric: true, cell: (plant) => score(plant.scoreRange?.lowest) },
        { header: "Highest", numeric: true, cell: (plant) => score(plant.scoreRange?.highest) },
        { header: "Ranks", numeric: true, cell: ranks },
        ...scenarios.map((scenario) => scenarioColumn(scenario, open)),
      ],
    }),
  ];
}

/** @param {Plant} plant */
function ranks({ scoreRange }) {
  return scoreRange ? [...new Set([scoreRange.bestRank, scoreRange.worstRank])].map(whole).join("–") : "";
}

/**
 * @param {Stability} scenario
 * @param {string} open how the header starts
 * @returns {Column<Plant>}
 */
function scenarioColumn({ name, plants = [] }, open) {
  const byPlant = new Map(plants.map((chance) => [chance.name, chance]));
  return {
    header: `${open} in “${name}”`,
    numeric: true,
    cell: (plant) => {
      const chance = byPlant.get(plant.name);
      if (!chance) {
        return "no plan";
      }
      return html(
        "span",
        { class: "chance" },
        chance.closeCall && badge("close call", "warning"),
        ` ${percent(chance.shareOpen)} `,
        html("small", {}, `±${percent(chance.samplingError)}`),
      );
    },
  };
}
