import { button, html } from "../dom.js";
import { whole } from "../words.js";

const PAGE_ROWS = 25;

/** A few rows over a page are not worth a second one. */
const MOST_UNPAGED_ROWS = 30;

/** In letters: what fits across upright A4 or Letter, and the room that is kept for text which can wrap. */
const PAPER_WIDTH = 112;
const WRAPPING_WIDTH = 26;

/**
 * @template Row
 * @typedef {object} Column
 * @property {string} header
 * @property {(row: Row) => Node | string} cell
 * @property {"labels" | "sentences" | "figures"} [content]
 */

/**
 * @template Row
 * @typedef {object} Table
 * @property {string} title for screen readers
 * @property {Row[]} rows
 * @property {Column<Row>[]} columns the first names the row
 * @property {string} [style] a class of the table
 * @property {{label: string, text: (row: Row) => string}} search offered when the table is long
 */

/**
 * How to make each table ready for paper.
 * @type {WeakMap<Element, () => Node[]>}
 */
const printers = new WeakMap();

// Paper can neither turn pages nor scroll, so it gets copies with every row, and as many columns each as fit.
window.addEventListener("beforeprint", () => {
  for (const copy of document.querySelectorAll(".on-paper")) {
    copy.replaceChildren(...(printers.get(copy)?.() ?? []));
  }
});
window.addEventListener("afterprint", () => {
  for (const copy of document.querySelectorAll(".on-paper")) {
    copy.replaceChildren();
  }
});

/**
 * A table of any length: a long one is searched, and shown a page at a time.
 * @template Row
 * @param {Table<Row>} spec
 */
export function table({ title, rows, columns, style = "", search }) {
  const long = rows.length > MOST_UNPAGED_ROWS;
  const wanted = html("input", { type: "search" });
  const body = html("tbody");
  const pages = pager(long ? PAGE_ROWS : MOST_UNPAGED_ROWS, draw);

  function draw() {
    const words = plain(wanted.value.trim());
    const matching = rows.filter((row) => !words || plain(search.text(row)).includes(words));
    body.replaceChildren(...pages.slice(matching).map((row) => line(row, columns)));
    if (matching.length === 0) {
      body.append(html("tr", {}, html("td", { colspan: columns.length }, "Nothing matches.")));
    }
  }

  wanted.addEventListener("input", pages.restart);
  draw();
  const onPaper = html("div", { class: "on-paper" });
  printers.set(onPaper, () => printed(rows, columns));
  const onScreen = html(
    "div",
    { class: "on-screen" },
    long && html("div", { class: "controls" }, html("label", {}, search.label, wanted)),
    ...scrolling(html("table", { class: style, "aria-label": title }, head(columns), body), title),
    long && pages.element,
  );
  return html("div", { class: "table" }, onScreen, onPaper);
}

/**
 * Tables that each fit across the paper, and each start with the rows' names.
 * @template Row
 * @param {Row[]} rows
 * @param {Column<Row>[]} columns
 */
function printed(rows, columns) {
  const widths = columns.map(({ header, cell }) => {
    const texts = [...header.split(" "), ...rows.map(cell).map((each) => html("td", {}, each).textContent)];
    return 2 + texts.reduce((most, text) => Math.max(most, Math.min(WRAPPING_WIDTH, text.length)), 0);
  });
  /** @type {Column<Row>[][]} */
  const groups = [];
  let used = PAPER_WIDTH;
  columns.slice(1).forEach((column, index) => {
    const width = widths[index + 1] ?? 0;
    if (used + width > PAPER_WIDTH) {
      groups.push(columns.slice(0, 1));
      used = widths[0] ?? 0;
    }
    groups.at(-1)?.push(column);
    used += width;
  });
  return (groups.length > 0 ? groups : [columns]).map((group) => {
    const body = html("tbody");
    for (const row of rows) {
      body.append(line(row, group));
    }
    return html("table", {}, head(group), body);
  });
}

/**
 * @template Row
 * @param {Column<Row>[]} columns
 */
function head(columns) {
  const cells = columns.map(({ header, content = "labels" }) =>
    header ? html("th", { scope: "col", class: content }, header) : html("td"),
  );
  return html("thead", {}, html("tr", {}, ...cells));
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
      : html("td", { class: column.content ?? "labels", "data-header": column.header }, column.cell(row)),
  );
  return html("tr", {}, ...cells);
}

/**
 * Without case or accents, so that "malmo" finds Malmö.
 * @param {string} text
 */
function plain(text) {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}
