// The service lists nobody's jobs. Each browser keeps the ids of its own, so colleagues never see each other's.

/** @import { Job } from "../types.js" */

import { fetchJob, Refusal } from "../api.js";
import { button, html } from "../dom.js";
import { time } from "../words.js";
import { stateBadge } from "./state.js";

const STORE = "plantscope.recent.1";
const MOST = 10;

/** @param {string} id */
function jobPage(id) {
  return `?job=${encodeURIComponent(id)}`;
}

/**
 * Remembers a job that this browser has just started, and goes to its page.
 * @param {string} id
 */
export function follow(id) {
  save([id, ...load().filter((other) => other !== id)].slice(0, MOST));
  location.assign(jobPage(id));
}

/** Nothing if this browser has sent no job that is still kept. */
export async function recentJobs() {
  const jobs = (await Promise.all(load().map(findOrForget))).filter((job) => job !== undefined);
  if (jobs.length === 0) {
    return undefined;
  }
  const clear = button("Clear this list", () => {
    save([]);
    section.remove();
  });
  const section = html(
    "section",
    { class: "card", id: "recent" },
    html("div", { class: "row spread" }, html("h2", {}, "Recent jobs"), clear),
    html("p", { class: "note" }, "Only those sent from this browser."),
    html("ul", { class: "recent" }, ...jobs.map(entry)),
  );
  return section;
}

/** @param {Job} job */
function entry(job) {
  const sent = html("span", { class: "note" }, time(job.submitted));
  return html("li", { class: "row" }, html("a", { href: jobPage(job.id) }, job.fileName), stateBadge(job), sent);
}

/** @param {string} id */
async function findOrForget(id) {
  try {
    return await fetchJob(id);
  } catch (trouble) {
    if (!(trouble instanceof Refusal)) {
      throw trouble;
    }
    if (trouble.status === 404) {
      save(load().filter((other) => other !== id));
    }
    return undefined;
  }
}

function load() {
  try {
    return localStorage.getItem(STORE)?.match(/\S+/g) ?? [];
  } catch {
    return [];
  }
}

/** @param {string[]} ids */
function save(ids) {
  try {
    localStorage.setItem(STORE, ids.join(" "));
  } catch {
    // Where storage is turned off, a job is still found by its address.
  }
}
