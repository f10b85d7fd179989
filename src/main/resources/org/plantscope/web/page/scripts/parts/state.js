/** @import { Job } from "../types.js" */

import { badge } from "../dom.js";
import { capitalised } from "../words.js";

const TONES = /** @type {const} */ ({
  queued: "plain",
  running: "plain",
  done: "good",
  "needs fixing": "warning",
  failed: "bad",
  cancelled: "plain",
});

/** @param {Job} job */
export function stateBadge(job) {
  return badge(capitalised(job.state), TONES[job.state]);
}
