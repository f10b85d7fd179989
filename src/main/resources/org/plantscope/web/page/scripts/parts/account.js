/** @import { Account } from "../types.js" */

import { bullets, html } from "../dom.js";

/**
 * An answer's sentences: the lead, the cautions, and the rest.
 * @param {Account} account
 * @param {{leadStyle?: string, more?: string}} [look] a class of the lead, and a heading for the rest
 */
export function account({ summary, lead = summary, cautions = [] }, { leadStyle, more } = {}) {
  const rest = summary.filter((sentence) => !lead.includes(sentence) && !cautions.includes(sentence));
  const heading = more && rest.length > 0 ? [html("h3", {}, more)] : [];
  return [bullets(lead, leadStyle), bullets(cautions, "cautions"), ...heading, bullets(rest)].filter((some) =>
    some.hasChildNodes(),
  );
}
