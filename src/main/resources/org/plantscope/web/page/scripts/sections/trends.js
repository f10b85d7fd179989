/** @import { Column } from "../parts/table.js" */
/** @import { FleetPeriod, PeriodScore, Result } from "../types.js" */
/** @import { Section } from "./all.js" */

import { barChart, longest } from "../charts/bars.js";
import { bullets, caution, html } from "../dom.js";
import { BY_PLANT, table } from "../parts/table.js";
import { change, score, whole } from "../words.js";

const PARTS = /** @type {const} */ ([
  ["Strict change", "strictChange"],
  ["Productivity change", "productivityChange"],
  ["Catch-up", "catchUp"],
  ["Frontier shift", "frontierShift"],
]);

/**
 * @param {Result} result
 * @returns {Section | undefined}
 */
export function trends({ trends: found, history = [], plants }) {
  if (!found) {
    return undefined;
  }
  const flagged = new Set(found.closingButImproving);
  const candidates = new Set(plants.filter(({ status }) => status === "candidate").map(({ name }) => name));
  const latest = new Map(history.map((row) => [row.name, row]));
  const bars = plants
    .flatMap(({ name }) => {
      const index = latest.get(name)?.strictChange;
      return index === undefined ? [] : { name, value: index - 1, label: change(index), strong: index > 1 };
    })
    .sort((one, other) => other.value - one.value);
  const shown = longest(bars);
  const title =
    shown.length < bars.length
      ? `The ${whole(shown.length)} largest of the latest changes in productivity (strict change)`
      : "Each plant's latest change in productivity (strict change)";
  return {
    title: "Trends",
    sentence: found.meaning,
    parts: [
      bullets(found.summary),
      ...found.cautions.map(caution),
      ...(shown.length > 0 ? [barChart(title, shown, Math.max(0.01, ...shown.map((bar) => bar.value)))] : []),
      ...fleet(
        found.periods,
        history.filter(({ name }) => candidates.has(name)),
      ),
      html("h3", {}, "Every plant in every period"),
      table({
        title: "Scores by plant and period",
        style: "wordy",
        rows: history,
        search: BY_PLANT,
        ...(flagged.size > 0 && {
          filter: { label: "Only plants marked for closing but improving", keeps: (row) => flagged.has(row.name) },
        }),
        columns: historyColumns(),
      }),
    ],
  };
}

/**
 * @param {FleetPeriod[]} periods
 * @param {PeriodScore[]} unbuilt the candidates' scores, which a period's count of plants takes in
 */
function fleet(periods, unbuilt) {
  const candidates = (/** @type {FleetPeriod} */ { label }) => unbuilt.filter((row) => row.period === label).length;
  /** @type {Column<FleetPeriod>[]} */
  const counts = [{ header: "Plants", numeric: true, cell: (period) => whole(period.plants - candidates(period)) }];
  if (unbuilt.length > 0) {
    counts.push({ header: "Candidates, not built", numeric: true, cell: (period) => whole(candidates(period)) });
  }
  const title = `The average plant since ${periods[0]?.label}`;
  const changes = PARTS.map(([header, field]) => ({
    header,
    numeric: true,
    cell: (/** @type {FleetPeriod} */ period) => change(period.sinceStart?.[field]),
  }));
  return [
    html("h3", {}, title),
    table({
      title,
      rows: periods,
      columns: [{ header: "Period", cell: (period) => period.label }, ...counts, ...changes],
    }),
  ];
}

/** @returns {Column<PeriodScore>[]} */
function historyColumns() {
  return [
    { header: "Plant", cell: (row) => row.name },
    { header: "Period", numeric: true, cell: (row) => row.period },
    ...PARTS.map(([header, field]) => ({
      header,
      numeric: true,
      cell: (/** @type {PeriodScore} */ row) => change(row[field]),
    })),
    { header: "Efficiency", numeric: true, cell: (row) => score(row.efficiency) },
    { header: "Strict efficiency", numeric: true, cell: (row) => score(row.strictEfficiency) },
    { header: "Note", cell: (row) => row.note ?? "" },
  ];
}
