/**
 * Makes the buttons of a table one stop for the Tab key, and moves between them with arrows, Home and End.
 * @param {HTMLTableSectionElement} body
 */
export function arrowKeys(body) {
  const rows = [...body.rows].map((row) => [...row.querySelectorAll("button")]);
  let stop = rows[0]?.[0];
  body.parentElement?.setAttribute("role", "grid");
  rows.forEach((buttons, row) => {
    buttons.forEach((button, column) => {
      button.tabIndex = button === stop ? 0 : -1;
      button.addEventListener("focus", () => {
        stop?.setAttribute("tabindex", "-1");
        stop = button;
        button.tabIndex = 0;
      });
      button.addEventListener("keydown", (event) => {
        const next = {
          ArrowUp: rows[row - 1]?.[column],
          ArrowDown: rows[row + 1]?.[column],
          ArrowLeft: buttons[column - 1],
          ArrowRight: buttons[column + 1],
          Home: buttons[0],
          End: buttons.at(-1),
        }[event.key];
        if (next && !event.altKey) {
          event.preventDefault();
          next.focus({ preventScroll: true });
          next.scrollIntoView({ block: "nearest", inline: "nearest" });
        }
      });
    });
  });
}
