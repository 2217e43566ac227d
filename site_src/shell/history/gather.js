// Reads the calls for an export a few at a time, so that neither the screen nor the store is held up.
import { watched } from "../board/listings.js";
import { findCall } from "../call/cache.js";
import { database } from "../storage/database.js";
import { journal } from "../storage/journal.js";
import { readCall } from "../storage/store.js";
import { withTimeout } from "../storage/timeout.js";
import { sift } from "../storage/validation.js";
import { messageOf } from "../ui/dom.js";

/** @import { CallEvent } from "../types.js" */
/** @import { RetentionEntry } from "../storage/retention.js" */
/** @typedef {[number | null, number | null]} Period From the first time up to the second. Null is no limit. */
/** @typedef {{id: string, onBoard: boolean, events: CallEvent[]}} Exported */

const STEP = 20;
const PATIENCE_MS = 8000;

export class Gathering {
  /** @type {string[]} Why it is incomplete. */
  problems = [];
  /** @type {{call: string, found: number, events: unknown[]}[]} */
  damaged = [];
  /** @type {Map<string, RetentionEntry>} The calls that were unexported as it began. */
  owed = new Map();
  total = 0;
  #broken = false;

  /** @param {Period} period */
  constructor(period) {
    this.period = period;
  }

  /**
   * After one failure the store is left alone, and the export goes on with what the page holds.
   * @template T
   * @param {(db: import("idb").IDBPDatabase) => Promise<T>} read
   * @returns {Promise<T | null>}
   */
  async #read(read) {
    if (this.#broken) return null;
    try {
      return await withTimeout(database().then(read), PATIENCE_MS);
    } catch (error) {
      this.#broken = true;
      this.problems.push(messageOf(error));
      return null;
    }
  }

  /** In the order received, then any whose listing is lost. */
  async #ids() {
    const [from, to] = this.period;
    const range = IDBKeyRange.bound(from ?? -Infinity, to ?? Infinity, false, true);
    const [within, listed, kept, owed, damaged] = await Promise.all([
      this.#read((db) => db.getAllKeysFromIndex("calls", "opened", range)),
      this.#read((db) => db.getAllKeysFromIndex("calls", "opened")),
      this.#read((db) => db.getAllKeys("custody")),
      this.#read((db) => db.getAllFromIndex("custody", "unexported")),
      this.#read((db) => db.getAll("damaged")),
    ]);
    this.owed = new Map((owed ?? []).map((entry) => [entry.call, entry]));
    this.damaged = damaged ?? [];
    const known = new Set(listed);
    return /** @type {string[]} */ ([...(within ?? []), ...(kept ?? []).filter((id) => !known.has(id))]);
  }

  /** @returns {AsyncGenerator<Exported[]>} */
  async *calls() {
    const fresh = journal.unsaved().events;
    const ids = [...new Set([...(await this.#ids()), ...fresh.map((event) => event.call)])];
    this.total = ids.length;
    for (let at = 0; at < ids.length; at += STEP) {
      const some = ids.slice(at, at + STEP);
      const stored = await this.#read((db) => Promise.all(some.map((id) => db.getAllFromIndex("events", "call", id))));
      const found = [];
      for (const [place, id] of some.entries()) {
        const own = fresh.filter((event) => event.call === id);
        // The page holds the whole of a call that it is still writing.
        const held = own.length > 0 ? ((await findCall(id).catch(() => null))?.events ?? own) : [];
        const events = this.#sound(id, [...held, ...(stored?.[place] ?? [])]);
        if (this.#wanted(events)) found.push({ id, onBoard: watched.has(id), events });
      }
      yield found;
    }
  }

  /**
   * @param {string} call
   * @param {any[]} found
   */
  #sound(call, found) {
    const { events, damaged, newer } = sift([...new Map(found.map((event) => [event.id, event])).values()]);
    if (newer) this.problems.push(`${call}: event format from a newer version`);
    const aside = newer ? found : damaged;
    if (aside.length > 0) {
      this.damaged.push({ call, found: Date.now(), events: aside });
      readCall(call).catch(() => {}); // Sets it aside in the store too.
    }
    return newer ? [] : events;
  }

  /** @param {CallEvent[]} events */
  #wanted([opened]) {
    const [from, to] = this.period;
    return opened?.stream === "call" && opened.occurred >= (from ?? -Infinity) && opened.occurred < (to ?? Infinity);
  }
}
