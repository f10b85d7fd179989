/** @import { Chart } from "../document/types.js" */

import { html, svg } from "../dom.js";
import { list } from "../words.js";
import { bars } from "./bars.js";
import { columns, hasRoom } from "./columns.js";
import { figure } from "./figure.js";
import { mark } from "./plot.js";
import { scatter } from "./scatter.js";

const MOST_DESCRIBED = 12;

/** @param {Chart} chart */
export function chartFigure(chart) {
  const { plot, across, series, names = across } = chart;
  const isScatter = plot === "scatter" || plot === "curve";
  const described = series.map(({ name, from, points }) => {
    const figures = points.map((point, row) => `${names.points[from + row]?.text ?? ""} ${point.text ?? "none"}`);
    return `${name}: ${list(figures, MOST_DESCRIBED)}.`;
  });
  const keys = series.map(({ name }, index) => {
    const isPoint = isScatter || plot === "lines" || (plot === "columns-under-line" && index === series.length - 1);
    const sample = isPoint ? mark(index, 0, 0) : svg("path", { d: "M-6-6h12v12h-12z", class: `bar series-${index}` });
    return html("li", {}, svg("svg", { viewBox: "-8 -8 16 16", width: 16, "aria-hidden": "true" }, sample), name);
  });
  const hasKeys = series.length > 1 && plot !== "ranges" && plot !== "filled";
  return figure(
    chart.text,
    described.join(" "),
    (width) => (isScatter ? scatter : hasRoom(chart, width) ? columns : bars)(chart, width),
    hasKeys && html("ul", { class: "row legend" }, ...keys),
  );
}
