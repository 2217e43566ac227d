// What a desk is called, so that no two read alike (docs/team.md). Pure.

const MOST_CHARACTERS = 40;

/** @param {string} typed */
export const nameFrom = (typed) => [...typed.trim()].slice(0, MOST_CHARACTERS).join("");

/** @param {string} name Names that differ only in width, case or spaces are read and said alike. */
const folded = (name) =>
  name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s\p{Cf}]/gu, "");

/**
 * A desk's tag stands in for a missing name, and follows a repeated one.
 * @param {{device: string, name: string, tag: string}[]} desks
 * @returns {Map<string, string>} By device.
 */
export function distinctNames(desks) {
  const names = desks.map(({ name }) => folded(name));
  const isPlain = (/** @type {string} */ name) => name && names.indexOf(name) === names.lastIndexOf(name);
  return new Map(
    desks.map(({ device, name, tag }, at) => [device, isPlain(names[at]) ? name : `${name} ${tag}`.trim()]),
  );
}
