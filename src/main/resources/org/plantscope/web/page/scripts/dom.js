// Builds elements. A string always becomes text, never markup, so users' names are safe anywhere.

/** @typedef {Node | string | false | undefined} Child What is false or undefined is left out. */
/** @typedef {Record<string, string | number>} Attributes */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
export function html(tag, attributes = {}, ...children) {
  return filled(document.createElement(tag), attributes, children);
}

/**
 * @template {keyof SVGElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
export function svg(tag, attributes = {}, ...children) {
  return filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/**
 * @param {string} label
 * @param {() => void} action
 * @param {Attributes} attributes
 */
export function button(label, action, attributes = {}) {
  const element = html("button", { type: "button", class: "button", ...attributes }, label);
  element.addEventListener("click", action);
  return element;
}

/**
 * @param {string[]} sentences
 * @param {string} style a class of the list
 */
export function bullets(sentences, style = "") {
  return html("ul", { class: `bullets ${style}` }, ...sentences.map((sentence) => html("li", {}, sentence)));
}

/**
 * @param {string} label
 * @param {"good" | "warning" | "bad" | "plain"} tone
 */
export function badge(label, tone) {
  return html("span", { class: `badge ${tone}` }, label);
}

/**
 * Replaces the view, and takes keyboard and screen reader to its heading.
 * @param {string} title
 * @param {Child[]} children
 */
export function show(title, ...children) {
  const main = /** @type {HTMLElement} */ (document.querySelector("main"));
  document.title = `${title} · Plantscope`;
  main.replaceChildren();
  filled(main, {}, children);
  const heading = main.querySelector("h1");
  heading?.setAttribute("tabindex", "-1");
  heading?.focus({ preventScroll: true });
}

/**
 * @template {Element} Made
 * @param {Made} element
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
function filled(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    element.setAttribute(name, String(value));
  }
  element.append(...children.filter((child) => child !== false && child !== undefined));
  return element;
}
