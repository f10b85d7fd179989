/** @import { Column } from "../parts/table.js" */
/** @import { Result, TradeOff } from "../types.js" */
/** @import { Section } from "./all.js" */

import { curveChart } from "../charts/curve.js";
import { badge, html, subsection } from "../dom.js";
import { account } from "../parts/account.js";
import { table } from "../parts/table.js";
import { amounts, labelled } from "../words.js";

/**
 * The curve that the setting Trade-off asks for.
 * @param {Result} result
 * @returns {Section | undefined}
 */
export function tradeOff({ tradeOff: curve, flows }) {
  if (!curve) {
    return undefined;
  }
  const yardstick = flows ? "Doing nothing" : "Today's fleet";
  return {
    title: "Trade-off",
    parts: [...account(curve), ...(curve.points.length > 0 ? details(curve, yardstick) : [])],
  };
}

/**
 * @param {TradeOff} tradeOff
 * @param {string} yardstickName
 */
function details({ measures, units, points, scenarios, doingNothing }, yardstickName) {
  /** @type {[string, string]} */
  const axes = [labelled(measures[0], units[0]), labelled(measures[1], units[1])];
  const curve = points.map((point, index) => ({ ...point, name: `Plan ${index + 1}` }));
  const yardstick = doingNothing && { ...doingNothing, name: yardstickName };
  const others = [...(yardstick ? [yardstick] : []), ...scenarios];
  /** @type {Column<{name: string, values: number[]}>[]} */
  const columns = [
    { header: "Plan", cell: (point) => point.name },
    ...axes.map((header, index) => {
      const figure = amounts([...curve, ...others].map(({ values }) => values[index]));
      return { header, numeric: true, cell: (/** @type {{values: number[]}} */ { values }) => figure(values[index]) };
    }),
  ];
  /** @param {(typeof curve)[number]} point */
  const step = ({ sentence, inShort, proven }) =>
    html(
      "span",
      {},
      html("span", { class: "step" }, sentence),
      html("span", { class: "note" }, ` ${inShort} `),
      !proven && badge("Not proven", "warning"),
    );
  return [
    curveChart(`${measures[0]} against ${measures[1]}`, { axes, curve, yardstick, scenarios }),
    table({
      title: "The plans on the curve",
      style: "sentences",
      rows: curve,
      columns: [...columns, { header: "The step from the plan before", cell: step }],
    }),
    ...(others.length > 0
      ? subsection("To compare", undefined, table({ title: "Plans to compare with the curve", rows: others, columns }))
      : []),
  ];
}
