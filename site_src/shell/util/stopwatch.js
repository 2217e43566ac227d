import { twoDigits } from "./time.js";

/** A wall clock that falls this far behind the monotonic clock has been set back. */
const SET_BACK_MS = 1000;

/** @param {number} duration In milliseconds. Gives MM:SS. */
export function minutesAndSeconds(duration) {
  const seconds = Math.max(0, Math.floor(duration / 1000));
  return `${twoDigits(Math.floor(seconds / 60))}:${twoDigits(seconds % 60)}`;
}

/** Counts by the wall clock, which goes on while the device sleeps, but does not jump when that clock is set back. */
export class Stopwatch {
  /** @type {Map<number, number>} For each start time, how far the wall clock has been set back since. */
  #setBack = new Map();
  #offset = Date.now() - performance.now();

  /** @param {number} since One that is still to come was read from a faster clock. It counts from its first use. */
  elapsed(since) {
    const now = Date.now();
    const jump = this.#offset - (now - performance.now());
    this.#offset -= jump;
    if (jump > SET_BACK_MS) for (const [start, lost] of this.#setBack) this.#setBack.set(start, lost + jump);
    if (!this.#setBack.has(since)) this.#setBack.set(since, Math.max(0, since - now));
    return now - since + (this.#setBack.get(since) ?? 0);
  }
}
