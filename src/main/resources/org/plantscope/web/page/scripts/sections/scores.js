/** @import { Plant, Result } from "../types.js" */
/** @import { Section } from "./all.js" */

import { bandChart, barChart, MOST_BARS } from "../charts/bars.js";
import { BY_PLANT, table } from "../parts/table.js";
import { list, PRECISION, score, whole } from "../words.js";

const BANDS = [
  "under 0.1",
  ...Array.from({ length: 9 }, (_, index) => `${(index + 1) / 10}–${(index + 2) / 10}`),
  "1 (efficient)",
];

/**
 * @param {Result} result
 * @returns {Section | undefined}
 */
export function scores(result) {
  const plants = byRank(result);
  return {
    title: "Scores",
    sentence:
      "A strict efficiency of 1 means that no blend of other plants does better. " +
      "The lower the score, the more there is to gain from the plants to learn from.",
    parts: [
      plants.length > MOST_BARS ? bands(plants) : bars(plants),
      table({
        title: "Scores by plant",
        style: "wordy",
        rows: plants,
        search: BY_PLANT,
        columns: [
          { header: "Plant", cell: (plant) => plant.name },
          { header: "Rank", numeric: true, cell: (plant) => whole(plant.rank) },
          { header: "Strict efficiency", numeric: true, cell: (plant) => score(plant.strictEfficiency) },
          { header: "Efficiency", numeric: true, cell: (plant) => score(plant.efficiency) },
          { header: "Plants to learn from", cell: teachers },
          ...(plants.some((plant) => plant.note) ? [{ header: "Note", cell: note }] : []),
        ],
      }),
    ],
  };
}

/** @param {Result} result */
export function byRank(result) {
  return [...result.plants].sort((one, other) => one.rank - other.rank);
}

/** @param {Plant[]} plants */
function bars(plants) {
  const each = plants.map(({ name, strictEfficiency, efficient }) => ({
    name,
    value: strictEfficiency ?? 0,
    label: strictEfficiency === undefined ? "no score" : score(strictEfficiency),
    strong: efficient,
  }));
  return barChart("How efficient each plant is (strict efficiency; 1 is best)", each, 1);
}

/** @param {Plant[]} plants */
function bands(plants) {
  const places = plants
    .flatMap((plant) => plant.strictEfficiency ?? [])
    .map((value) => Math.max(0, Math.min(10, Math.floor((value + PRECISION) * 10))));
  return bandChart("How efficient the plants are (strict efficiency; 1 is best)", BANDS, places);
}

/** @param {Plant} plant */
function teachers({ name, peers = [] }) {
  return list(
    peers.map((peer) => peer.name).filter((peer) => peer !== name),
    3,
  );
}

/** @param {Plant} plant */
function note(plant) {
  return plant.note ?? "";
}
