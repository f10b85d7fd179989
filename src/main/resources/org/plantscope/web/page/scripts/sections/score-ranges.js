/** @import { Result } from "../types.js" */
/** @import { Section } from "./all.js" */

import { rangeChart } from "../charts/bars.js";
import { bullets, caution } from "../dom.js";
import { BY_PLANT, table } from "../parts/table.js";
import { score } from "../words.js";

/**
 * @param {Result} result
 * @returns {Section | undefined}
 */
export function scoreRanges(result) {
  const found = result.scoreRanges;
  if (!found) {
    return undefined;
  }
  const plants = result.plants
    .flatMap(({ name, radialInput, bootstrap }) => (bootstrap ? [{ name, radialInput, ...bootstrap }] : []))
    .sort((one, other) => other.corrected - one.corrected);
  const ranges = plants.map(({ name, low, high }) => ({ name, lowest: low, highest: high }));
  return {
    title: "Score ranges",
    sentence: found.meaning,
    parts: [
      bullets(found.summary),
      caution(found.caution),
      ...rangeChart("The 95% range of each plant's input score (1 is best)", ranges),
      table({
        title: "Every plant with a range",
        style: "wordy",
        rows: plants,
        search: BY_PLANT,
        columns: [
          { header: "Plant", cell: (plant) => plant.name },
          { header: "Input score", numeric: true, cell: (plant) => score(plant.radialInput) },
          { header: "Corrected score", numeric: true, cell: (plant) => score(plant.corrected) },
          { header: "Low", numeric: true, cell: (plant) => score(plant.low) },
          { header: "High", numeric: true, cell: (plant) => score(plant.high) },
        ],
      }),
    ],
  };
}
