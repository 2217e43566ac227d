// An event, as docs/records.md describes it.

/**
 * @typedef {object} CallEvent
 * @property {number} format
 * @property {string} id Unique, so that a write can be tried again without doubling it.
 * @property {"call" | "drill"} stream
 * @property {string} call
 * @property {number} n Its place in the call, which holds across devices.
 * @property {string} type
 * @property {Record<string, any>} data
 * @property {number} occurred
 * @property {number} recorded
 * @property {string} [device] Given by the store, with `seq`.
 * @property {number} [seq]
 */

export {};
