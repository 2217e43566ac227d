// Sets of names as sorted arrays, which pass to and from the engine as JSON and are never changed.

/** @typedef {readonly string[]} Names */

/** @type {(...sets: Names[]) => Names} */
export const union = (...sets) => [...new Set(/** @type {Names} */ ([]).concat(...sets))].sort();

/** @type {(set: Names, other: Names) => Names} */
export const minus = (set, other) => set.filter((name) => !other.includes(name));

/** @type {(set: Names, other: Names) => Names} */
export const common = (set, other) => set.filter((name) => other.includes(name));

/** @type {(set: Names, other: Names) => boolean} */
export const overlap = (set, other) => set.some((name) => other.includes(name));

/** @type {(set: Names, other: Names) => boolean} */
export const includes = (set, other) => other.every((name) => set.includes(name));

/** @type {(set: Names, other: Names) => boolean} */
export const same = (set, other) => includes(set, other) && includes(other, set);
