/** @import { Result } from "../types.js" */
/** @import { Section } from "./all.js" */

import { account } from "../parts/account.js";
import { flowPlans } from "../parts/one-scenario.js";
import { problemTable } from "../parts/problems.js";

/**
 * @param {Result} result
 * @returns {Section | undefined}
 */
export function summary(result) {
  return {
    title: "Summary",
    parts: account(result, { leadStyle: flowPlans(result).length > 0 ? "headed" : "", more: "More to know" }),
  };
}

/**
 * @param {Result} result
 * @returns {Section | undefined}
 */
export function warnings({ problems }) {
  if (problems.length === 0) {
    return undefined;
  }
  return {
    title: "Warnings",
    sentence: "Nothing here stopped the study, but read it before you rely on the answer.",
    parts: [problemTable(problems)],
  };
}
