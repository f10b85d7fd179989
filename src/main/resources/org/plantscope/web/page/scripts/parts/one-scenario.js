/** @import { Child } from "../dom.js" */
/** @import { FlowPlan } from "../flow-types.js" */
/** @import { Result, Scenario } from "../types.js" */

import { html } from "../dom.js";

/**
 * Everything that follows a result's choice of scenario.
 * @type {WeakMap<Result, ((name: string) => void)[]>}
 */
const followers = new WeakMap();

/**
 * The scenarios that have a plan for all the waste.
 * @param {Result} result
 */
export function flowPlans(result) {
  return result.scenarios.filter(/** @returns {scenario is FlowPlan} */ (scenario) => "loads" in scenario);
}

/**
 * Shows one scenario at a time. Choosing another in any section chooses it in all.
 * @template {Scenario} Shown
 * @param {Result} result
 * @param {Shown[]} scenarios at least one
 * @param {(scenario: Shown) => Child[]} draw
 */
export function oneScenario(result, scenarios, draw) {
  const body = html("div", { class: "chosen" });
  const options = scenarios.map(({ name, status }) =>
    html("option", { value: name }, name + (status === "optimal" ? "" : " (not proven best)")),
  );
  const choice = html("select", {}, ...options);
  /** @param {string} name */
  const show = (name) => {
    const scenario = scenarios.find((each) => each.name === name);
    if (scenario) {
      choice.value = name;
      body.replaceChildren(...draw(scenario).filter((part) => part !== false && part !== undefined));
    }
  };
  followers.set(result, [...(followers.get(result) ?? []), show]);
  choice.addEventListener("change", () => {
    for (const follow of followers.get(result) ?? []) {
      follow(choice.value);
    }
  });
  show(scenarios.find(({ name }) => name === result.leading?.scenario)?.name ?? choice.value);
  const control = html("div", { class: "row controls" }, html("label", {}, "Scenario", choice));
  return result.scenarios.length > 1 ? [control, body] : [body];
}
