// The service lists nobody's jobs. Each browser keeps the ids of its own, so colleagues never see each other's.

/** @import { Job } from "../types.js" */

import { fetchJob, Refusal } from "../api.js";
import { button, html } from "../dom.js";
import { time } from "../words.js";
import { stateBadge } from "./state.js";

const STORE = "plantscope.recent.1";
const MOST = 10;

/** @typedef {{id: string, name?: string}} Remembered */

/** @param {string} id */
function jobPage(id) {
  return `?job=${encodeURIComponent(id)}`;
}

/**
 * Remembers a job that this browser has just started, and goes to its page.
 * @param {string} id
 */
export function follow(id) {
  save([{ id }, ...load().filter((other) => other.id !== id)].slice(0, MOST));
  location.assign(jobPage(id));
}

/**
 * Tells a remembered job from others of the same workbook.
 * @param {string} id
 * @param {string} name
 */
export function nameJob(id, name) {
  save(load().map((job) => (job.id === id ? { id, name } : job)));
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

/** @param {Remembered} remembered */
async function findOrForget({ id, name }) {
  try {
    const job = await fetchJob(id);
    return name ? { ...job, fileName: `${job.fileName} · ${name}` } : job;
  } catch (trouble) {
    if (!(trouble instanceof Refusal)) {
      throw trouble;
    }
    if (trouble.status === 404) {
      save(load().filter((other) => other.id !== id));
    }
    return undefined;
  }
}

/** @returns {Remembered[]} */
function load() {
  try {
    return (localStorage.getItem(STORE)?.match(/\S+/g) ?? []).map((entry) => {
      const [id = "", name = ""] = entry.split("=");
      return { id, name: decodeURIComponent(name) };
    });
  } catch {
    return [];
  }
}

/** @param {Remembered[]} jobs */
function save(jobs) {
  try {
    localStorage.setItem(STORE, jobs.map(({ id, name = "" }) => `${id}=${encodeURIComponent(name)}`).join(" "));
  } catch {
    // Where storage is turned off, a job is still found by its address.
  }
}
