import { button, html } from "../dom.js";
import { whole } from "../words.js";

const PAGE_ROWS = 25;

/** A few rows over a page are not worth a second one. */
const MOST_UNPAGED_ROWS = 30;

/**
 * @template Row
 * @typedef {object} Column
 * @property {string} header
 * @property {(row: Row) => Node | string} cell
 * @property {boolean} [numeric]
 */

/**
 * @template Row
 * @typedef {object} Table
 * @property {string} title for screen readers
 * @property {Row[]} rows
 * @property {Column<Row>[]} columns the first names the row
 * @property {Row} [total] a last row that is on every page
 * @property {string} [style] a class of the table
 * @property {{label: string, text: (row: Row) => string}} [search] offered when the table is long
 * @property {{label: string, keeps: (row: Row) => boolean}} [filter] offered as a tick box
 * @property {(body: HTMLTableSectionElement) => void} [drawn] hears whenever the rows are replaced
 */

/** The search of a table that has a row for each plant. */
export const BY_PLANT = { label: "Find a plant", text: (/** @type {{name: string}} */ plant) => plant.name };

/**
 * A table of any length: a long one is searched, and shown a page at a time.
 * @template Row
 * @param {Table<Row>} spec
 */
export function table({ title, rows, columns, total, style = "", search, filter, drawn }) {
  const long = rows.length > MOST_UNPAGED_ROWS;
  const wanted = html("input", { type: "search" });
  const ticked = html("input", { type: "checkbox" });
  const body = html("tbody");
  const pages = pager(long ? PAGE_ROWS : MOST_UNPAGED_ROWS, draw);

  function draw() {
    const words = plain(wanted.value.trim());
    const matching = rows.filter(
      (row) => (!ticked.checked || filter?.keeps(row)) && (!words || plain(search?.text(row) ?? "").includes(words)),
    );
    body.replaceChildren(...pages.slice(matching).map((row) => line(row, columns)));
    if (matching.length === 0) {
      body.append(html("tr", {}, html("td", { colspan: columns.length }, "Nothing matches.")));
    }
    drawn?.(body);
  }

  wanted.addEventListener("input", pages.restart);
  ticked.addEventListener("change", pages.restart);
  const headers = columns.map((column) => html("th", { scope: "col", class: alignment(column) }, column.header));
  const element = html(
    "table",
    { class: style, "aria-label": title },
    html("thead", {}, html("tr", {}, ...headers)),
    body,
    total && html("tfoot", {}, line(total, columns)),
  );
  draw();
  return html(
    "div",
    {},
    html(
      "div",
      { class: "row controls" },
      long && search && html("label", {}, search.label, wanted),
      filter && html("label", {}, ticked, filter.label),
    ),
    ...scrolling(element, title),
    long && pages.element,
  );
}

/**
 * A table that is too wide scrolls sideways, and says so: many browsers hide the scroll bar.
 * @param {HTMLTableElement} element
 * @param {string} title
 */
function scrolling(element, title) {
  const scroller = html("div", { class: "scroller", role: "region", "aria-label": title }, element);
  const hint = html("p", { class: "note sideways", hidden: "" }, "Scroll sideways for more →");
  const observer = new ResizeObserver(() =>
    requestAnimationFrame(() => {
      hint.hidden = scroller.scrollWidth <= scroller.clientWidth;
      scroller.tabIndex = hint.hidden ? -1 : 0;
    }),
  );
  observer.observe(scroller);
  observer.observe(element);
  return [hint, scroller];
}

/**
 * @param {number} size rows to a page
 * @param {() => void} draw
 */
function pager(size, draw) {
  let page = 0;
  let last = 0;
  /** @param {number} to */
  const turn = (to) => {
    page = Math.max(0, Math.min(last, to));
    draw();
  };
  const back = [button("First", () => turn(0)), button("Previous", () => turn(page - 1))];
  const on = [button("Next", () => turn(page + 1)), button("Last", () => turn(last))];
  const place = html("span", { role: "status", class: "note" });
  return {
    element: html("div", { class: "row pager" }, place, ...back, ...on),
    restart: () => turn(0),
    /**
     * @template Row
     * @param {Row[]} rows
     */
    slice(rows) {
      last = Math.max(0, Math.ceil(rows.length / size) - 1);
      const end = Math.min(rows.length, (page + 1) * size);
      place.textContent = end ? `Rows ${whole(page * size + 1)} to ${whole(end)} of ${whole(rows.length)}` : "No rows";
      // Not "disabled", which would drop the keyboard's place.
      for (const control of [...back, ...on]) {
        control.setAttribute("aria-disabled", String(page === (back.includes(control) ? 0 : last)));
      }
      return rows.slice(page * size, end);
    },
  };
}

/**
 * @template Row
 * @param {Row} row
 * @param {Column<Row>[]} columns
 */
function line(row, columns) {
  const cells = columns.map((column, index) =>
    index === 0
      ? html("th", { scope: "row" }, html("span", { class: "row-name" }, column.cell(row)))
      : html("td", { class: alignment(column), "data-header": column.header }, column.cell(row)),
  );
  return html("tr", {}, ...cells);
}

/** @param {{numeric?: boolean}} column */
function alignment(column) {
  return column.numeric ? "number" : "";
}

/**
 * Without case or accents, so that "malmo" finds Malmö.
 * @param {string} text
 */
function plain(text) {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}
