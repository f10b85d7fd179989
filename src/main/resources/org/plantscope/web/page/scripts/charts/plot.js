// What charts with two axes share: the scales, the grid, and names beside points.

/** @import { Series } from "../document/types.js" */

import { svg } from "../dom.js";
import { brief } from "../words.js";
import { fitted, widthOf } from "./figure.js";

/** A shape for each series, so that they differ without colour. */
const SHAPES = [
  "M-5.5 0a5.5 5.5 0 1 0 11 0a5.5 5.5 0 1 0-11 0",
  "M-5-5h10v10h-10z",
  "M0-6.5l6.5 11.5h-13z",
  "M0-7l7 7-7 7-7-7z",
  "M0 6.5l6.5-11.5h-13z",
  "M-2-6h4v4h4v4h-4v4h-4v-4h-4v-4h4z",
];

const RIGHT = 24;
const BOTTOM = 50;
const LINE = 16;

/**
 * @typedef {object} Axis
 * @property {string} title
 * @property {number[]} values all that it must take in
 * @property {(value: number) => string} format
 * @property {number} [leastSpan] so that a tiny difference does not fill the chart
 */

/** @typedef {{left: number, right: number, y: number}} Place */

/**
 * The grid, and where values fall on it.
 * @param {{width: number, height: number, top: number}} size
 * @param {Axis} across
 * @param {Axis} up
 */
export function plot({ width, height, top }, across, up) {
  const bottom = height - BOTTOM;
  const { y, left, marks } = levels(up, { width, top, bottom });
  const right = width - RIGHT;
  const x = scale(across, left, right, Math.min(8, width / 80));
  marks.push(
    centred(fitted(across.title, width - left), (left + right) / 2, height - 10, "axis"),
    ...x.ticks.flatMap((tick) => [
      svg("path", { d: `M${x.at(tick)} ${top}V${bottom}`, class: "rule" }),
      centred(across.format(tick), x.at(tick), bottom + 18, "axis"),
    ]),
  );
  return { x: x.at, y, marks, room: { left, right: width, bottom } };
}

/**
 * The upright axis alone, with its title and rules.
 * @param {Axis} up
 * @param {{width: number, top: number, bottom: number}} size
 */
export function levels(up, { width, top, bottom }) {
  const { ticks, at } = scale(up, bottom, top, Math.min(6, (bottom - top) / 30));
  const left = 14 + Math.max(...ticks.map((tick) => widthOf(up.format(tick))));
  /** @type {SVGElement[]} */
  const marks = [
    svg("text", { x: 0, y: 12, class: "axis" }, fitted(up.title, width)),
    ...ticks.flatMap((tick) => [
      svg("path", { d: `M${left} ${at(tick)}H${width - RIGHT}`, class: tick === 0 ? "rule strong" : "rule" }),
      svg("text", { x: left - 12, y: at(tick), "text-anchor": "end", class: "axis" }, up.format(tick)),
    ]),
  ];
  return { y: at, left, right: width - RIGHT, marks };
}

/**
 * A point's name in the first free place, with a line to it. With none, the table and the point's hint still name it.
 * @param {{name: string, at: number, top: number, bottom: number}} point
 * @param {Place[]} taken gains the place
 * @param {{left: number, right: number, bottom: number}} room
 */
export function label({ name, at, top, bottom }, taken, room) {
  const text = fitted(name, Math.max(140, (room.right - room.left) / 4));
  const half = widthOf(text) / 2 + 3;
  const middle = Math.max(room.left + half - LINE, Math.min(room.right - half, at));
  const place = [1.5, 2.5]
    .flatMap((lines) => [top - lines * LINE, bottom + lines * LINE])
    .filter((y) => y > 1.5 * LINE && y < room.bottom - LINE / 2)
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
 * @param {number} series
 * @param {number} x
 * @param {number} y
 * @param {string} [hint]
 */
export function mark(series, x, y, hint) {
  const shape = { d: SHAPES[series] ?? "", transform: `translate(${x} ${y})`, class: `point series-${series}` };
  return svg("path", shape, hint && svg("title", {}, hint));
}

/**
 * An axis that takes in some series, and perhaps more.
 * @param {string} title
 * @param {Series[]} series
 * @param {number[]} more
 * @returns {Axis}
 */
export function axisOf(title, series, more = []) {
  const values = [...more, ...series.flatMap(({ points }) => points.flatMap(({ value }) => value ?? []))];
  const percent = series.some((each) => each.percent);
  return {
    title,
    values: values.length > 0 ? values : [0],
    format: (value) => (percent ? `${brief(100 * value)}%` : brief(value)),
    ...(percent && { leastSpan: 0.05 }),
  };
}

/**
 * @param {string} text
 * @param {number} x
 * @param {number} y
 * @param {string} style
 */
export function centred(text, x, y, style) {
  return svg("text", { x, y, "text-anchor": "middle", class: style }, text);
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
 * @param {Axis} axis
 * @param {number} from
 * @param {number} to
 * @param {number} most about how many steps there is room for
 */
function scale({ values, leastSpan }, from, to, most) {
  const [least, greatest] = [Math.min(...values), Math.max(...values)];
  const rough = (Math.max(greatest - least, leastSpan ?? Math.abs(greatest) / 1000) || 1) / most;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const first = Math.floor(least / step + 1e-9);
  const steps = Math.max(1, Math.ceil(greatest / step - 1e-9) - first);
  return {
    ticks: Array.from({ length: steps + 1 }, (_, index) => (first + index) * step),
    at: (/** @type {number} */ value) => from + ((to - from) * (value / step - first)) / steps,
  };
}
