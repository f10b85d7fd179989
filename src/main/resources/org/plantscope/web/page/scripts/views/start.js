/** @import { About, Example } from "../types.js" */
/** @import { Upload } from "../parts/upload.js" */

import { exampleAddress, fetchExample, TEMPLATE_ADDRESS } from "../api.js";
import { button, html, show } from "../dom.js";
import { recentJobs } from "../parts/recent.js";
import { upload } from "../parts/upload.js";
import { capitalised } from "../words.js";

/** These place all the waste, which is what most planners come for. */
const FIRST_EXAMPLES = ["regional", "years", "futures"];

/** @param {About} about */
export async function showStart(about) {
  const sender = upload(about);
  const offered = [...about.examples].sort(
    (one, other) => Number(FIRST_EXAMPLES.includes(other.name)) - Number(FIRST_EXAMPLES.includes(one.name)),
  );
  const examples = html(
    "section",
    { class: "card" },
    html("h2", {}, "See it work on an example"),
    html("p", { class: "note" }, "The plants and figures in these examples are made up."),
    html("div", { class: "examples" }, ...offered.map((example) => offer(example, sender))),
  );
  show(
    "Start",
    html("h1", {}, "Score your plants and plan the fleet"),
    html(
      "p",
      { class: "lead" },
      "Send a workbook and get it back with a score for each plant, a plan for each scenario, and the reasons.",
    ),
    html(
      "div",
      { class: "steps" },
      html(
        "section",
        { class: "card" },
        html("h2", {}, "1. Fill in the template"),
        html("p", {}, "List your plants and their figures in Excel. Add goals and scenarios if you want a plan."),
        html("p", {}, "Its first sheet shows you how."),
        html("a", { class: "button", href: TEMPLATE_ADDRESS, download: "" }, "Download the template"),
      ),
      html("section", { class: "card" }, html("h2", {}, "2. Send it"), sender.element),
    ),
    examples,
  );
  const recent = await recentJobs();
  if (recent) {
    examples.before(recent);
  }
}

/**
 * @param {Example} example
 * @param {Upload} sender
 */
function offer(example, sender) {
  const download = {
    href: exampleAddress(example),
    download: "",
    "aria-label": `Download the ${example.name} example`,
  };
  return html(
    "div",
    { class: "example" },
    html("h3", {}, capitalised(example.name)),
    html("p", {}, example.story),
    html(
      "div",
      { class: "row" },
      button(`Try the ${example.name} example`, () => sender.send(() => fetchExample(example))),
      html("a", download, "Download"),
    ),
  );
}
