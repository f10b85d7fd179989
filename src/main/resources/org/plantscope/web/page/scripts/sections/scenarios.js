/** @import { Result, Scenario } from "../types.js" */
/** @import { Section } from "./all.js" */

import { badge, bullets, html } from "../dom.js";

const STATUSES = /** @type {const} */ ({
  optimal: ["Solved", "good"],
  "best found": ["Not proven best", "warning"],
  "no plan found": ["Out of time", "warning"],
  impossible: ["Impossible", "bad"],
});

/**
 * @param {Result} result
 * @returns {Section | undefined}
 */
export function scenarios(result) {
  if (result.scenarios.length === 0) {
    return undefined;
  }
  return { title: "Scenarios", sentence: "Open a scenario for its full answer.", parts: result.scenarios.map(answer) };
}

/** @param {Scenario} scenario */
function answer(scenario) {
  const [label, tone] = STATUSES[scenario.status];
  const { explanation, remedies = [], notes = [] } = scenario;
  const line = html(
    "summary",
    {},
    html("strong", {}, scenario.name),
    badge(label, tone),
    !explanation && html("span", { class: "in-short" }, scenario.inShort),
  );
  const details = html(
    "details",
    { class: "scenario" },
    line,
    bullets([...scenario.summary, ...(explanation ? [explanation] : []), ...notes]),
    remedies.length > 0 && html("h3", {}, remedies.length === 1 ? "To get a plan" : "Any one of these gives a plan"),
    remedies.length > 0 && bullets(remedies),
  );
  details.open = scenario.status !== "optimal";
  return details;
}
