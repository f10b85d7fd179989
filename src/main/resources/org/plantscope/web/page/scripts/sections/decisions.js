/** @import { Column } from "../parts/table.js" */
/** @import { Decision, Plant, Result, Scenario } from "../types.js" */
/** @import { Section } from "./all.js" */

import { html } from "../dom.js";
import { arrowKeys } from "../parts/arrow-keys.js";
import { BY_PLANT, table } from "../parts/table.js";
import { capitalised, list } from "../words.js";
import { byRank } from "./scores.js";

const SIGNS = { open: "●", upgraded: "■", closed: "✕", built: "+", "not built": "○" };

/** @type {{label: string, meaning: string, marks: (decision: Decision) => boolean}[]} */
const LABELS = [
  {
    label: "Firm",
    meaning: "Every plan that does best on your goals, within your rules, agrees.",
    marks: ({ basis }) => basis === "firm",
  },
  {
    label: "On merit",
    meaning: "The goals allow either, so the fewest changes and then the ranking decide.",
    marks: ({ basis }) => basis === "on merit",
  },
  {
    label: "Not checked",
    meaning: "Time ran out before it was known whether there is a choice.",
    marks: ({ basis }) => basis === "not checked",
  },
  {
    label: "Think twice",
    meaning:
      "The plan closes a plant that is improving, or slightly different figures could reverse the decision. " +
      "The cell's reason says which.",
    marks: ({ doubt }) => Boolean(doubt),
  },
];

/**
 * The grid of plants by scenarios.
 * @param {Result} result
 * @returns {Section | undefined}
 */
export function decisions(result) {
  const planned = result.scenarios.filter((scenario) => scenario.decisions);
  if (planned.length === 0) {
    return undefined;
  }
  const all = planned.flatMap((scenario) => scenario.decisions ?? []);
  const changed = new Set(all.filter(isChange).map((decision) => decision.plant));
  const unplanned = result.scenarios.filter((scenario) => !scenario.decisions).map(({ name }) => `“${name}”`);
  const changes = result.flows ? "changes" : "closes or builds";
  const reason = html("p", { class: "reason", role: "status" });
  const grid = table({
    title: "Plants by scenarios",
    style: "grid",
    rows: byRank(result).sort((one, other) => Number(changed.has(other.name)) - Number(changed.has(one.name))),
    columns: [
      { header: "Plant", cell: (plant) => plant.name },
      ...planned.map((scenario) => scenarioColumn(scenario, reason)),
    ],
    search: BY_PLANT,
    filter: { label: `Only plants that some plan ${changes}`, keeps: (plant) => changed.has(plant.name) },
    drawn: (body) => {
      reason.textContent = "";
      arrowKeys(body);
    },
  });
  return {
    title: "Decisions",
    sentence: [
      changed.size > 0
        ? `Plants that some plan ${changes} come first, then the rest, each in rank order.`
        : "Plants are in rank order.",
      "Choose a cell to read its reason; the arrow keys move between cells.",
      unplanned.length > 0 && `There is no plan for ${list(unplanned, 3)}.`,
    ]
      .filter(Boolean)
      .join(" "),
    parts: [legend(all), grid, reason],
  };
}

/**
 * Explains the labels that the grid uses.
 * @param {Decision[]} all
 */
function legend(all) {
  const used = LABELS.filter(({ marks }) => all.some(marks));
  return html("dl", {}, ...used.flatMap(({ label, meaning }) => [html("dt", {}, label), html("dd", {}, meaning)]));
}

/**
 * @param {Scenario} scenario
 * @param {HTMLElement} reason where the chosen cell's reason is shown
 * @returns {Column<Plant>}
 */
function scenarioColumn(scenario, reason) {
  const byPlant = new Map(scenario.decisions?.map((decision) => [decision.plant, decision]));
  return {
    header: scenario.name + (scenario.status === "optimal" ? "" : " (not proven best)"),
    cell: (plant) => {
      const decision = byPlant.get(plant.name);
      return decision ? cell(decision, scenario, reason) : "";
    },
  };
}

/**
 * @param {Decision} decision
 * @param {Scenario} scenario
 * @param {HTMLElement} reason
 */
function cell(decision, scenario, reason) {
  const { plant, action, basis, inShort = action } = decision;
  const look = inShort.includes("retired") ? "closed" : action === "open" && inShort !== action ? "upgraded" : action;
  const element = html(
    "button",
    { type: "button", class: `decision ${look.replace(" ", "-")} ${basis.replace(" ", "-")}` },
    html("span", { "aria-hidden": "true" }, SIGNS[look]),
    ` ${capitalised(inShort)} `,
    html("small", {}, basis),
    decision.doubt && html("small", { class: "doubt" }, "think twice"),
  );
  element.addEventListener("focus", () => {
    reason.replaceChildren(
      html("strong", {}, `${plant} in “${scenario.name}”: ${inShort}, ${basis}. `),
      [decision.reason, decision.doubt].filter(Boolean).join(" "),
    );
  });
  element.addEventListener("click", () => {
    // Safari does not focus a button that is clicked.
    element.focus();
    element.scrollIntoView({ block: "nearest", inline: "nearest" });
  });
  return element;
}

/** @param {Decision} decision */
function isChange({ action, inShort = action }) {
  return inShort !== "open" && inShort !== "not built";
}
