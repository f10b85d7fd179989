// Confirms the roles of a planner's own table on the page. The answers go into the workbook that the service holds.

/** @import { Job, Problem } from "../types.js" */

import { answerDraft, isComplaint } from "../api.js";
import { bullets, button, html } from "../dom.js";
import { count, labelled, whole } from "../words.js";
import { problemSection } from "./problems.js";
import { follow } from "./recent.js";

/**
 * @typedef {object} Draft
 * @property {string[]} understood
 * @property {{name: string, meaning: string, answer: string, options: string[]}[]} choices
 * @property {{name: string, unit: string, role: string, gaps: number}[]} measures
 * @property {string[]} roles
 * @property {string[]} headers
 * @property {string[][]} firstRows
 * @property {number} rowCount
 * @property {boolean} leaveOut
 * @property {string[]} flows
 * @property {{sheet: string, cell: string}[]} covers
 */

/**
 * @typedef {object} Answers
 * @property {Record<string, string>} [roles]
 * @property {Record<string, string>} [choices]
 * @property {boolean} [leaveOut]
 * @property {boolean} [flows]
 */

const NOT_USED = "not used";
const NEEDED_ROLES = ["input", "good output"];

/**
 * @param {Job} job
 * @param {Draft} draft
 * @param {Problem[]} problems
 */
export function draftSections(job, draft, problems) {
  // The form says what was understood, and asks for the roles, itself.
  const others = problems.filter(
    ({ sheet, cell = "" }) => !draft.covers.some((place) => place.sheet === sheet && place.cell === cell),
  );
  const list = others.length > 0 && problemSection(others, "Answer below, or put it right in the marked workbook.");
  const hasErrors = others.some((problem) => problem.severity === "error");
  return [hasErrors && list, understood(job, draft), roles(job, draft), !hasErrors && list];
}

/**
 * @param {Job} job
 * @param {Draft} draft
 */
function understood(job, draft) {
  const choices = draft.choices.map((choice) => ({
    ...choice,
    control:
      choice.options.length > 0
        ? dropDown(choice.options, choice.answer)
        : html("input", { type: "text", value: choice.answer }),
  }));
  return html(
    "section",
    { class: "card", id: "understood" },
    html("h2", {}, "What was understood"),
    bullets(draft.understood),
    html(
      "details",
      { class: "after" },
      html("summary", {}, "Not right? Have it read another way"),
      html("div", { class: "questions" }, ...choices.map(({ name, meaning, control }) => ask(name, meaning, control))),
      sender(job, "Read it again", "button", () => {
        const changed = choices.filter(({ answer, control }) => control.value !== answer);
        return changed.length > 0
          ? { choices: Object.fromEntries(changed.map(({ name, control }) => [name, control.value])) }
          : "Change one of the choices first.";
      }),
    ),
  );
}

/**
 * @param {Job} job
 * @param {Draft} draft
 */
function roles(job, draft) {
  const measures = draft.measures.map((measure) => ({ ...measure, control: dropDown(draft.roles, measure.role) }));
  const leaveOut = html("input", { type: "checkbox", id: "leave-out" });
  const leaveOutLabel = html("label", { class: "tick" }, leaveOut, "Leave out every plant that lacks a figure");
  const flows = html("input", { type: "checkbox", id: "flows" });
  const [waste, capacity] = draft.flows;
  const preview = html("div", { class: "scroller", tabindex: 0, role: "region", "aria-label": "Your table" });
  leaveOut.checked = draft.leaveOut;

  function update() {
    leaveOutLabel.hidden = !measures.some(({ gaps, control }) => gaps > 0 && control.value !== NOT_USED);
    preview.replaceChildren(previewTable(draft, new Map(measures.map(({ name, control }) => [name, control.value]))));
  }

  /** @returns {Answers | string} */
  function answers() {
    const missing = NEEDED_ROLES.find((role) => measures.every(({ control }) => control.value !== role));
    if (missing) {
      return `Scores need at least one ${missing}. Give that role to a column.`;
    }
    const chosen = Object.fromEntries(measures.map(({ name, control }) => [name, control.value]));
    return { roles: chosen, leaveOut: leaveOut.checked, flows: flows.checked };
  }

  const questions = measures.map(({ name, unit, gaps, control }) =>
    ask(labelled(name, unit), gaps > 0 ? `${whole(gaps)} of ${whole(draft.rowCount)} missing` : "", control),
  );
  const extent =
    `${draft.firstRows.length} of ${count(draft.rowCount, "row")}. ` +
    `Scroll sideways if you do not see all ${count(draft.headers.length, "column")}.`;
  const section = html(
    "section",
    { class: "card", id: "roles" },
    html("h2", {}, "Confirm the roles"),
    html(
      "p",
      { class: "note" },
      "The roles were suggested from your headers, so check each one. An input is what a plant uses, a good output is " +
        "what you want more of, and an emission what you want less of. “other” is shown but not scored.",
    ),
    html(
      "div",
      { class: "beside" },
      html("div", { class: "questions" }, ...questions),
      html("div", { class: "preview" }, preview, html("p", { class: "note after" }, extent)),
    ),
    leaveOutLabel,
    waste !== undefined &&
      html("label", { class: "tick" }, flows, `Also plan where the waste goes, from “${waste}” and “${capacity}”`),
    sender(job, "Score with these roles", "button primary", answers),
  );
  section.addEventListener("change", update);
  update();
  return section;
}

/**
 * @param {Draft} draft
 * @param {Map<string, string>} chosen each measure's role
 */
function previewTable({ headers, firstRows }, chosen) {
  const styles = headers.map((header) => {
    const role = chosen.get(header);
    return role === undefined ? "" : `figures${role === NOT_USED ? " unused" : ""}`;
  });
  const heads = headers.map((header, column) =>
    html("th", { scope: "col", class: styles[column] ?? "" }, header, html("small", {}, chosen.get(header) ?? "")),
  );
  const rows = firstRows.map(([name, ...cells]) =>
    html(
      "tr",
      {},
      html("th", { scope: "row" }, html("span", { class: "row-name" }, name)),
      ...cells.map((cell, index) => html("td", { class: styles[index + 1] ?? "" }, cell)),
    ),
  );
  return html("table", {}, html("thead", {}, html("tr", {}, ...heads)), html("tbody", {}, ...rows));
}

/**
 * @param {string} name
 * @param {string} hint
 * @param {HTMLElement} control
 */
function ask(name, hint, control) {
  return html("label", {}, html("span", {}, name, hint !== "" && html("small", {}, hint)), control);
}

/**
 * @param {string[]} options
 * @param {string} answer
 */
function dropDown(options, answer) {
  const all = options.includes(answer) ? options : [answer, ...options];
  const select = html("select", {}, ...all.map((option) => html("option", { value: option }, option)));
  select.value = answer;
  return select;
}

/**
 * A button that sends the answers and goes to the new job.
 * @param {Job} job
 * @param {string} label
 * @param {string} style
 * @param {() => Answers | string} answers text says why there is nothing to send
 */
function sender(job, label, style, answers) {
  const complaint = html("p", { class: "complaint", role: "alert" });
  const send = button(label, submit, { class: style });

  async function submit() {
    const given = answers();
    complaint.textContent = typeof given === "string" ? given : "";
    if (typeof given === "string") {
      return;
    }
    send.disabled = true;
    try {
      follow(await answerDraft(job, given));
    } catch (trouble) {
      if (!isComplaint(trouble)) {
        throw trouble;
      }
      complaint.textContent = trouble.message;
      send.disabled = false;
    }
  }

  return html("div", { class: "after" }, send, complaint);
}
