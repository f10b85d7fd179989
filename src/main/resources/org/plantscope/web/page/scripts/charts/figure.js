/** @import { Child } from "../dom.js" */

import { html, svg } from "../dom.js";

/**
 * @typedef {object} Drawing
 * @property {number} height
 * @property {SVGElement[]} marks
 */

/** As in charts.css. */
const FONT = "13px system-ui, sans-serif";
const ruler = new OffscreenCanvas(1, 1).getContext("2d");

/**
 * A chart that is drawn again for each width, so that its lettering keeps its size on a phone.
 * @param {string} title
 * @param {string} description what it shows, for someone who cannot see it
 * @param {(width: number) => Drawing} draw
 * @param {Child} [legend]
 */
export function figure(title, description, draw, legend) {
  const canvas = svg("svg", { role: "img", "aria-label": `${title}. ${description}`, width: "100%" });
  const element = html("figure", {}, html("figcaption", {}, title), legend, canvas);
  let drawnWidth = 0;
  new ResizeObserver(() => {
    const width = element.clientWidth;
    if (width > 0 && width !== drawnWidth) {
      drawnWidth = width;
      // Drawing changes the height, which an observer may not do in the frame that it was called for.
      requestAnimationFrame(() => {
        const { height, marks } = draw(width);
        canvas.setAttribute("viewBox", `0 0 ${width} ${height}`);
        canvas.replaceChildren(...marks);
      });
    }
  }).observe(element);
  return element;
}

/**
 * @param {string} text
 * @param {string} font
 */
export function widthOf(text, font = FONT) {
  if (!ruler) {
    return 8 * text.length;
  }
  ruler.font = font;
  return ruler.measureText(text).width;
}

/**
 * Shortened in the middle, since plants' names often differ only at the end.
 * @param {string} text
 * @param {number} width
 */
export function fitted(text, width) {
  const letters = [...text];
  let shown = text;
  for (let kept = Math.min(letters.length >> 1, 60); kept > 0 && widthOf(shown) > width; kept--) {
    shown = `${letters.slice(0, kept).join("")}…${letters.slice(-kept).join("")}`;
  }
  return shown;
}
