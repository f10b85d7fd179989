import { svg } from "../dom.js";
import { count, list, whole } from "../words.js";
import { figure, fitted, widthOf } from "./figure.js";

/** As in the workbook: more plants than this are counted in bands. */
export const MOST_BARS = 60;

const GAP = 8;
const MOST_DESCRIBED = 12;

/**
 * @typedef {object} Bar
 * @property {string} name
 * @property {number} value one below zero has no bar, only its label
 * @property {string} label written at the bar's end
 * @property {boolean} [strong] drawn darker; the label must say the same
 */

/**
 * @param {string} title
 * @param {Bar[]} bars
 * @param {number} full the value that fills the width
 */
export function barChart(title, bars, full) {
  const step = bars.length > MOST_BARS / 2 ? 19 : 24;
  const described = bars.map((bar) => `${bar.name} ${bar.label}`);
  return figure(title, `${list(described, MOST_DESCRIBED)}.`, (width) => {
    const left = Math.min(0.42 * width, Math.max(...bars.map((bar) => widthOf(bar.name))) + 1) + GAP;
    const room = width - left - GAP - Math.max(...bars.map((bar) => widthOf(bar.label)));
    const marks = bars.map((bar, index) => {
      const length = room * Math.max(0, Math.min(1, bar.value / full));
      const y = (index + 0.5) * step;
      const shape = { x: left, y: y - 0.34 * step, height: 0.68 * step, rx: 2 };
      return svg(
        "g",
        {},
        svg("title", {}, `${bar.name}: ${bar.label}`),
        svg("text", { x: left - GAP, y, "text-anchor": "end" }, fitted(bar.name, left - GAP)),
        svg("rect", { ...shape, width: room, class: "track" }),
        svg("rect", { ...shape, width: length, class: bar.strong ? "bar strong" : "bar" }),
        svg("text", { x: left + length + GAP, y }, bar.label),
      );
    });
    return { height: bars.length * step, marks };
  });
}

/**
 * How many plants fall in each band, the highest on top.
 * @param {string} title
 * @param {string[]} bands their names, lowest first
 * @param {number[]} places each plant's band
 */
export function bandChart(title, bands, places) {
  const bars = bands.map((name, band) => {
    const value = places.filter((place) => place === band).length;
    return { name, value, label: value ? count(value, "plant") : whole(0), strong: band === bands.length - 1 };
  });
  return barChart(title, bars.reverse(), Math.max(1, ...bars.map((bar) => bar.value)));
}
