// Reads the desk stream for an export. What the page holds is always included, so a store that fails loses nobody
// who is on the board.
import { subjectOf, TOPICS } from "../storage/desk-state.js";
import { readDeskLog } from "../storage/desk-store.js";
import { standingEvents } from "../storage/desk-stream.js";
import { journal } from "../storage/journal.js";
import { isDeskEvent } from "../storage/validation.js";

/** @import { DeskEvent } from "../model/call.js" */
/** @import { CallReader } from "./call-reader.js" */
/** @import { ExportedCall } from "./export-file.js" */

export class DeskReader {
  /** @type {Map<string, DeskEvent[]>} The page's events by the call that they are about, and the others under "". */
  #inPage = new Map();
  #reader;

  /** @param {CallReader} reader */
  constructor(reader) {
    this.#reader = reader;
    for (const event of [...standingEvents(), ...journal.unsaved().desk]) {
      const call = TOPICS[event.type] === "board" ? subjectOf(event) : "";
      this.#inPage.set(call, [...(this.#inPage.get(call) ?? []), event]);
    }
  }

  /** @param {ExportedCall[]} calls Gives each with the events of its membership of the board. */
  async withMembership(calls) {
    const stored = await this.#reader.read((db) =>
      Promise.all(calls.map(({ id }) => db.getAllFromIndex("desk", "about", id))),
    );
    return calls.map((call, at) => ({ ...call, desk: this.#valid(call.id, stored?.[at] ?? []) }));
  }

  /** Every other event, whatever the period. A declaration without its end would start a disaster again. */
  async log() {
    return this.#valid("", (await this.#reader.read((db) => readDeskLog(db.transaction("desk").store))) ?? []);
  }

  /**
   * @param {string} call
   * @param {any[]} stored
   */
  #valid(call, stored) {
    const damaged = stored.filter((event) => !isDeskEvent(event));
    if (damaged.length > 0) this.#reader.damaged.push({ call: "desk", found: Date.now(), events: damaged });
    const events = [...(this.#inPage.get(call) ?? []), ...stored.filter(isDeskEvent)];
    return [...new Map(events.map((event) => [event.id, event])).values()].sort((a, b) => a.recorded - b.recorded);
  }
}
