/** @import { PlanMap } from "../flow-types.js" */
/** @import { Job, Result, Scenario } from "../types.js" */
/** @import { Section } from "./all.js" */

import { isComplaint, tryPlants } from "../api.js";
import { mapFigure } from "../charts/map.js";
import { button, html } from "../dom.js";
import { account } from "../parts/account.js";
import { follow } from "../parts/recent.js";
import { table } from "../parts/table.js";
import { amounts, list } from "../words.js";

/**
 * @typedef {object} Chosen
 * @property {string} against the scenario of the leading plan
 * @property {string[]} switched
 * @property {{name: string, yours: number, recommended: number, difference: number}[]} compared
 */

const MOST_NAMES = 8;

/**
 * What the plants that were switched come to.
 * @param {Result} _result
 * @param {Job} _job
 * @param {Scenario | undefined} yours
 * @returns {Section | undefined}
 */
export function yourPlan(_result, _job, yours) {
  if (!yours?.yourPlan) {
    return undefined;
  }
  /** @param {Chosen["compared"][number]} row */
  const shown = (row) => amounts([row.yours, row.recommended]);
  const compared = table({
    title: "Against the leading plan",
    rows: yours.yourPlan.compared,
    columns: [
      { header: "Figure", cell: (row) => row.name },
      { header: "Your plan", numeric: true, cell: (row) => shown(row)(row.yours) },
      { header: "Leading plan", numeric: true, cell: (row) => shown(row)(row.recommended) },
      {
        header: "Difference",
        numeric: true,
        cell: (row) => (row.difference > 0 ? "+" : "") + shown(row)(row.difference),
      },
    ],
  });
  const again = html("p", {}, html("a", { href: "#try-it" }, "Try other plants"));
  return { title: "Your plan", parts: [...account(yours), compared, again] };
}

/**
 * Switches plants, in a list and on the map, and has that plan solved.
 * @param {Result} result
 * @param {Job} job
 * @param {Scenario | undefined} yours
 * @returns {Section | undefined}
 */
export function tryIt(result, job, yours) {
  const start = result.scenarios.find(({ name }) => name === result.leading?.scenario);
  if (!start) {
    return undefined;
  }
  const recommended = new Set(start.open);
  const solved = new Set(yours?.yourPlan?.switched);
  const boxes = new Map(result.plants.map(({ name }) => [name, html("input", { type: "checkbox" })]));
  const { map } = /** @type {{map?: PlanMap}} */ (yours ?? start);
  const figure = map && mapFigure({ ...map, title: `${map.title} (${yours ? "yours" : "leading plan"})` });
  const symbols = map && figure ? plantSymbols(figure, map, [...boxes.keys()]) : [];
  const status = html("p", { role: "status" });
  const complaint = html("p", { class: "complaint", role: "alert" });
  const solve = button("Solve this plan", send, { class: "button primary" });
  const named = (/** @type {(name: string, open: boolean) => boolean} */ test) =>
    [...boxes].filter(([name, box]) => test(name, box.checked)).map(([name]) => name);

  function update() {
    const switched = named((name, open) => open !== recommended.has(name));
    const changed = named((name) => switched.includes(name) !== solved.has(name));
    for (const [name, box] of boxes) {
      box.parentElement?.classList.toggle("switched", switched.includes(name));
    }
    for (const { name, symbol } of symbols) {
      symbol.classList.toggle("switched", changed.includes(name));
    }
    const words = switched.map((name) => `${name} ${recommended.has(name) ? "off" : "on"}`);
    status.textContent = words.length > 0 ? `Switched: ${list(words, MOST_NAMES)}.` : "This is the leading plan.";
    solve.disabled = changed.length === 0;
  }

  /** @param {Set<string>} switched */
  function show(switched) {
    for (const [name, box] of boxes) {
      box.checked = recommended.has(name) !== switched.has(name);
    }
    update();
  }

  async function send() {
    solve.disabled = true;
    complaint.textContent = "";
    try {
      const open = named((_name, isOpen) => isOpen);
      follow(await tryPlants(job, open));
    } catch (trouble) {
      if (!isComplaint(trouble)) {
        throw trouble;
      }
      complaint.textContent = trouble.message;
      update();
    }
  }

  const plants = html(
    "div",
    { class: "switches", role: "group", "aria-label": "Open plants" },
    ...[...boxes].map(([name, box]) => html("label", {}, box, name)),
  );
  plants.addEventListener("change", update);
  for (const { name, symbol } of symbols) {
    symbol.classList.add("switch");
    symbol.addEventListener("click", () => boxes.get(name)?.click());
  }
  show(solved);
  const reset = button("Back to the leading plan", () => show(new Set()));
  return {
    title: "Try it",
    sentence:
      `${invitation(start, Boolean(map))} ${result.scenarios.length > 1 ? result.leading?.sentence : ""}`.trim(),
    parts: [...(figure ? [figure] : []), plants, status, html("div", { class: "row" }, solve, reset), complaint],
  };
}

/**
 * @param {Scenario} start
 * @param {boolean} hasMap
 */
function invitation({ name, years }, hasMap) {
  return [
    `Click a plant${hasMap ? ", on the map or in the list," : ""} to switch it on or off, and have that plan solved`,
    `on the terms of “${name}”. A tick means open${years ? " in the last year" : ""}.`,
    years && "A plant switched off closes at the start, and one switched on runs for as long as it can.",
  ]
    .filter(Boolean)
    .join(" ");
}

/**
 * The marks are drawn in their order, and a plant's hint starts with its name.
 * @param {HTMLElement} figure
 * @param {PlanMap} map
 * @param {string[]} names
 */
function plantSymbols(figure, map, names) {
  const longestFirst = [...names].sort((one, other) => other.length - one.length);
  const drawn = figure.querySelector("svg")?.children;
  return map.picture.marks.flatMap((mark, index) => {
    const name = "hint" in mark && longestFirst.find((each) => mark.hint?.startsWith(`${each}: `));
    const symbol = drawn?.[index];
    return name && symbol ? [{ name, symbol }] : [];
  });
}
