/** @import { Place } from "./plot.js" */

import { svg } from "../dom.js";
import { list } from "../words.js";
import { figure } from "./figure.js";
import { label, mark, markLegend, plot, SHAPES } from "./plot.js";

export const MOST_SERIES = SHAPES.length;

const HEIGHT = 420;
const LEAST_SPAN = 0.05;

/**
 * @typedef {object} Point
 * @property {string} name
 * @property {number} x
 * @property {(number | undefined)[]} ys one for each series
 */

/**
 * @typedef {object} Axis
 * @property {string} title
 * @property {number} includes a value that is always in view
 * @property {(value: number) => string} format
 */

/**
 * For shares.
 * @param {string} title
 * @param {{across: Axis, up: Axis, series: string[], points: Point[]}} data
 */
export function scatterChart(title, { across, up, series, points }) {
  const description = `${across.title} across, ${up.title} upwards, for ${list(
    points.map((point) => point.name),
    8,
  )}. The table below has the figures.`;

  /** @param {number} width */
  function draw(width) {
    const heights = points.flatMap((point) => point.ys).filter((value) => value !== undefined);
    const { x, y, marks, room } = plot(
      { width, height: HEIGHT, top: 60 },
      { ...across, values: [across.includes, ...points.map((point) => point.x)], leastSpan: LEAST_SPAN },
      { ...up, values: [up.includes, ...heights], leastSpan: LEAST_SPAN, landmark: up.includes },
    );
    /** @type {Place[]} */
    const taken = [];
    const names = [];
    for (const point of points) {
      const at = x(point.x);
      const levels = point.ys.filter((value) => value !== undefined).map(y);
      const [top, bottom] = [Math.min(...levels), Math.max(...levels)];
      const shapes = point.ys.map((value, index) => {
        const hint = `${point.name}: ${across.title} ${across.format(point.x)}, ${series[index]}`;
        return value !== undefined && mark(index, at, y(value), `${hint} ${up.format(value)}`);
      });
      marks.push(svg("g", {}, svg("path", { d: `M${at} ${top}V${bottom}`, class: "rule strong" }), ...shapes));
      taken.push(...levels.map((level) => ({ left: at - 6, right: at + 6, y: level })));
      names.push({ name: point.name, at, top, bottom });
    }
    return { height: HEIGHT, marks: [...marks, ...names.flatMap((name) => label(name, taken, room))] };
  }

  return figure(title, description, draw, markLegend(series));
}
