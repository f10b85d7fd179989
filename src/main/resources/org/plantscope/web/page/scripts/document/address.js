// What the reader has chosen is in the address, so it outlasts a reload, can be sent on, and Back undoes it.

/** @param {string} name */
export function chosen(name) {
  return new URLSearchParams(location.hash.slice(1)).get(name) ?? undefined;
}

/**
 * The address with these choices changed.
 * @param {Record<string, string | undefined>} changes
 */
export function choosing(changes) {
  const choices = new URLSearchParams(location.hash.slice(1));
  for (const [name, value] of Object.entries(changes)) {
    if (value !== undefined) {
      choices.set(name, value);
    }
  }
  return `#${choices}`;
}
