/** @import { Problem } from "../types.js" */

import { badge, html } from "../dom.js";
import { count } from "../words.js";
import { table } from "./table.js";

/**
 * What stands in the way of an answer.
 * @param {Problem[]} problems
 * @param {string} remedy
 */
export function problemSection(problems, remedy) {
  const errors = problems.filter((problem) => problem.severity === "error").length;
  return html(
    "section",
    { class: "card", id: "problems" },
    html("h2", {}, errors > 0 ? `${count(errors, "thing")} to fix` : "Worth checking"),
    errors > 0 && html("p", {}, `Nothing has been scored or planned yet. ${remedy}`),
    problemTable(problems),
  );
}

/**
 * Errors first, and otherwise in the workbook's order.
 * @param {Problem[]} problems
 */
function problemTable(problems) {
  const errors = problems.filter((problem) => problem.severity === "error");
  return table({
    title: "Problems",
    style: "stacked",
    rows: [...errors, ...problems.filter((problem) => problem.severity !== "error")],
    columns: [
      { header: "Where", cell: place },
      { header: "Kind", cell: (problem) => (problem.severity === "error" ? badge("Must fix", "bad") : warning()) },
      { header: "What to know or do", content: "sentences", cell: (problem) => problem.message },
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
