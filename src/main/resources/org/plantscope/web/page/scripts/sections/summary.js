/** @import { Result } from "../types.js" */
/** @import { Section } from "./all.js" */

import { bullets } from "../dom.js";
import { problemTable } from "../parts/problems.js";

/**
 * @param {Result} result
 * @returns {Section | undefined}
 */
export function summary(result) {
  return { title: "Summary", parts: [bullets(result.summary)] };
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
