/** @import { Chart } from "../document/types.js" */
/** @import { Place } from "./plot.js" */

import { svg } from "../dom.js";
import { axisOf, label, mark, plot } from "./plot.js";

const HEIGHT = 420;

/**
 * Points, named where there is room. In a curve, the first series is joined by a line.
 * @param {Chart} chart
 * @param {number} width
 */
export function scatter({ plot: kind, axis, across, series, names }, width) {
  const size = { width, height: HEIGHT, top: 60 };
  const { x, y, marks, room } = plot(size, axisOf(across.name, [across]), axisOf(axis, series));
  const points = series.flatMap(({ name, from, points: own }, index) =>
    own.flatMap(({ value, text }, place) => {
      const row = from + place;
      const along = across.points[row];
      const hint = `${names ? `${names.points[row]?.text}: ` : ""}${across.name} ${along?.text}, ${name} ${text}`;
      return value === undefined || along?.value === undefined
        ? []
        : [{ index, row, hint, at: x(along.value), level: y(value) }];
    }),
  );
  if (kind === "curve") {
    const joined = points.filter(({ index }) => index === 0).map(({ at, level }) => `${at} ${level}`);
    marks.push(svg("path", { d: `M${joined.join("L")}`, class: "line series-0" }));
  }
  /** @type {Place[]} */
  const taken = points.map(({ at, level }) => ({ left: at - 6, right: at + 6, y: level }));
  const rows = new Set(names ? points.map(({ row }) => row) : []);
  // Beside a curve, the places that are marked have first call on the room.
  const labels = (kind === "curve" ? [...rows].reverse() : [...rows]).flatMap((row) => {
    const own = points.filter((point) => point.row === row);
    const levels = own.map(({ level }) => level);
    const name = names?.points[row]?.text ?? "";
    return label({ name, at: own[0]?.at ?? 0, top: Math.min(...levels), bottom: Math.max(...levels) }, taken, room);
  });
  const shapes = points.map(({ index, at, level, hint }) => mark(index, at, level, hint));
  return { height: HEIGHT, marks: [...marks, svg("g", {}, ...shapes), ...labels] };
}
