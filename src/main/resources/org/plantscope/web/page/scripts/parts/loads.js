/** @import { FlowPlan } from "../flow-types.js" */

import { svg } from "../dom.js";
import { amounts, labelled, percent } from "../words.js";
import { BY_PLANT, table } from "./table.js";

/** @typedef {{name: string, load: number, capacity?: number | undefined, leastLoad?: number, style?: string}} Row */

/**
 * What each open plant and each outlet takes, against what it could.
 * @param {FlowPlan} plan
 * @param {string | undefined} unit
 */
export function loadTable({ loads, outlets, waste }, unit) {
  /** @type {Row[]} */
  const rows = [
    ...loads
      .map(({ plant, upgrade, ...load }) => ({ ...load, name: upgrade ? `${plant} (${upgrade})` : plant }))
      .sort((one, other) => other.load - one.load),
    ...outlets.map(({ name, quantity, most }) => ({
      name: `${name} (outlet)`,
      load: quantity,
      capacity: most,
      style: "outlet",
    })),
  ];
  const full = Math.max(...rows.map(({ load, capacity = 0, style }) => (style ? load : capacity)));
  const figure = amounts([full]);
  /** @type {Row} */
  const total = { name: "All the waste", load: waste };
  return table({
    title: "Each plant's load against its capacity",
    style: "loads",
    rows,
    total,
    search: BY_PLANT,
    columns: [
      { header: "Plant", cell: (row) => row.name },
      { header: labelled("Load", unit), numeric: true, cell: (row) => figure(row.load) },
      { header: labelled("Capacity", unit), numeric: true, cell: (row) => (row.capacity ? figure(row.capacity) : "") },
      { header: "Used", numeric: true, cell: ({ load, capacity }) => (capacity ? percent(load / capacity) : "") },
      { header: "Load in capacity", cell: (row) => (row === total ? "" : gauge(row, full)) },
    ],
  });
}

/**
 * @param {Row} row
 * @param {number} full the quantity at the right edge
 */
function gauge({ load, capacity = 0, leastLoad = 0, style = "" }, full) {
  /** @param {number} quantity */
  const at = (quantity) => `${Math.min(100, (100 * quantity) / (full || 1))}%`;
  return svg(
    "svg",
    { class: "gauge", "aria-hidden": "true" },
    svg("rect", { width: at(capacity), height: "100%", class: "room" }),
    svg("rect", { width: at(load), height: "100%", class: `bar ${style}` }),
    leastLoad > 0 && svg("rect", { x: at(leastLoad), width: 2, height: "100%", class: "least" }),
  );
}
