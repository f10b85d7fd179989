/** @import { Child } from "../dom.js" */
/** @import { Draft } from "../parts/draft.js" */
/** @import { About, Job, Result } from "../types.js" */

import { cancelJob, fetchDraft, fetchJob, fetchResult, pause, resultAddress } from "../api.js";
import { earlierReport } from "../document/earlier.js";
import { reportView } from "../document/view.js";
import { button, html, show } from "../dom.js";
import { draftSections } from "../parts/draft.js";
import { problemSection } from "../parts/problems.js";
import { nameJob } from "../parts/recent.js";
import { stateBadge } from "../parts/state.js";
import { upload } from "../parts/upload.js";
import { time } from "../words.js";

const FIRST_PAUSE_MILLISECONDS = 200;
const LONGEST_PAUSE_MILLISECONDS = 1500;

/**
 * Shows a job's progress until it ends, and then how it ended.
 * @param {string} id
 * @param {About} about
 */
export async function followJob(id, about) {
  const job = await waitFor(await fetchJob(id));
  if (job.state === "done") {
    showDone(job, /** @type {Result} */ (await fetchResult(job)), about);
  } else if (job.state === "needs fixing") {
    const [result, draft] = await Promise.all([fetchResult(job), fetchDraft(job)]);
    showNeedsFixing(job, /** @type {Pick<Result, "problems">} */ (result), draft, about);
  } else {
    showUnanswered(job, about);
  }
}

/** @param {Job} first */
async function waitFor(first) {
  let job = first;
  let update;
  let wait = FIRST_PAUSE_MILLISECONDS;
  while (job.state === "queued" || job.state === "running") {
    update ??= showProgress(job);
    update(job);
    await pause(wait);
    wait = Math.min(1.2 * wait, LONGEST_PAUSE_MILLISECONDS);
    job = await fetchJob(job.id);
  }
  return job;
}

/**
 * @param {Job} job
 * @returns {(now: Job) => void} brings the view up to date
 */
function showProgress(job) {
  const step = html("span", { role: "status" });
  const share = html("span");
  const bar = html("progress", { max: 1, "aria-label": "Progress" });
  const cancel = button("Cancel", () => {
    cancel.disabled = true;
    cancel.textContent = "Cancelling…";
    return cancelJob(job.id);
  });
  show(
    `Working on ${job.fileName}`,
    html(
      "section",
      { class: "card narrow" },
      html("h1", {}, job.fileName),
      html("p", { class: "row spread" }, step, share),
      bar,
      html(
        "p",
        { class: "note" },
        "You can close this page. The work goes on, and you will find it under Recent jobs.",
      ),
      cancel,
    ),
  );
  return (now) => {
    const doing = now.step ?? "";
    if (step.textContent !== doing) {
      step.textContent = doing;
    }
    share.textContent = now.state === "queued" ? "" : `${Math.floor(100 * now.progress)}%`;
    bar.value = now.progress;
  };
}

/**
 * @param {Job} job
 * @param {Result} result
 * @param {About} about
 */
function showDone(job, result, about) {
  const report = result.document ?? earlierReport(result);
  if (report.name) {
    nameJob(job.id, report.name);
  }
  show(
    `${report.name ?? "Results"} for ${job.fileName}`,
    heading(job, download(job, "Download the results")),
    ...reportView(report, job),
    sendAnother(about, "Changed something? Send it again"),
  );
}

/**
 * @param {Job} job
 * @param {Pick<Result, "problems">} result
 * @param {Draft | undefined} draft
 * @param {About} about
 */
function showNeedsFixing(job, { problems }, draft, about) {
  show(
    `${job.fileName} needs fixing`,
    heading(job, download(job, "Download the marked workbook")),
    ...(draft
      ? draftSections(job, draft, problems)
      : [problemSection(problems, "Put right what is listed, save, and send it again.")]),
    sendAnother(about, "Send the corrected workbook"),
  );
}

/**
 * @param {Job} job
 * @param {About} about
 */
function showUnanswered(job, about) {
  const title = "There is no result";
  show(
    title,
    heading(job, false),
    html("section", { class: "card" }, html("h2", {}, title), html("p", {}, job.message)),
    sendAnother(about, "Send a workbook"),
  );
}

/**
 * @param {Job} job
 * @param {Child} action
 */
function heading(job, action) {
  const facts = html("p", { class: "row note" }, stateBadge(job), `Sent ${time(job.submitted)}`);
  return html("div", { class: "row spread heading" }, html("div", {}, html("h1", {}, job.fileName), facts), action);
}

/**
 * @param {Job} job
 * @param {string} label
 */
function download(job, label) {
  return html("a", { class: "button primary", href: resultAddress(job), download: "" }, label);
}

/**
 * @param {About} about
 * @param {string} title
 */
function sendAnother(about, title) {
  return html("section", { class: "card again" }, html("h2", {}, title), upload(about).element);
}
