import { svg } from "../dom.js";
import { amount, brief } from "../words.js";
import { figure } from "./figure.js";
import { label, mark, markLegend, plot } from "./plot.js";

const HEIGHT = 420;
const [CURVE, YARDSTICK, SCENARIO] = [0, 1, 2];

/** @typedef {{name: string, values: [number, number]}} Point The first value is drawn upwards. */

/**
 * Plans that no other beats, and other plans to set against them. The line is dotted, since what lies between two
 * plans need not be a plan.
 * @param {string} title
 * @param {{axes: [string, string], curve: Point[], yardstick: Point | undefined, scenarios: Point[]}} data
 */
export function curveChart(title, { axes: [upTitle, acrossTitle], curve, yardstick, scenarios }) {
  const points = [
    ...(yardstick ? [{ ...yardstick, series: YARDSTICK }] : []),
    ...scenarios.map((point) => ({ ...point, series: SCENARIO })),
    ...curve.map((point) => ({ ...point, series: CURVE })),
  ];

  /** @param {number} width */
  function draw(width) {
    const { x, y, marks, room } = plot(
      { width, height: HEIGHT, top: 60 },
      { title: acrossTitle, values: points.map(({ values }) => values[1]), format: brief },
      { title: upTitle, values: points.map(({ values }) => values[0]), format: brief },
    );
    const line = curve.map(({ values }) => `${x(values[1])} ${y(values[0])}`).join("L");
    marks.push(svg("path", { d: `M${line}`, class: "line line-2" }));
    /** @type {{series: number, names: string[], at: number, top: number, bottom: number}[]} */
    const spots = [];
    for (const { name, values, series } of points) {
      const [at, level] = [x(values[1]), y(values[0])];
      const hint = `${name}: ${upTitle} ${amount(values[0])}, ${acrossTitle} ${amount(values[1])}`;
      marks.push(mark(series, at, level, hint));
      const shared = spots.find((spot) => spot.series === series && Math.hypot(spot.at - at, spot.top - level) < 3);
      if (shared) {
        shared.names.push(name);
      } else {
        spots.push({ series, names: [name], at, top: level, bottom: level });
      }
    }
    const taken = spots.map(({ at, top }) => ({ left: at - 6, right: at + 6, y: top }));
    const names = spots.flatMap((spot) => label({ ...spot, name: together(spot.names) }, taken, room));
    return { height: HEIGHT, marks: [...marks, ...names] };
  }

  return figure(
    title,
    `${acrossTitle} across, ${upTitle} upwards. The tables below have the figures.`,
    draw,
    markLegend(["Plans on the curve", yardstick?.name ?? false, scenarios.length > 0 && "Your scenarios"]),
  );
}

/** @param {string[]} names */
function together([first = "", ...others]) {
  return others.length > 0 ? `${first} +${others.length}` : first;
}
