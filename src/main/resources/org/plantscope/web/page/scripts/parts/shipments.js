/** @import { FlowPlan } from "../flow-types.js" */
/** @import { Result } from "../types.js" */

import { html } from "../dom.js";
import { amounts, labelled } from "../words.js";
import { table } from "./table.js";

/**
 * The map's lines and triangles in figures, folded away until they are wanted.
 * @param {FlowPlan} plan
 * @param {Result} result
 */
export function shipments(plan, { flows }) {
  /** @type {{source: string, plant: string, quantity: number, cost?: number, distance?: number}[]} */
  const rows = [...plan.shipments, ...plan.toOutlets.map((sent) => ({ ...sent, plant: "Outlets" }))];
  rows.sort((one, other) => one.source.localeCompare(other.source) || other.quantity - one.quantity);
  /**
   * @param {string} header
   * @param {"quantity" | "distance" | "cost"} field
   */
  const column = (header, field) => {
    const figure = amounts(rows.map((row) => row[field]));
    return { header, numeric: true, cell: (/** @type {(typeof rows)[number]} */ row) => figure(row[field]) };
  };
  const year = plan.years?.at(-1)?.label;
  const title = `Who sends what where${year ? ` in ${year}` : ""}`;
  const all = table({
    title,
    style: "sentences",
    rows,
    search: { label: "Find a source or plant", text: (row) => `${row.source} ${row.plant}` },
    columns: [
      { header: "From", cell: (row) => row.source },
      { header: "To", cell: (row) => `→ ${row.plant}` },
      column(labelled("Waste", flows?.unit), "quantity"),
      column("Road distance (km)", "distance"),
      column(labelled("Haulage cost", flows?.currency), "cost"),
    ],
  });
  return html("details", { class: "more" }, html("summary", {}, title), all);
}
