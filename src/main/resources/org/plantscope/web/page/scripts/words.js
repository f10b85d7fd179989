// Numbers and lists in the page's own controls, the same in every browser.

const LOCALE = "en-GB";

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
 * A round number on an axis: "250,000", "1.5m".
 * @param {number} value
 */
export function brief(value) {
  const [size, suffix] = Math.abs(value) >= 1e9 ? [1e9, "bn"] : Math.abs(value) >= 1e6 ? [1e6, "m"] : [1, ""];
  return (value / size + 0).toLocaleString(LOCALE, { maximumSignificantDigits: 8 }) + suffix;
}

/**
 * "NOx (t)".
 * @param {string} name
 * @param {string | undefined} unit
 */
export function labelled(name, unit) {
  return unit ? `${name} (${unit})` : name;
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
