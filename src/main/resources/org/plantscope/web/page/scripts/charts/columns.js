/** @import { Chart, Series } from "../document/types.js" */

import { svg } from "../dom.js";
import { brief } from "../words.js";
import { widthOf } from "./figure.js";
import { axisOf, centred, levels, mark } from "./plot.js";

const HEIGHT = 320;
const BOTTOM = HEIGHT - 28;
const AXIS_ROOM = 90;

/** Enough for a figure that stands on end. */
const NARROWEST_BAR = 13;

/**
 * Whether the chart can stand upright with all its names and figures. Otherwise its bars lie.
 * @param {Chart} chart
 * @param {number} width
 */
export function hasRoom(chart, width) {
  const slot = (width - AXIS_ROOM) / chart.across.points.length;
  return (
    ["columns", "columns-under-line", "lines"].includes(chart.plot) &&
    0.8 * slot >= NARROWEST_BAR * barCount(chart) &&
    chart.across.points.every(({ text = "" }) => widthOf(text) + 4 < slot)
  );
}

/**
 * Upright bars with their figures, and lines, over names such as years.
 * @param {Chart} chart
 * @param {number} width
 */
export function columns(chart, width) {
  const { across, series } = chart;
  const { y, left, right, marks } = levels(axisOf(chart.axis, series, [0]), { width, top: 70, bottom: BOTTOM });
  const slot = (right - left) / across.points.length;
  const middle = (/** @type {number} */ row) => left + (row + 0.5) * slot;
  const bars = barCount(chart);
  const thickness = Math.min(56, (0.8 * slot) / bars);
  const labels = series.slice(0, bars).flatMap(({ points }) => points.map(label));
  const upright = labels.some((text) => widthOf(text) > thickness);

  /**
   * They go in front of the line.
   * @type {SVGElement[]}
   */
  const figures = [];

  /**
   * @param {Series} each
   * @param {number} index
   */
  function draw(each, index) {
    const known = each.points.flatMap((point, row) => {
      const hint = `${across.points[row]?.text}: ${each.name} ${point.text}`;
      return point.value === undefined ? [] : [{ x: middle(row), at: y(point.value), text: label(point), hint }];
    });
    if (index >= bars) {
      const path = known.map(({ x, at }, row) => `${row ? "L" : "M"}${x} ${at}`).join("");
      const line = svg("path", { d: path, class: `line series-${index}` });
      return [line, ...known.map(({ x, at, hint }) => mark(index, x, at, hint))];
    }
    return known.map(({ x, at, text, hint }) => {
      const centre = x + (index - (bars - 1) / 2) * thickness;
      const top = Math.min(at, y(0));
      const shape = { x: centre - thickness / 2, y: top, width: thickness - 1, height: Math.abs(at - y(0)) };
      const figure = upright
        ? svg("text", { transform: `translate(${centre} ${top - 4}) rotate(-90)`, class: "name" }, text)
        : centred(text, centre, top - 10, "name");
      figures.push(figure);
      return svg("rect", { ...shape, class: `bar series-${index}` }, svg("title", {}, hint));
    });
  }

  const names = across.points.map(({ text = "" }, row) => centred(text, middle(row), BOTTOM + 18, "axis"));
  const drawn = series.map(draw);
  return { height: HEIGHT, marks: [...marks, ...names, ...drawn.flat(), ...figures] };
}

/** @param {Chart} chart */
function barCount({ plot, series }) {
  return plot === "lines" ? 0 : series.length - (plot === "columns-under-line" ? 1 : 0);
}

/** @param {Series["points"][number]} point */
function label({ value = 0, text = "" }) {
  return Math.abs(value) >= 1e6 ? brief(Number(value.toPrecision(3))) : text;
}
