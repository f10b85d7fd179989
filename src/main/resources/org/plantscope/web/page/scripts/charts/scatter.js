import { html, svg } from "../dom.js";
import { list } from "../words.js";
import { figure, fitted, widthOf } from "./figure.js";

/** A shape for each series, so that they differ without colour. */
const SHAPES = [
  "M-5.5 0a5.5 5.5 0 1 0 11 0a5.5 5.5 0 1 0-11 0",
  "M-5-5h10v10h-10z",
  "M0-6.5l6.5 11.5h-13z",
  "M0-7l7 7-7 7-7-7z",
  "M0 6.5l6.5-11.5h-13z",
  "M-2-6h4v4h4v4h-4v4h-4v-4h-4v-4h4z",
];

export const MOST_SERIES = SHAPES.length;

const HEIGHT = 420;
const MARGIN = { top: 60, right: 24, bottom: 50 };
const LINE = 16;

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

/** @typedef {{left: number, right: number, y: number}} Place */

/**
 * @param {string} title
 * @param {{across: Axis, up: Axis, series: string[], points: Point[]}} data
 */
export function scatterChart(title, { across, up, series, points }) {
  const keys = series.map((name, index) =>
    html("li", {}, svg("svg", { viewBox: "-8 -8 16 16", width: 16, "aria-hidden": "true" }, mark(index, 0, 0)), name),
  );
  const description = `${across.title} across, ${up.title} upwards, for ${list(
    points.map((point) => point.name),
    8,
  )}. The table below has the figures.`;

  /** @param {number} width */
  function draw(width) {
    const heights = points.flatMap((point) => point.ys).filter((value) => value !== undefined);
    const y = scale([up.includes, ...heights], HEIGHT - MARGIN.bottom, MARGIN.top, 6);
    const left = 14 + Math.max(...y.ticks.map((tick) => widthOf(up.format(tick))));
    const right = width - MARGIN.right;
    const x = scale([across.includes, ...points.map((point) => point.x)], left, right, Math.min(8, width / 80));
    /** @type {SVGElement[]} */
    const marks = [
      svg("text", { x: 0, y: 12, class: "axis" }, fitted(up.title, width)),
      centred(fitted(across.title, width - left), (left + right) / 2, HEIGHT - 10, "axis"),
      ...y.ticks.flatMap((tick) => [
        svg("path", { d: `M${left} ${y.at(tick)}H${right}`, class: tick === up.includes ? "rule strong" : "rule" }),
        svg("text", { x: left - 12, y: y.at(tick), "text-anchor": "end", class: "axis" }, up.format(tick)),
      ]),
      ...x.ticks.flatMap((tick) => [
        svg("path", { d: `M${x.at(tick)} ${MARGIN.top}V${HEIGHT - MARGIN.bottom}`, class: "rule" }),
        centred(across.format(tick), x.at(tick), HEIGHT - MARGIN.bottom + 18, "axis"),
      ]),
    ];
    /** @type {Place[]} */
    const taken = [];
    const names = [];
    for (const point of points) {
      const at = x.at(point.x);
      const levels = point.ys.filter((value) => value !== undefined).map(y.at);
      const [top, bottom] = [Math.min(...levels), Math.max(...levels)];
      const shapes = point.ys.map((value, index) => {
        const hint = `${point.name}: ${across.title} ${across.format(point.x)}, ${series[index]}`;
        return value !== undefined && mark(index, at, y.at(value), `${hint} ${up.format(value)}`);
      });
      marks.push(svg("g", {}, svg("path", { d: `M${at} ${top}V${bottom}`, class: "rule strong" }), ...shapes));
      taken.push(...levels.map((level) => ({ left: at - 6, right: at + 6, y: level })));
      names.push({ name: point.name, at, top, bottom });
    }
    return { height: HEIGHT, marks: [...marks, ...names.flatMap((name) => label(name, taken, left, width))] };
  }

  return figure(title, description, draw, html("ul", { class: "row legend" }, ...keys));
}

/**
 * A point's name in the first free place, with a line to it. With none, the table and the point's hint still name it.
 * @param {{name: string, at: number, top: number, bottom: number}} point
 * @param {Place[]} taken gains the place
 * @param {number} from
 * @param {number} to
 */
function label({ name, at, top, bottom }, taken, from, to) {
  const text = fitted(name, Math.max(140, (to - from) / 4));
  const half = widthOf(text) / 2 + 3;
  const middle = Math.max(from + half - LINE, Math.min(to - half, at));
  const place = [1.5, 2.5]
    .flatMap((lines) => [top - lines * LINE, bottom + lines * LINE])
    .filter((y) => y > 1.5 * LINE && y < HEIGHT - MARGIN.bottom - LINE / 2)
    .map((y) => ({ left: middle - half, right: middle + half, y }))
    .find((free) => !taken.some((other) => overlap(free, other)));
  if (!place) {
    return [];
  }
  const [start, end] = place.y < top ? [top - 7, place.y + 8] : [bottom + 7, place.y - 8];
  taken.push(place, { left: at - 2, right: at + 2, y: (start + end) / 2 });
  return [svg("path", { d: `M${at} ${start}V${end}`, class: "rule strong" }), centred(text, middle, place.y, "name")];
}

/**
 * @param {Place} one
 * @param {Place} other
 */
function overlap(one, other) {
  return one.left < other.right && other.left < one.right && Math.abs(one.y - other.y) < LINE - 1;
}

/**
 * Round ticks that take in every value, and where a value falls between two pixels.
 * @param {number[]} values
 * @param {number} from
 * @param {number} to
 * @param {number} most about how many steps there is room for
 */
function scale(values, from, to, most) {
  const [least, greatest] = [Math.min(...values), Math.max(...values)];
  const rough = Math.max(greatest - least, 0.05) / most;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const first = Math.floor(least / step + 1e-9);
  const steps = Math.max(1, Math.ceil(greatest / step - 1e-9) - first);
  return {
    ticks: Array.from({ length: steps + 1 }, (_, index) => (first + index) * step),
    at: (/** @type {number} */ value) => from + ((to - from) * (value / step - first)) / steps,
  };
}

/**
 * @param {number} series
 * @param {number} x
 * @param {number} y
 * @param {string} [hint]
 */
function mark(series, x, y, hint) {
  const shape = { d: SHAPES[series] ?? "", transform: `translate(${x} ${y})`, class: `point series-${series}` };
  return svg("path", shape, hint && svg("title", {}, hint));
}

/**
 * @param {string} text
 * @param {number} x
 * @param {number} y
 * @param {string} style
 */
function centred(text, x, y, style) {
  return svg("text", { x, y, "text-anchor": "middle", class: style }, text);
}
