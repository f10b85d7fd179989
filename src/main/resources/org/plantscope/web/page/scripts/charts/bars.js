/** @import { Chart } from "../document/types.js" */

import { svg } from "../dom.js";
import { fitted, widthOf } from "./figure.js";

const GAP = 8;
const TOP = 26;
const STEP = 19;

/**
 * @typedef {object} Bar
 * @property {number} from
 * @property {number} to
 * @property {number} [room] where the hollow bar behind it ends
 * @property {string} label written at its end
 */

/**
 * Bars from the top down, each with its figure.
 * @param {Chart} chart
 * @param {number} width
 */
export function bars(chart, width) {
  const rows = chart.across.points.map(({ text = "" }, row) => ({ name: text, own: barsOf(chart, row) }));
  const all = rows.flatMap(({ own }) => own);
  const ends = all.flatMap(({ from, to, room = 0 }) => [0, from, to, room]);
  const least = Math.min(...ends);
  const left = Math.min(0.4 * width, Math.max(...rows.map(({ name }) => widthOf(name))) + 1) + GAP;
  const room = Math.max(20, width - left - GAP - Math.max(...all.map(({ label }) => widthOf(label))));
  const at = (/** @type {number} */ value) => left + (room * (value - least)) / (Math.max(...ends) - least || 1);
  const each = all.length / rows.length;
  const step = STEP * each + (each > 1 ? GAP : 3);
  const marks = rows.flatMap(({ name, own }, row) =>
    own.map((bar, index) => {
      const y = TOP + row * step + (index + 0.5) * STEP;
      const [start, end] = [at(Math.min(bar.from, bar.to)), at(Math.max(bar.from, bar.to))];
      const shape = { y: y - 7.5, height: 15, rx: 2 };
      // A range of no length still shows where it is.
      const length = Math.max(end - start, chart.plot === "ranges" ? 2 : 0);
      return svg(
        "g",
        {},
        svg("title", {}, `${name}: ${bar.label}`),
        index === 0 && svg("text", { x: left - GAP, y, "text-anchor": "end" }, fitted(name, left - GAP)),
        bar.room !== undefined && svg("rect", { ...shape, x: left, width: at(bar.room) - left, class: "track" }),
        svg("rect", { ...shape, x: start, width: length, class: `bar series-${index}` }),
        svg("text", { x: Math.max(end, at(bar.room ?? least)) + GAP, y }, bar.label),
      );
    }),
  );
  const axis = svg("text", { x: 0, y: 10, class: "axis" }, fitted(chart.axis, width));
  return { height: TOP + rows.length * step, marks: [axis, ...marks] };
}

/**
 * @param {Chart} chart
 * @param {number} row
 * @returns {Bar[]}
 */
function barsOf({ plot, series }, row) {
  const points = series.map((each) => ({ value: 0, text: "", ...each.points[row] }));
  const [first, second] = points;
  if (plot === "filled" && first && second) {
    return [{ from: 0, to: second.value, room: first.value, label: `${second.text} of ${first.text}` }];
  }
  if (plot === "ranges" && first && second) {
    const to = first.value + second.value;
    const end = to.toFixed(first.text.split(".")[1]?.length);
    return [{ from: first.value, to, label: first.text && end !== first.text ? `${first.text}–${end}` : first.text }];
  }
  return points.map(({ value, text }) => ({ from: 0, to: value, label: text }));
}
