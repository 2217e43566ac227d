// What one draft changes against another, by the reasons that were given.

/** @import { Draft } from "../rules/messages.js" */

/**
 * @param {Draft | null} draft
 * @returns {Map<string, string | Record<string, string>>} Each entry's reason, by all that the entry says.
 */
function entriesOf(draft) {
  const changes = Object.entries(draft?.changes ?? {}).flatMap(([file, { changes = [], cards = [], actions = {} }]) =>
    [...changes, ...cards, ...Object.values(actions)].map((entry) => [file, entry]),
  );
  const options = Object.entries(draft?.options ?? {}).flatMap(([pack, chosen]) =>
    Object.entries(chosen).map(([name, entry]) => [`${pack} ${name}`, entry]),
  );
  return new Map([...changes, ...options].map((each) => [JSON.stringify(each), each[1].why]));
}

/**
 * @param {Draft | null} before
 * @param {Draft | null} after
 * @param {string} language
 * @returns {{added: string[], dropped: string[]}} A change that was only edited counts as added.
 */
export function reasonsBetween(before, after, language) {
  const [old, now] = [entriesOf(before), entriesOf(after)];
  /** @type {(these: typeof old, those: typeof old) => string[]} */
  const only = (these, those) => [
    ...new Set([...these].flatMap(([key, why]) => (those.has(key) ? [] : String(Object(why)[language] ?? why)))),
  ];
  const added = only(now, old);
  return { added, dropped: only(old, now).filter((why) => !added.includes(why)) };
}
