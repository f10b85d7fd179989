import { html, svg } from "../dom.js";
import { amount, brief } from "../words.js";
import { figure } from "./figure.js";
import { centred, levels } from "./plot.js";

const HEIGHT = 230;
const BOTTOM = HEIGHT - 26;
const ROOM_FOR_A_YEAR = 44;

/** @typedef {{year: number, lastYear: number, label: string}} Stretch */
/** @typedef {{name: string, values: (number | undefined)[]}} Series A value for each stretch; none leaves a gap. */

/**
 * Figures that hold for stretches of years, each as wide as it is long. Up to three series differ in their dashes.
 * @param {string} title
 * @param {string} unit
 * @param {Stretch[]} stretches
 * @param {Series[]} series
 */
export function stepChart(title, unit, stretches, series) {
  const shown = series
    .map((each, index) => ({ ...each, style: `line line-${index}` }))
    .filter(({ values }) => values.some((value) => value !== undefined));
  const first = Math.min(...stretches.map(({ year }) => year));
  const span = Math.max(...stretches.map(({ lastYear }) => lastYear)) + 1 - first;

  /** @param {number} width */
  function draw(width) {
    const values = [0, ...shown.flatMap((each) => each.values).filter((value) => value !== undefined)];
    const axis = { title: unit, values, format: brief, landmark: 0 };
    const { y, left, right, marks } = levels(axis, { width, top: 34, bottom: BOTTOM });
    /** @param {number} year */
    const x = (year) => left + ((right - left) * (year - first)) / span;
    for (let year = first; year < first + span; year += Math.ceil((ROOM_FOR_A_YEAR * span) / (right - left))) {
      marks.push(centred(String(year), x(year + 0.5), BOTTOM + 16, "axis"));
    }
    for (const { values, style } of shown) {
      const steps = stretches.map(({ year, lastYear }, index) => {
        const value = values[index];
        const start = values[index - 1] === undefined ? "M" : "L";
        return value === undefined ? "" : `${start}${x(year)} ${y(value)}H${x(lastYear + 1)}`;
      });
      marks.push(svg("path", { d: steps.join(""), class: style }));
    }
    return { height: HEIGHT, marks };
  }

  const keys = shown.map(({ name, style }) => {
    const sample = svg("path", { d: "M0 4H28", class: style });
    return html("li", {}, svg("svg", { viewBox: "0 0 28 8", width: 28, "aria-hidden": "true" }, sample), name);
  });
  const description = shown.map(
    ({ name, values }) =>
      `${name}: ${stretches.map(({ label }, index) => `${amount(values[index])} in ${label}`).join("; ")}.`,
  );
  return figure(title, description.join(" "), draw, html("ul", { class: "row legend" }, ...keys));
}
