// A draft, and the steps by which it can be undone and done again.

/** @import { Draft } from "../rules/messages.js" */
/**
 * @typedef {object} Version
 * @property {Draft | null} draft Null if nothing differs from the rules in use.
 * @property {Draft | null} base The rules that were in use when it was made.
 */

const MOST_STEPS = 100;

/** @type {Version} */
export const UNCHANGED = { draft: null, base: null };

/** @param {any} version */
const isVersion = (version) =>
  [version?.draft, version?.base].every((it) => it === null || (it?.changes && it.options));

export class DraftHistory {
  /** @type {Version[]} */
  versions = [UNCHANGED];
  at = 0;

  /** @param {any} [stored] An earlier history's fields. What is not a version is left out. */
  constructor(stored) {
    if (!Array.isArray(stored?.versions)) return;
    const valid = stored.versions.filter(isVersion);
    if (valid.length === 0) return;
    this.versions = valid;
    this.at = isVersion(stored.versions[stored.at]) ? valid.indexOf(stored.versions[stored.at]) : valid.length - 1;
  }

  get now() {
    return this.versions[this.at];
  }

  /** @param {-1 | 1} by */
  canStep(by) {
    return this.at + by in this.versions;
  }

  /** @param {-1 | 1} by */
  step(by) {
    if (this.canStep(by)) this.at += by;
  }

  /** @param {Version} version A new step, unless it changes nothing. */
  push(version) {
    if (JSON.stringify(version.draft) === JSON.stringify(this.now.draft)) return;
    this.versions = [...this.versions.slice(0, this.at + 1), version].slice(-MOST_STEPS);
    this.at = this.versions.length - 1;
  }

  /** @param {Version} version The same changes, on other rules in use. */
  amend(version) {
    this.versions[this.at] = version;
  }
}
