// Draws the parts of a section. Every word and figure in them is the service's.

/** @import { Job } from "../types.js" */
/** @import { Atlas, Cell, Chooser, Part, Table } from "./types.js" */

import { chartFigure } from "../charts/chart.js";
import { mapFigure } from "../charts/map.js";
import { button, html } from "../dom.js";
import { table } from "../parts/table.js";
import { count, whole } from "../words.js";
import { choosing, chosen } from "./address.js";
import { whatIf } from "./what-if.js";

/** @typedef {{atlas: Atlas, job: Job, title: string}} Context The title is the last heading. */

/** On a phone, a row of a few columns is set as a paragraph, so that no figure is cut off at the edge. */
const MOST_SIDE_BY_SIDE = 3;
const MOST_STACKED = 8;

/**
 * @param {Part[]} parts
 * @param {Context} context
 * @returns {Node[]}
 */
export function drawParts(parts, context) {
  let { title } = context;
  return parts.flatMap((part) => {
    if (part.kind === "heading" || part.kind === "chart") {
      title = part.text ?? title;
    }
    return draw(part, { ...context, title });
  });
}

/**
 * @param {Part} part
 * @param {Context} context
 * @returns {Node | Node[]}
 */
function draw(part, context) {
  switch (part.kind) {
    case "heading":
      return html("h3", { tabindex: -1 }, part.text);
    case "line":
      return line(cell(part.label), part.text);
    case "ahead":
      return line(jumpTo(part.heading), part.text);
    case "table":
      return tableOf(part, context.title);
    case "chart":
      return chartFigure(part);
    case "map":
      return mapFigure(context.atlas, part.map) ?? [];
    case "chooser":
      return chooser(part, context);
    case "what-if":
      return whatIf(part, context);
    default:
      return html("p", { class: `voice-${part.kind}` }, part.text);
  }
}

/**
 * @param {Node | string} label
 * @param {string | undefined} text
 */
function line(label, text) {
  return html("dl", {}, html("dt", {}, label), html("dd", {}, text));
}

/** @param {string} heading */
function jumpTo(heading) {
  const find = () => [...document.querySelectorAll("h3")].find((each) => each.textContent === heading);
  return button(heading, () => find()?.focus(), { class: "link" });
}

/** @param {Cell | undefined} content */
function cell(content = "") {
  if (typeof content === "string") {
    return content;
  }
  const { text, tone = "none", bold, link } = content;
  return link
    ? html("a", { href: choosing(link) }, text)
    : html(bold ? "strong" : "span", { class: `tone-${tone}` }, text);
}

/** @param {Cell} content */
function words(content) {
  return typeof content === "string" ? content : (content.text ?? "");
}

/**
 * @param {Table} part
 * @param {string} title
 */
function tableOf({ columns, rows, rowCount }, title) {
  const isWide = columns.length > MOST_SIDE_BY_SIDE || columns.some(({ content }) => content === "sentences");
  const drawn = table({
    title,
    rows,
    style: isWide && columns.length <= MOST_STACKED ? "stacked" : "",
    columns: columns.map(({ header = "", content }, index) => ({
      header,
      content,
      cell: (/** @type {Cell[]} */ row) => cell(row[index]),
    })),
    search: { label: "Find", text: (row) => row.map(words).join("\n") },
  });
  const cut = `These are the first ${whole(rows.length)} of ${count(rowCount, "row")}. The workbook has them all.`;
  return rows.length < rowCount ? [html("p", { class: "voice-caution" }, cut), drawn] : drawn;
}

/**
 * @param {Chooser} part
 * @param {Context} context
 */
function chooser({ text: label, options }, context) {
  const select = html("select", {}, ...options.map(({ title }) => html("option", { value: title }, title)));
  const body = html("div", { class: "parts" });
  const show = () => body.replaceChildren(...drawParts(options[select.selectedIndex]?.parts ?? [], context));
  select.selectedIndex = Math.max(
    0,
    options.findIndex(({ title }) => title === chosen(label)),
  );
  select.addEventListener("change", () => {
    history.replaceState(null, "", choosing({ [label]: select.value }));
    show();
  });
  show();
  return [html("div", { class: "controls" }, html("label", {}, label, select)), body];
}
