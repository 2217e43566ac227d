// The rows of the calls that the board needs: those still on it, and those of the last day.

/** @import { CallRow } from "../model/call.js" */

/** @param {CallRow} row Whether the engine's summary of it takes in all its events. */
export const isSummarised = (row) => row.summary?.events === row.events;

export class Listings {
  /** @type {Map<string, CallRow>} */
  rows = new Map();
  /** @type {Set<string>} The calls whose incidents the engine has not yet reported as over. */
  watched = new Set();
  /** @type {Set<string>} The calls whose latest row the engine has not been sent. */
  unsent = new Set();
  /** Until the stored list of watched calls is read, saving this one would overwrite it. */
  #loaded = false;
  #saveWatched;

  /** @param {(ids: string[]) => void} saveWatched */
  constructor(saveWatched) {
    this.#saveWatched = () => this.#loaded && saveWatched([...this.watched]);
  }

  /**
   * @param {CallRow} row
   * @returns {boolean} Whether it differs from the call's last row.
   */
  update(row) {
    const [before, count] = [this.rows.get(row.id), this.watched.size];
    if (JSON.stringify(before) === JSON.stringify(row)) return false;
    // A call that it is or was joined to is watched too, since that call may have been relying on its unit.
    for (const id of [row.id, row.summary?.link?.into, before?.summary?.link?.into]) {
      if (id && (before || row.outcome === "open" || !isSummarised(row))) this.watched.add(id);
    }
    this.rows.set(row.id, row);
    this.unsent.add(row.id);
    if (this.watched.size !== count) this.#saveWatched();
    return true;
  }

  /**
   * @param {CallRow[]} stored They do not replace rows that the page has, unless those are `altered`.
   * @param {string[]} watched
   * @param {string[]} altered The calls that were changed in the store and not by this page.
   */
  load(stored, watched, altered) {
    for (const id of altered) this.rows.delete(id);
    for (const row of stored.filter(({ id }) => !this.rows.has(id))) {
      this.rows.set(row.id, row);
      this.unsent.add(row.id);
    }
    for (const id of [...watched, ...altered.filter((each) => this.rows.has(each))]) this.watched.add(id);
    this.#loaded = true;
    this.#saveWatched();
  }

  /** The rows to send to the engine now. One that is not yet summarised waits. */
  takeUnsent() {
    const rows = [...this.unsent].flatMap((id) => this.rows.get(id) ?? []).filter(isSummarised);
    for (const row of rows) this.unsent.delete(row.id);
    return rows;
  }

  /**
   * Applies the engine's reply, except to calls that have changed since it was asked.
   * @param {string[]} over The calls that have left the board.
   * @param {string[]} forgotten Those that the engine no longer keeps.
   */
  retire(over, forgotten) {
    const removed = over.filter((id) => !this.unsent.has(id) && this.watched.delete(id));
    for (const id of forgotten) {
      if (this.unsent.has(id) || this.watched.has(id)) this.unsent.add(id);
      else this.rows.delete(id);
    }
    if (removed.length > 0) this.#saveWatched();
  }

  /**
   * The open calls other than the one on the screen: those in CPR first, and then the longest waiting.
   * @param {string} [onScreen]
   */
  onHold(onScreen) {
    return [...this.rows.values()]
      .filter((row) => row.outcome === "open" && row.id !== onScreen)
      .sort((a, b) => Number(b.since !== null) - Number(a.since !== null) || a.opened - b.opened);
  }
}
