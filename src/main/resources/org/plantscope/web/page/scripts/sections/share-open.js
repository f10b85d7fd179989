/** @import { Result } from "../types.js" */
/** @import { Section } from "./all.js" */

import { bandChart, barChart, MOST_BARS } from "../charts/bars.js";
import { count, PRECISION, percent } from "../words.js";
import { byRank } from "./scores.js";

const BANDS = ["never", "under 20%", "20–40%", "40–60%", "60–80%", "80–100%", "always"];

/**
 * @param {Result} result
 * @returns {Section | undefined}
 */
export function shareOpen(result) {
  const plans = result.scenarios.filter((scenario) => scenario.open).length;
  if (plans < 2) {
    return undefined;
  }
  const bars = byRank(result)
    .map(({ name, shareOpen: value = 0 }) => ({ name, value, label: percent(value), strong: value === 1 }))
    .sort((one, other) => other.value - one.value);
  const places = bars.map(({ value }) => (value === 0 ? 0 : 1 + Math.floor((value + PRECISION) * 5)));
  const when = result.scenarios.some((scenario) => scenario.years) ? " in the last year" : "";
  return {
    title: "How often open",
    sentence: `The share of the ${count(plans, "plan")} in which a plant is open${when}. A candidate is open when it is built.`,
    parts: [
      bars.length > MOST_BARS
        ? bandChart("How often the plants are open", BANDS, places)
        : barChart("How often each plant is open", bars, 1),
    ],
  };
}
