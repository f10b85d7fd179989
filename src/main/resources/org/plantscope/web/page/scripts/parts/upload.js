/** @import { About } from "../types.js" */

import { isComplaint, submit } from "../api.js";
import { button, html } from "../dom.js";
import { follow } from "./recent.js";

const MEGABYTE = 1024 * 1024;

/**
 * @typedef {object} Upload
 * @property {HTMLElement} element
 * @property {(source: () => Promise<File>) => Promise<void>} send ignored while a file is on its way
 */

/** A file that is not worth sending, and why. */
class Unfit extends Error {}

/**
 * Takes a workbook that is chosen, or dropped anywhere on the page, and goes to its job. One to a view.
 * @param {About} about
 * @returns {Upload}
 */
export function upload(about) {
  const chooser = html("input", { type: "file", hidden: "" });
  const invitation = "Drop your workbook here";
  const status = html("p", { role: "status" }, invitation);
  const complaint = html("p", { class: "complaint", role: "alert" });
  const choose = button("Choose a file", () => chooser.click(), { class: "button primary" });
  const zone = html("div", { class: "drop" }, status, choose, chooser);
  let busy = false;

  /** @param {boolean} now */
  function setBusy(now) {
    busy = now;
    zone.classList.toggle("busy", now);
    choose.setAttribute("aria-disabled", String(now));
    status.textContent = now ? "Sending…" : invitation;
  }

  /** @type {Upload["send"]} */
  async function send(source) {
    if (busy) {
      return;
    }
    setBusy(true);
    complaint.textContent = "";
    zone.scrollIntoView({ block: "nearest" });
    try {
      follow(await submit(await source()));
    } catch (trouble) {
      if (!(trouble instanceof Unfit || isComplaint(trouble))) {
        throw trouble;
      }
      complaint.textContent = trouble.message;
      complaint.scrollIntoView({ block: "nearest" });
      setBusy(false);
    }
  }

  chooser.addEventListener("change", () => {
    const files = [...(chooser.files ?? [])];
    // Cleared, so that choosing the same file again counts as a change.
    chooser.value = "";
    return files.length > 0 && send(() => theOnly(files, about));
  });
  window.addEventListener("dragover", () => zone.classList.add("over"));
  window.addEventListener("dragleave", () => zone.classList.remove("over"));
  window.addEventListener("drop", (event) => {
    zone.classList.remove("over");
    const files = [...(event.dataTransfer?.files ?? [])];
    return files.length > 0 && send(() => theOnly(files, about));
  });
  return { element: html("div", {}, zone, complaint), send };
}

/**
 * A copy in memory, which stays the same if Excel saves the file while it is being sent.
 * @param {File[]} files
 * @param {About} about
 */
async function theOnly([file, ...others], about) {
  if (!file || others.length > 0) {
    throw new Unfit("Send one workbook at a time.");
  }
  if (file.size > about.maxFileBytes) {
    throw new Unfit(
      `“${file.name}” is larger than ${Math.floor(about.maxFileBytes / MEGABYTE)} MB. ` +
        "Remove pictures and sheets that the study does not need, and send it again.",
    );
  }
  try {
    return new File([await file.arrayBuffer()], file.name);
  } catch {
    throw new Unfit(`“${file.name}” could not be read. Choose a workbook, not a folder, and close it in Excel first.`);
  }
}
