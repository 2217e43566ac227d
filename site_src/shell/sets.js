// Sets of names as sorted arrays, which pass to and from the engine as JSON and are never changed.

/** @typedef {readonly string[]} Names */

/** @type {(...sets: Names[]) => Names} */
export const union = (...sets) => [...new Set(sets.flat())].sort();

/** @type {(set: Names, other: Names) => Names} */
export const minus = (set, other) => set.filter((name) => !other.includes(name));

/** @type {(set: Names, other: Names) => Names} */
export const common = (set, other) => set.filter((name) => other.includes(name));

/** @type {(set: Names, other: Names) => boolean} */
export const overlap = (set, other) => set.some((name) => other.includes(name));

/** @type {(set: Names, other: Names) => boolean} */
export const same = (set, other) => set.length === other.length && set.every((name) => other.includes(name));
