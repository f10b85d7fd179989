/** @import { Job } from "../types.js" */
/** @import { Report } from "./types.js" */

import { html } from "../dom.js";
import { choosing, chosen } from "./address.js";
import { drawParts } from "./parts.js";

/**
 * A link to each topic, and the one section that is chosen.
 * @param {Report} report
 * @param {Job} job
 */
export function reportView(report, job) {
  const { sections } = report;
  // The plans come straight after the Summary.
  const topics = new Set(
    [...sections.slice(0, 1), ...sections.filter(({ scenario }) => scenario), ...sections].map(({ topic }) => topic),
  );
  const nav = html("nav", { class: "topics", "aria-label": "Parts of the answer" });
  const links = [...topics].map((topic) => ({ topic, link: nav.appendChild(html("a", {}, topic)) }));
  const title = html("h2", { tabindex: -1 });
  const scenarios = html("select");
  const picker = html("div", { class: "controls" }, html("label", {}, "Scenario", scenarios));
  const body = html("div", { class: "parts" });
  const card = html("section", { class: "card" }, html("div", { class: "row spread top" }, title, picker), body);

  function draw() {
    const topic = [...topics].find((each) => each === chosen("topic")) ?? report.topic;
    const alike = sections.filter((section) => section.topic === topic);
    const section =
      [chosen("scenario"), report.scenario]
        .map((wanted) => alike.find(({ scenario }) => scenario === wanted))
        .find(Boolean) ?? alike[0];
    for (const each of links) {
      each.link.href = choosing({ topic: each.topic });
      each.link.ariaCurrent = each.topic === topic ? "page" : null;
    }
    scenarios.replaceChildren(...alike.map(({ scenario = "" }) => html("option", { value: scenario }, scenario)));
    scenarios.value = section?.scenario ?? "";
    picker.hidden = alike.length < 2;
    card.id = topic.toLowerCase().replaceAll(" ", "-");
    title.textContent = section?.scenario && section.scenario !== topic ? `${topic} · ${section.scenario}` : topic;
    body.replaceChildren(...drawParts(section?.parts ?? [], { atlas: report, job, title: topic }));
  }

  scenarios.addEventListener("change", () => location.assign(choosing({ scenario: scenarios.value })));
  window.addEventListener("hashchange", () => {
    draw();
    // A link in the section has just gone, and the keyboard's place with it.
    if (document.activeElement === document.body) {
      title.focus({ preventScroll: true });
      nav.scrollIntoView({ block: "nearest" });
    }
  });
  draw();
  return [nav, card];
}
