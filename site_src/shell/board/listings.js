// The rows of the calls that the board needs: those still on it, and those of the last day. It also decides when a
// call joins the board; the engine says when it leaves. No tap costs more because the board is long.

/** @import { CallRow } from "../model/call.js" */

const SUMMARY_FORMAT = 2;

/** @param {CallRow} row Whether this version's engine has summarised all its events. */
const isSummarised = (row) => row.summary?.format === SUMMARY_FORMAT && row.summary.events === row.events;

/** @param {CallRow | undefined} row The call that it is joined to. */
const linkOf = (row) => row?.summary?.link?.into;

export class Listings {
  /** @type {Map<string, CallRow>} */
  rows = new Map();
  /** @type {Set<string>} The board's members: the calls whose incidents the engine has not yet reported as over. */
  watched = new Set();
  /** @type {Set<string>} The calls whose latest row the engine has not been sent. */
  unsent = new Set();
  /** @type {Set<string>} The calls whose rows are not summarised. */
  stale = new Set();
  /** @type {Set<string>} The calls that have joined or left the board since the engine was told. */
  #moved = new Set();
  /** @type {Set<string>} The listed calls that have left the board since the page was opened. */
  #retired = new Set();
  /** @type {Map<string, CallRow>} */
  #open = new Map();
  /** @type {Map<string, Set<string>>} The calls that are joined to each call. */
  #joinedTo = new Map();
  #record;

  /** @param {(type: "board_added" | "board_removed", data: {about: string}) => void} record */
  constructor(record) {
    this.#record = record;
  }

  /**
   * @param {CallRow} row
   * @returns {boolean} Whether it differs from the call's last row.
   */
  update(row) {
    const before = this.rows.get(row.id);
    if (JSON.stringify(before) === JSON.stringify(row)) return false;
    this.#set(row);
    // A call that the page had not listed is only being looked at, unless its summary has fallen behind.
    const grown = row.events > ((before ?? row.summary)?.events ?? 0);
    const acted = grown && (row.handled || this.watched.has(row.id));
    // An ended call is added afresh even if it is a member, since another desk may be removing it without this change.
    if (row.outcome === "open" ? !this.watched.has(row.id) : acted) this.#add(row.id);
    if (!this.watched.has(row.id) || (!acted && linkOf(row) === linkOf(before))) return true;
    // The rest of its incident, and of the one that it has left, may have been relying on its unit. A call that left
    // release 1's board comes back only by a change of its own.
    for (const id of this.incidentOf(row.id, linkOf(before) ?? row.id)) {
      if ((this.rows.get(id)?.handled || this.#retired.has(id)) && !this.watched.has(id)) this.#add(id);
    }
    return true;
  }

  /**
   * @param {CallRow[]} stored They do not replace rows that the page has, unless those are `altered`.
   * @param {string[]} members The whole board, as the desk stream has it.
   * @param {string[]} altered The calls that were changed in the store and not by this page.
   */
  load(stored, members, altered) {
    for (const id of altered) this.#delete(id);
    for (const row of stored) if (!this.rows.has(row.id)) this.#set(row);
    const before = this.watched;
    this.watched = new Set(members);
    for (const id of [...before, ...members]) if (before.has(id) !== this.watched.has(id)) this.#moved.add(id);
    for (const id of this.#open.keys()) if (!this.watched.has(id)) this.#add(id);
  }

  /**
   * The rows to send to the engine now. One that is not yet summarised waits.
   * @param {Iterable<string>} ids Those to choose from.
   */
  takeUnsent(ids = this.unsent, most = Number.POSITIVE_INFINITY) {
    const rows = [];
    for (const id of ids) {
      if (rows.length >= most) break;
      const row = this.rows.get(id);
      if (!this.stale.has(id) && this.unsent.delete(id) && row) rows.push(row);
    }
    return rows;
  }

  /** The calls that have joined the board, and those that have left it, since this was last asked. */
  takeMembership() {
    const moved = [...this.#moved];
    this.#moved.clear();
    return { added: moved.filter((id) => this.watched.has(id)), removed: moved.filter((id) => !this.watched.has(id)) };
  }

  /** Has every row and every member taken again, for an engine that has just started. */
  resend() {
    for (const id of this.rows.keys()) this.unsent.add(id);
    for (const id of this.watched) this.#moved.add(id);
  }

  /**
   * Applies the engine's reply, except to calls that have changed since it was asked.
   * @param {string[]} over The calls that have left the board.
   * @param {string[]} forgotten Those that the engine no longer keeps.
   */
  retire(over, forgotten) {
    for (const id of over.filter((each) => this.watched.has(each))) {
      const changed = [...this.incidentOf(id)].some((each) => this.unsent.has(each));
      this.#moved.add(id);
      if (changed || this.#open.has(id)) continue;
      this.watched.delete(id);
      this.#retired.add(id);
      this.#record("board_removed", { about: id });
    }
    for (const id of forgotten) {
      if (this.unsent.has(id) || this.watched.has(id)) this.unsent.add(id);
      else this.#delete(id);
    }
  }

  /**
   * These calls, and all that are joined to any of them, directly or through others.
   * @param {string[]} ids
   */
  incidentOf(...ids) {
    const found = new Set(ids);
    for (const id of found) {
      for (const other of [linkOf(this.rows.get(id)) ?? id, ...(this.#joinedTo.get(id) ?? [])]) found.add(other);
    }
    return found;
  }

  /** @param {string} id Whether any call of its incident is a member. */
  isOnBoard(id) {
    return [...this.incidentOf(id)].some((each) => this.watched.has(each));
  }

  /**
   * The open calls other than the one on the screen: those in CPR first, and then the longest waiting.
   * @param {string} [onScreen]
   */
  onHold(onScreen) {
    return [...this.#open.values()]
      .filter((row) => row.id !== onScreen)
      .sort((a, b) => Number(b.since !== null) - Number(a.since !== null) || a.opened - b.opened);
  }

  /** @param {string} id */
  #add(id) {
    if (!this.watched.has(id)) this.#moved.add(id);
    this.watched.add(id);
    this.#record("board_added", { about: id });
  }

  /** @param {CallRow} row */
  #set(row) {
    this.#unindex(row.id);
    this.rows.set(row.id, row);
    this.unsent.add(row.id);
    if (!isSummarised(row)) this.stale.add(row.id);
    if (row.outcome === "open") this.#open.set(row.id, row);
    const into = linkOf(row);
    if (into) this.#joinedTo.set(into, (this.#joinedTo.get(into) ?? new Set()).add(row.id));
  }

  /** @param {string} id */
  #delete(id) {
    this.#unindex(id);
    this.rows.delete(id);
    this.unsent.delete(id);
    this.#retired.delete(id);
  }

  /** @param {string} id */
  #unindex(id) {
    const into = linkOf(this.rows.get(id)) ?? "";
    this.#joinedTo.get(into)?.delete(id);
    if (this.#joinedTo.get(into)?.size === 0) this.#joinedTo.delete(into);
    this.#open.delete(id);
    this.stale.delete(id);
  }
}
