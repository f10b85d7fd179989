/** @import { Column } from "../parts/table.js" */
/** @import { OtherScore, Plant, Result } from "../types.js" */
/** @import { Section } from "./all.js" */

import { rangeChart } from "../charts/bars.js";
import { bullets, caution, html } from "../dom.js";
import { BY_PLANT, table } from "../parts/table.js";
import { score } from "../words.js";
import { byRank } from "./scores.js";

/**
 * @param {Result} result
 * @returns {Section | undefined}
 */
export function moreScores(result) {
  const found = result.moreScores;
  if (!found) {
    return undefined;
  }
  const plants = byRank(result);
  const meanings = found.scores.flatMap(({ title, meaning }) => [html("dt", {}, title), html("dd", {}, meaning)]);
  return {
    title: "More scores",
    sentence: "These are second opinions. Ranks and plans follow strict efficiency alone.",
    parts: [
      bullets(found.summary),
      ...found.suspects.map((suspect) => caution(suspect.message)),
      html("dl", {}, ...meanings),
      ...rangeChart("Each plant's lowest and highest score over the methods (1 is best)", plants.flatMap(range)),
      table({
        title: "Every plant by every method",
        style: "wordy",
        rows: plants,
        search: BY_PLANT,
        ...(plants.some(isDisputed) && {
          filter: { label: "Only plants on which the methods differ widely", keeps: isDisputed },
        }),
        columns: [
          { header: "Plant", cell: (plant) => plant.name },
          { header: "Strict efficiency", numeric: true, cell: (plant) => score(plant.strictEfficiency) },
          ...found.scores.flatMap(columns),
          ...(plants.some(note) ? [{ header: "Note", cell: note }] : []),
        ],
      }),
    ],
  };
}

/**
 * @param {OtherScore} method
 * @returns {Column<Plant>[]}
 */
function columns({ title, field }) {
  /** @type {Column<Plant>} */
  const figure = { header: title, numeric: true, cell: (plant) => score(plant[field]) };
  return field === "scaleEfficiency"
    ? [figure, { header: "Size", numeric: true, cell: (plant) => plant.size ?? "" }]
    : [figure];
}

/**
 * On one scale from 0 to 1, as the methods are compared for disagreement.
 * @param {Plant} plant
 */
function range({ name, strictEfficiency, radialInput, radialOutput, superEfficiency, slacksBased, crossEfficiency }) {
  const outputScore = radialOutput && 1 / radialOutput;
  const all = [strictEfficiency, radialInput, outputScore, superEfficiency, slacksBased, crossEfficiency]
    .filter((value) => value !== undefined)
    .map((value) => Math.min(1, value));
  return all.length === 0 ? [] : [{ name, lowest: Math.min(...all), highest: Math.max(...all) }];
}

/** @param {Plant} plant */
function note(plant) {
  return [plant.disagreement, plant.moreScoresNote].filter(Boolean).join(" ");
}

/** @param {Plant} plant */
function isDisputed(plant) {
  return plant.disagreement !== undefined;
}
