import { Refusal, signIn } from "../api.js";
import { html, show } from "../dom.js";

export function showSignIn() {
  const key = html("input", { id: "key", type: "password", autocomplete: "current-password", required: "" });
  const complaint = html("p", { class: "complaint", role: "alert" });
  const form = html(
    "form",
    { class: "card narrow" },
    html("h1", {}, "Enter the access key"),
    html("p", {}, "Whoever runs Plantscope for you has it. This browser remembers it for 30 days."),
    html("label", { for: "key" }, "Access key"),
    html("div", { class: "row" }, key, html("button", { type: "submit", class: "button primary" }, "Continue")),
    complaint,
  );
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    complaint.textContent = "";
    try {
      // A header cannot carry other characters, and no key has them.
      await signIn(key.value.trim().replace(/[^ -~]/g, "?"));
      location.reload();
    } catch (trouble) {
      if (!(trouble instanceof Refusal)) {
        throw trouble;
      }
      complaint.textContent = trouble.message;
      key.select();
    }
  });
  show("Access key", form);
  key.focus();
}
