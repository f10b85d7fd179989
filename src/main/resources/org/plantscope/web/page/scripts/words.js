// Numbers and lists as a planner reads them, the same in every browser.

/** @import { Result } from "./types.js" */

const LOCALE = "en-GB";
const MOST_DECIMALS = 6;

/** Figures this close are the same; it is the precision of the scores. */
export const PRECISION = 1e-6;

/** Less than this share of the figures beside it is the solver's rounding. */
const NOISE = 1e-9;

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
  const gain = index - 1;
  return matters(gain) ? `${gain > 0 ? "+" : ""}${rounded(100 * gain, 1, [0])}%` : "unchanged";
}

/**
 * Whether a change by this share is worth a reader's notice, as in the workbook.
 * @param {number} share
 */
export function matters(share) {
  return Math.abs(share) >= 0.0005;
}

/**
 * One format for figures that are read together: the largest gets four digits and every whole unit. A figure reads as 0
 * only when it is, or is the solver's rounding.
 * @param {(number | undefined)[]} values
 * @returns {(value: number | undefined) => string}
 */
export function amounts(values) {
  const largest = Math.max(0, ...values.map((value) => Math.abs(value ?? 0)));
  const decimals = largest > 0 ? Math.min(20, Math.max(0, 3 - Math.floor(Math.log10(largest)))) : 0;
  return (value) => {
    if (value === undefined) {
      return NONE;
    }
    if (Math.abs(value) <= NOISE * largest) {
      return "0";
    }
    return Math.abs(value) < 10 ** -decimals
      ? value.toLocaleString(LOCALE, { maximumSignificantDigits: 1 })
      : value.toLocaleString(LOCALE, { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
  };
}

/** @param {number | undefined} value */
export function amount(value) {
  return amounts([value])(value);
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
 * @param {string} figure
 * @param {string | undefined} unit
 */
export function withUnit(figure, unit) {
  if (unit && /^\p{Sc}$/u.test(unit)) {
    return figure.replace(/^-?/, (sign) => sign + unit);
  }
  // A unit such as "1,000 t" would run into the figure.
  return unit && !/^\d/.test(unit) ? `${figure} ${unit}` : labelled(figure, unit);
}

/**
 * @param {Result} result
 * @param {string} name a measure's, or a built-in total's
 */
export function unitOf({ measures, flows }, name) {
  return [...measures, ...(flows?.builtIn ?? [])].find((measure) => measure.name === name)?.unit;
}

/**
 * The name of the whole fleet's figure: "NOx", or "Average NOx rate".
 * @param {Result} result
 * @param {string} name a measure's
 */
export function fleetTitle({ measures }, name) {
  const isRate = measures.some((measure) => measure.name === name && measure.combinedAs === "average");
  return isRate ? `Average ${name}` : name;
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
