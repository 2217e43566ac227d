// Sets of names as arrays, which pass to and from the engine as JSON and are never changed.

/** @import { Names } from "../model/view.js" */

/** @type {(set: Names, other: Names) => Names} */
export const union = (set, other) => (includes(set, other) ? set : [...new Set([...set, ...other])]);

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
