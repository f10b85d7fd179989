import { Refusal } from "../api.js";
import { html, show } from "../dom.js";
import { showSignIn } from "./sign-in.js";

/**
 * The view when no other can be shown.
 * @param {unknown} trouble
 */
export function showTrouble(trouble) {
  if (!(trouble instanceof Refusal)) {
    reportError(trouble);
    showNotice("The page met a fault", "Reload it. If that does not help, tell whoever runs Plantscope.");
  } else if (trouble.status === 401) {
    showSignIn();
  } else {
    showNotice(trouble.status === 404 ? "Nothing here" : "That did not work", trouble.message);
  }
}

/**
 * @param {string} title
 * @param {string} message
 */
function showNotice(title, message) {
  const home = html("a", { class: "button primary", href: "./" }, "Go to the start");
  show(title, html("section", { class: "card narrow" }, html("h1", {}, title), html("p", {}, message), home));
}
