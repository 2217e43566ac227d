// The contacts that a desk shows: its own, and those of the headquarters that its own do not replace.

/** @typedef {{name: string, phone: string, purpose?: string}} Contact */
/** @typedef {Contact & {words: string}} BuiltContact `words` is its name in the language of the screen. */

/**
 * A number that was corrected on this desk must not be shown as it was built, so any likeness drops the built one.
 * @param {Contact[]} own
 * @param {BuiltContact[]} built
 * @returns {Contact[]}
 */
export function contactList(own, built) {
  const served = own.map(({ purpose }) => purpose).filter((purpose) => purpose && purpose !== "none");
  const kept = built.filter(
    ({ name, phone, purpose }) =>
      !served.includes(purpose) && !own.some((each) => each.name === name || each.phone === phone),
  );
  return [...own, ...kept].map(({ name, phone, purpose }) => ({
    name: built.find((each) => each.name === name)?.words ?? name,
    phone,
    purpose: purpose === "none" ? undefined : purpose,
  }));
}
