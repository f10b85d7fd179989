import { svg } from "../dom.js";
import { count, list, score, whole } from "../words.js";
import { figure, fitted, widthOf } from "./figure.js";

/** As in the workbook: more plants than this are counted in bands. */
export const MOST_BARS = 60;

const FEW_BARS = 25;
const GAP = 8;
const MOST_DESCRIBED = 12;

/**
 * @typedef {object} Bar
 * @property {string} name
 * @property {number} value
 * @property {number} [from] where the bar starts, if not at zero
 * @property {string} label written at the bar's end
 * @property {boolean} [strong] drawn darker; the label must say the same
 */

/**
 * @param {string} title
 * @param {Bar[]} bars
 * @param {number} full the value at the right edge
 */
export function barChart(title, bars, full) {
  const step = bars.length > MOST_BARS / 2 ? 19 : 24;
  const least = Math.min(0, ...bars.map((bar) => bar.value));
  const described = bars.map((bar) => `${bar.name} ${bar.label}`);
  return figure(title, `${list(described, MOST_DESCRIBED)}.`, (width) => {
    const left = Math.min(0.42 * width, Math.max(...bars.map((bar) => widthOf(bar.name))) + 1) + GAP;
    const room = width - left - GAP - Math.max(...bars.map((bar) => widthOf(bar.label)));
    /** @param {number} value */
    const at = (value) => left + room * Math.min(1, (value - least) / (full - least));
    const marks = bars.map((bar, index) => {
      const ends = [at(bar.from ?? 0), at(bar.value)];
      const end = Math.max(...ends);
      // A range of no length still shows where it is.
      const length = Math.max(end - Math.min(...ends), bar.from === undefined ? 0 : 2);
      const y = (index + 0.5) * step;
      const shape = { x: left, y: y - 0.34 * step, height: 0.68 * step, rx: 2 };
      return svg(
        "g",
        {},
        svg("title", {}, `${bar.name}: ${bar.label}`),
        svg("text", { x: left - GAP, y, "text-anchor": "end" }, fitted(bar.name, left - GAP)),
        svg("rect", { ...shape, width: room, class: "track" }),
        svg("rect", { ...shape, x: end - length, width: length, class: bar.strong ? "bar strong" : "bar" }),
        svg("text", { x: end + GAP, y }, bar.label),
      );
    });
    return { height: bars.length * step, marks };
  });
}

/**
 * A floating bar for each range of scores; nothing when there is none.
 * @param {string} title
 * @param {{name: string, lowest: number, highest: number}[]} ranges
 */
export function rangeChart(title, ranges) {
  const bars = ranges.map(({ name, lowest, highest }) => ({
    name,
    from: lowest,
    value: highest,
    label: [...new Set([score(lowest), score(highest)])].join("–"),
  }));
  const shown = longest(bars);
  const cut = shown.length < bars.length ? `: the ${whole(shown.length)} widest of ${whole(bars.length)}` : "";
  return shown.length === 0 ? [] : [barChart(title + cut, shown, 1)];
}

/**
 * All the bars if they fit, and otherwise the longest few, in the order given.
 * @param {Bar[]} bars
 */
export function longest(bars) {
  if (bars.length <= MOST_BARS) {
    return bars;
  }
  /** @param {Bar} bar */
  const length = (bar) => Math.abs(bar.value - (bar.from ?? 0));
  const kept = new Set([...bars].sort((one, other) => length(other) - length(one)).slice(0, FEW_BARS));
  return bars.filter((bar) => kept.has(bar));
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
