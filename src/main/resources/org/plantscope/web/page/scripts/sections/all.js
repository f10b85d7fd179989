// The parts of a result. To add one, write a function from Result to Section and list it in SECTIONS.

/** @import { Job, Result, Scenario } from "../types.js" */

import { html } from "../dom.js";
import { closestCalls } from "./closest-calls.js";
import { decisions } from "./decisions.js";
import { keptAndCut } from "./kept-and-cut.js";
import { money } from "./money.js";
import { moreScores } from "./more-scores.js";
import { plan } from "./plan.js";
import { scenarios } from "./scenarios.js";
import { scoreRanges } from "./score-ranges.js";
import { scores } from "./scores.js";
import { shareOpen } from "./share-open.js";
import { summary, warnings } from "./summary.js";
import { tradeOff } from "./trade-off.js";
import { trends } from "./trends.js";
import { tryIt, yourPlan } from "./try-it.js";
import { uncertainty } from "./uncertainty.js";
import { years } from "./years.js";

/**
 * @typedef {object} Section
 * @property {string} title
 * @property {string} [sentence]
 * @property {Node[]} parts such as a chart and a table
 */

/**
 * In the order shown. One that has nothing to say returns nothing.
 * @type {((result: Result, job: Job, yours: Scenario | undefined) => Section | undefined)[]}
 */
const SECTIONS = [
  yourPlan,
  summary,
  warnings,
  scenarios,
  plan,
  years,
  money,
  decisions,
  closestCalls,
  tryIt,
  tradeOff,
  keptAndCut,
  shareOpen,
  scores,
  trends,
  moreScores,
  scoreRanges,
  uncertainty,
];

/**
 * A row of links, then a card for each section.
 * @param {Result} whole
 * @param {Job} job
 */
export function resultSections(whole, job) {
  // The planner's own choice is no recommendation, and stays out of everything that compares scenarios.
  const result = { ...whole, scenarios: whole.scenarios.filter((scenario) => !scenario.yourPlan) };
  const yours = whole.scenarios.find((scenario) => scenario.yourPlan);
  const sections = SECTIONS.map((section) => section(result, job, yours)).filter((section) => section !== undefined);
  const links = sections.map((section) => html("a", { href: `#${anchor(section)}` }, section.title));
  return [html("nav", { class: "row", "aria-label": "On this page" }, ...links), ...sections.map(card)];
}

/** @param {Section} section */
function card(section) {
  return html(
    "section",
    { class: "card", id: anchor(section) },
    html("h2", {}, section.title),
    section.sentence && html("p", { class: "note" }, section.sentence),
    ...section.parts,
  );
}

/** @param {Section} section */
function anchor(section) {
  return section.title.toLowerCase().replaceAll(" ", "-");
}
