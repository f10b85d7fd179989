/** @import { Context } from "./parts.js" */
/** @import { WhatIf } from "./types.js" */

import { isComplaint, tryPlants } from "../api.js";
import { mapFigure } from "../charts/map.js";
import { button, html, svg } from "../dom.js";
import { follow } from "../parts/recent.js";
import { list } from "../words.js";

const MOST_NAMES = 8;

/** In the map's tenths of a point. */
const RING_GAP = 25;

/**
 * Switches plants, in a list and on the map, and has that plan solved.
 * @param {WhatIf} part
 * @param {Context} context
 */
export function whatIf(part, { atlas, job }) {
  const wasOpen = new Set(part.open);
  const solved = new Set(part.switched);
  const boxes = new Map(part.plants.map((name) => [name, html("input", { type: "checkbox" })]));
  const plants = html(
    "div",
    { class: "switches", role: "group", "aria-label": "Open plants" },
    ...[...boxes].map(([name, box]) => html("label", {}, box, name)),
  );
  const place = html("div");
  const status = html("p", { role: "status", class: "after" });
  const complaint = html("p", { class: "complaint", role: "alert" });
  const solve = button("Solve this plan", send, { class: "button primary" });
  const isOpen = (/** @type {string} */ name) => Boolean(boxes.get(name)?.checked);
  const isSwitched = (/** @type {string} */ name) => isOpen(name) !== wasOpen.has(name);
  /** @type {Map<string, SVGElement>} */
  let rings = new Map();
  let onMap = solved;

  function update() {
    for (const [name, box] of boxes) {
      box.parentElement?.classList.toggle("switched", isSwitched(name));
      rings.get(name)?.classList.toggle("switched", isSwitched(name) !== onMap.has(name));
    }
    const words = part.plants.filter(isSwitched).map((name) => `${name} ${isOpen(name) ? "on" : "off"}`);
    status.textContent = words.length > 0 ? `Switched: ${list(words, MOST_NAMES)}.` : "No plant is switched.";
    solve.disabled = part.plants.every((name) => isSwitched(name) === solved.has(name));
  }

  /**
   * @param {Set<string>} switched
   * @param {number} map of the plan with those switches
   */
  function show(switched, map = -1) {
    const figure = mapFigure(atlas, map);
    rings = new Map();
    for (const { plant, x, y, radius } of atlas.maps[map]?.spots ?? []) {
      const ring = svg("circle", { class: "switch", cx: x, cy: y, r: radius + RING_GAP }, svg("title", {}, plant));
      ring.addEventListener("click", () => boxes.get(plant)?.click());
      rings.set(plant, ring);
    }
    figure?.querySelector("svg")?.append(...rings.values());
    place.replaceChildren(figure ?? "");
    onMap = switched;
    for (const [name, box] of boxes) {
      box.checked = wasOpen.has(name) !== switched.has(name);
    }
    update();
  }

  async function send() {
    solve.disabled = true;
    complaint.textContent = "";
    try {
      follow(await tryPlants(job, part.scenario, part.plants.filter(isOpen)));
    } catch (trouble) {
      if (!isComplaint(trouble)) {
        throw trouble;
      }
      complaint.textContent = trouble.message;
      update();
    }
  }

  plants.addEventListener("change", update);
  show(solved, part.switchedMap);
  const back = button(part.text, () => show(new Set(), part.map));
  return [place, plants, status, html("div", { class: "row" }, solve, back), complaint];
}
