/** @import { Result, Scenario } from "../types.js" */
/** @import { Section } from "./all.js" */

import { badge, bullets, html } from "../dom.js";
import { account } from "../parts/account.js";
import { misses } from "../parts/misses.js";

const STATUSES = /** @type {const} */ ({
  optimal: ["Solved", "good"],
  "best found": ["Not proven best", "warning"],
  "no plan found": ["Out of time", "warning"],
  impossible: ["Impossible", "bad"],
});

/** The best that the rules allow, but not all that was asked. */
const FALLS_SHORT = /** @type {const} */ (["Falls short", "warning"]);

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
  const missed = misses(scenario);
  const [label, tone] = scenario.status === "optimal" && missed.length > 0 ? FALLS_SHORT : STATUSES[scenario.status];
  const { explanation, remedies = [], notes = [] } = scenario;
  const more = [...(explanation ? [explanation] : []), ...notes];
  const line = html(
    "summary",
    {},
    html("strong", {}, scenario.name),
    badge(label, tone),
    !explanation &&
      html(
        "span",
        { class: "in-short" },
        verdict(scenario, missed),
        [scenario.headline, scenario.inShort].filter(Boolean).join(" "),
      ),
  );
  const details = html(
    "details",
    { class: "scenario" },
    line,
    ...account({ ...scenario, summary: [...scenario.summary, ...more], lead: scenario.lead ?? scenario.summary }),
    remedies.length > 0 && html("h3", {}, remedies.length === 1 ? "To get a plan" : "Any one of these gives a plan"),
    remedies.length > 0 && bullets(remedies),
  );
  details.open = scenario.status !== "optimal";
  return details;
}

/**
 * @param {Scenario} scenario
 * @param {string[]} missed
 */
function verdict({ goals = [], deliveries = [] }, missed) {
  // A goal that asks for the least or the most cannot be missed, so it is no feat to meet it.
  const targets = goals.filter((goal) => goal.target !== undefined).length;
  const every = targets < goals.length ? "every target" : "every goal";
  const met = [targets > 0 && every, deliveries.length > 0 && "all demand for waste"].filter(Boolean);
  const words = missed.length > 0 ? missed.join(" ") : met.length > 0 && `Meets ${met.join(" and ")}.`;
  return words && html("strong", { class: "verdict" }, `${words} `);
}
