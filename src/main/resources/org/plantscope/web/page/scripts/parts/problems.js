/** @import { Problem } from "../types.js" */

import { badge } from "../dom.js";
import { table } from "./table.js";

/**
 * Errors first, and otherwise in the workbook's order.
 * @param {Problem[]} problems
 */
export function problemTable(problems) {
  const errors = problems.filter((problem) => problem.severity === "error");
  return table({
    title: "Problems",
    style: "problems",
    rows: [...errors, ...problems.filter((problem) => problem.severity !== "error")],
    columns: [
      { header: "Where", cell: place },
      { header: "Kind", cell: (problem) => (problem.severity === "error" ? badge("Must fix", "bad") : warning()) },
      { header: "What to know or do", cell: (problem) => problem.message },
    ],
    search: { label: "Find a sheet, cell or word", text: (problem) => `${place(problem)} ${problem.message}` },
  });
}

function warning() {
  return badge("Check", "warning");
}

/** @param {Problem} problem */
function place({ sheet, cell }) {
  return [sheet, cell].filter(Boolean).join("!") || "Whole file";
}
