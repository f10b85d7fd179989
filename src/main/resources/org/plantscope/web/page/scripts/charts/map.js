// Draws a map that the service has worked out, so that it is the same as the workbook's.

/** @import { Atlas, Lettering, Mark, Paint, Picture } from "../document/types.js" */

import { button, html, svg } from "../dom.js";
import { widthOf } from "./figure.js";

/** As in charts.css. */
const FONT = "Arial, sans-serif";

/**
 * Nothing if the atlas has no such map.
 * @param {Atlas} atlas
 * @param {number} number
 */
export function mapFigure(atlas, number) {
  const map = atlas.maps[number];
  if (!map) {
    return undefined;
  }
  const { title, description, notes, picture, legend } = map;
  const marksOf = (/** @type {Picture} */ { marks }) =>
    marks.flatMap((mark) => (typeof mark === "number" ? (atlas.marks[mark] ?? []) : mark));
  const canvas = svg(
    "svg",
    { role: "img", "aria-label": description, viewBox: `0 0 ${picture.width} ${picture.height}` },
    ...marksOf(picture).map(drawn),
  );
  const scroller = html("div", { class: "scroller", role: "region", "aria-label": title }, canvas);
  const zoom = button("Enlarge", () => {
    const enlarged = element.classList.toggle("enlarged");
    zoom.textContent = enlarged ? "Show it all" : "Enlarge";
    scroller.tabIndex = enlarged ? 0 : -1;
    scroller.scrollTo(
      (scroller.scrollWidth - scroller.clientWidth) / 2,
      (scroller.scrollHeight - scroller.clientHeight) / 2,
    );
  });
  const element = html(
    "figure",
    { class: "map" },
    html("figcaption", { class: "row spread" }, title, zoom),
    scroller,
    html("ul", { class: "row legend" }, ...legend.map((each) => key(each, marksOf(each), picture))),
    ...notes.map((note) => html("p", { class: "note" }, note)),
  );
  return element;
}

/**
 * Its sample grows and shrinks with the map, or its sizes would be untrue. Its words keep their size.
 * @param {Picture} key
 * @param {Mark[]} marks
 * @param {Picture} map
 */
function key({ width, height }, marks, map) {
  const words = marks.find((mark) => "text" in mark);
  const room = width - (words?.width ?? 0);
  const sample = svg(
    "svg",
    { viewBox: `0 0 ${room} ${height}`, "aria-hidden": "true" },
    ...marks.filter((mark) => mark !== words).map(drawn),
  );
  sample.style.width = `calc(var(--map-width) * ${room / map.width})`;
  return html("li", {}, sample, words?.text);
}

/** @param {Mark} mark */
function drawn(mark) {
  if ("text" in mark) {
    return lettering(mark);
  }
  const hint = mark.hint && svg("title", {}, mark.hint);
  return "path" in mark
    ? svg("path", { d: mark.path, ...paint(mark) }, hint)
    : svg("circle", { cx: mark.x, cy: mark.y, r: mark.radius, ...paint(mark) }, hint);
}

/** @param {Paint} paint */
function paint({ fill = "none", line = "none", lineWidth = 0, lineOpacity = 1, dashed }) {
  return {
    fill,
    stroke: line,
    "stroke-width": lineWidth,
    "stroke-opacity": lineOpacity,
    ...(dashed && { "stroke-dasharray": `${4 * lineWidth} ${3 * lineWidth}` }),
  };
}

/**
 * Squeezed if this browser's font is wider than was allowed for, so that it still covers nothing.
 * @param {Lettering} lettering
 */
function lettering({ text, x, y, width, height, size, fill }) {
  const tooWide = widthOf(text, `${size}px ${FONT}`) > width;
  const words = svg("text", { x, y, ...(tooWide && { textLength: width, lengthAdjust: "spacingAndGlyphs" }) }, text);
  words.style.fontSize = `${size}px`;
  words.style.fill = fill;
  return svg("g", {}, svg("rect", { x: x - width / 2, y: y - height / 2, width, height, class: "plate" }), words);
}
