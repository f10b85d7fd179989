// Every call to the service. Addresses are relative, so the page also works below a proxy's path.

/** @import { Answers, Draft } from "./parts/draft.js" */
/** @import { About, Example, Job } from "./types.js" */

const RETRY_MILLISECONDS = 1000;
const MOST_UPLOAD_TRIES = 5;
const PATIENCE_MILLISECONDS = 120_000;

/** The service said no, in words that are fit to show. */
export class Refusal extends Error {
  /**
   * @param {number} status
   * @param {string} message
   */
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

/**
 * Whether to show the trouble where it arose. A missing key is not, as it leads to signing in.
 * @param {unknown} trouble
 * @returns {trouble is Refusal}
 */
export function isComplaint(trouble) {
  return trouble instanceof Refusal && trouble.status !== 401;
}

export const TEMPLATE_ADDRESS = "api/template.xlsx";

/** @param {Example} example */
export function exampleAddress(example) {
  return `api/examples/${example.name}.xlsx`;
}

/** @param {Job} job */
export function resultAddress(job) {
  return `${jobAddress(job.id)}/result.xlsx`;
}

/** @returns {Promise<About>} */
export async function fetchAbout() {
  return (await call("api/about")).json();
}

/** @param {Example} example */
export async function fetchExample(example) {
  return new File([await (await call(exampleAddress(example))).blob()], example.fileName);
}

/**
 * @param {string} id
 * @returns {Promise<Job>}
 */
export async function fetchJob(id) {
  return (await call(jobAddress(id))).json();
}

/**
 * @param {Job} job
 * @returns {Promise<unknown>} a whole result, or only its problems, by the job's state
 */
export async function fetchResult(job) {
  return (await call(`${jobAddress(job.id)}/result.json`)).json();
}

/** @param {string} id */
export async function cancelJob(id) {
  await call(`${jobAddress(id)}/cancel`, { method: "POST" });
}

/** @param {string} key */
export async function signIn(key) {
  await call("api/sign-in", { method: "POST", headers: { Authorization: `Bearer ${key}` } });
}

/**
 * @param {File} file
 * @returns {Promise<string>} the job's id
 */
export async function submit(file) {
  const body = new FormData();
  body.append("file", file);
  return startJob("api/jobs", body);
}

/**
 * @param {Job} job
 * @returns {Promise<Draft | undefined>} nothing unless its workbook was drafted from the planner's own table
 */
export async function fetchDraft(job) {
  const response = await call(`${jobAddress(job.id)}/draft`);
  return response.status === 204 ? undefined : response.json();
}

/**
 * @param {Job} job
 * @param {Answers} answers
 * @returns {Promise<string>} the new job's id
 */
export function answerDraft(job, answers) {
  return startJob(`${jobAddress(job.id)}/draft`, new Blob([JSON.stringify(answers)], { type: "application/json" }));
}

/**
 * @param {Job} job
 * @param {string | undefined} scenario the one to start from, unless it leads
 * @param {string[]} open the names of the plants that are to be open
 * @returns {Promise<string>} the new job's id
 */
export function tryPlants(job, scenario, open) {
  return startJob(
    `${jobAddress(job.id)}/try`,
    new Blob([JSON.stringify({ scenario, open })], { type: "application/json" }),
  );
}

/**
 * @param {string} address
 * @param {FormData | Blob} body
 * @returns {Promise<string>} the job's id
 */
async function startJob(address, body) {
  // With this key, a call that is repeated because its answer was lost makes no second job.
  const headers = { "Idempotency-Key": crypto.getRandomValues(new Uint32Array(4)).join("-") };
  return (await (await call(address, { method: "POST", body, headers })).json()).id;
}

/** @param {number} milliseconds */
export function pause(milliseconds) {
  return new Promise((resume) => setTimeout(resume, milliseconds));
}

/** @param {string} id */
function jobAddress(id) {
  return `api/jobs/${encodeURIComponent(id)}`;
}

/**
 * Waits out a restart of the service: every call here is safe to repeat.
 * @param {string} address
 * @param {RequestInit} options
 */
async function call(address, options = {}) {
  let response = await attempt(address, options);
  for (let tries = 1; !response; tries++) {
    tellConnection("Plantscope is not answering. Leave this page open: it carries on when the service is back.");
    await pause(RETRY_MILLISECONDS);
    if (options.body) {
      // A file is sent again only to a service that answers, and not for ever if something on the way stops it.
      await fetchAbout();
      if (tries === MOST_UPLOAD_TRIES) {
        throw new Refusal(0, "The workbook did not get through. Try again, or tell whoever runs Plantscope.");
      }
    }
    response = await attempt(address, options);
  }
  tellConnection("");
  if (!response.ok) {
    const { error } = await response.json().catch(() => ({}));
    const unexplained = `The request was refused (${response.status}). Tell whoever runs Plantscope.`;
    throw new Refusal(response.status, error ?? unexplained);
  }
  return response;
}

/**
 * @param {string} address
 * @param {RequestInit} options
 * @returns {Promise<Response | undefined>} nothing unless the service answered in full
 */
async function attempt(address, options) {
  // An upload over a slow line may take any time; a question that hangs is asked again.
  const signal = options.body ? null : AbortSignal.timeout(PATIENCE_MILLISECONDS);
  try {
    const response = await fetch(address, { ...options, signal });
    await response.clone().blob();
    const toldToTryLater = options.body && response.headers.get("Content-Type")?.includes("json");
    return response.status < 502 || toldToTryLater ? response : undefined;
  } catch {
    return undefined;
  }
}

/** @param {string} message */
function tellConnection(message) {
  const banner = document.getElementById("connection");
  if (banner && banner.textContent !== message) {
    banner.textContent = message;
  }
}
