// Chooses the view by the address. Each job has one of its own, so reloading and going back just work.

import { fetchAbout } from "./api.js";
import { followJob } from "./views/job.js";
import { showStart } from "./views/start.js";
import { showTrouble } from "./views/trouble.js";

// A file dropped where none is expected must not take the place of the page.
for (const kind of ["dragover", "drop"]) {
  window.addEventListener(kind, (event) => event.preventDefault());
}

// Going back would otherwise show the page as it was left, in the middle of sending.
window.addEventListener("pageshow", (event) => {
  if (event.persisted) {
    location.reload();
  }
});

window.addEventListener("unhandledrejection", (event) => showTrouble(event.reason));

try {
  const about = await fetchAbout();
  document.querySelector("footer")?.append(`Plantscope ${about.version}`);
  const id = new URLSearchParams(location.search).get("job");
  await (id ? followJob(id, about) : showStart(about));
} catch (trouble) {
  showTrouble(trouble);
}
