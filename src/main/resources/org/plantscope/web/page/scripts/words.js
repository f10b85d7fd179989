// Numbers and lists as a planner reads them, the same in every browser.

const LOCALE = "en-GB";
const MOST_DECIMALS = 6;

/** Figures this close are the same; it is the precision of the scores. */
export const PRECISION = 1e-6;

/** Stands for a figure that does not exist. */
const NONE = "–";

/** @param {number} number */
export function whole(number) {
  return number.toLocaleString(LOCALE);
}

/**
 * @param {number} number
 * @param {string} noun
 */
export function count(number, noun) {
  return `${whole(number)} ${noun}${number === 1 ? "" : "s"}`;
}

/**
 * Reads as 1 only when it is.
 * @param {number | undefined} value
 */
export function score(value) {
  return value === undefined ? NONE : rounded(value, 3, [1]);
}

/**
 * Reads as 0% or 100% only when it is.
 * @param {number | undefined} fraction
 */
export function percent(fraction) {
  return fraction === undefined ? NONE : `${rounded(100 * fraction, 0, [0, 100])}%`;
}

/**
 * An index, such as 1.032, as "+3.2%".
 * @param {number | undefined} index
 */
export function change(index) {
  if (index === undefined) {
    return NONE;
  }
  const gain = Math.abs(index - 1) < PRECISION ? 0 : index - 1;
  return `${gain > 0 ? "+" : ""}${rounded(100 * gain, 1, [0])}%`;
}

/**
 * "A, B and 7 more".
 * @param {string[]} items
 * @param {number} most
 */
export function list(items, most) {
  const shown = items.length > most + 1 ? [...items.slice(0, most), `${whole(items.length - most)} more`] : items;
  return new Intl.ListFormat(LOCALE).format(shown);
}

/** @param {string} text */
export function capitalised(text) {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** @param {string} instant in ISO 8601 */
export function time(instant) {
  return new Date(instant).toLocaleString(LOCALE, { dateStyle: "medium", timeStyle: "short" });
}

/**
 * @param {number} value
 * @param {number} decimals
 * @param {number[]} landmarks values that another must not be rounded to
 * @returns {string}
 */
function rounded(value, decimals, landmarks) {
  const near = Number(value.toFixed(decimals));
  if (landmarks.includes(near) && Math.abs(value - near) > PRECISION && decimals < MOST_DECIMALS) {
    return rounded(value, decimals + 1, landmarks);
  }
  // Adding zero turns -0 into 0.
  return (near + 0).toLocaleString(LOCALE, { minimumFractionDigits: decimals });
}
