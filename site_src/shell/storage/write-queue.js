// Writes batches to a store in order, and tries again until each is written. Callers never wait for it.
import { sleep } from "../util/async.js";
import { signal } from "../util/signal.js";
import { TIMEOUT_MS, TimeoutError, withTimeout } from "./timeout.js";

/** @import { Call, CallRow, DeskEvent } from "../model/call.js" */
/** @import { CallEvent } from "../model/event.js" */
/** @import { Signal } from "../util/signal.js" */
/** @import { Role, setStatus } from "./status.js" */

/**
 * @typedef {object} Batch What is written in one transaction.
 * @property {CallEvent[]} events
 * @property {DeskEvent[]} desk
 * @property {Map<string, CallRow>} rows
 * @property {Map<string, Call["rendered"]>} views Null removes one.
 * @property {Map<string, string>} packs JSON by hash.
 * @property {Map<string, unknown>} settings
 */

/**
 * @typedef {object} Device The setting `device`.
 * @property {string} id
 * @property {number} seq How many events of calls it has stored.
 * @property {number} [deskSeq] The same for the desk stream.
 * @property {string} [epoch] It is new whenever the database was found empty.
 */

/**
 * @param {any} value
 * @returns {value is Device}
 */
export const isDevice = (value) => typeof value?.id === "string" && Number.isInteger(value.seq);

const LONGEST_TIMEOUT_MS = 30000;
const RETRY_MS = 1000;

/**
 * @param {Batch[]} batches Oldest first. With none, the result is an empty batch.
 * @returns {Batch}
 */
function merge(...batches) {
  return {
    events: batches.flatMap((batch) => batch.events),
    desk: batches.flatMap((batch) => batch.desk),
    rows: new Map(batches.flatMap((batch) => [...batch.rows])),
    views: new Map(batches.flatMap((batch) => [...batch.views])),
    packs: new Map(batches.flatMap((batch) => [...batch.packs])),
    settings: new Map(batches.flatMap((batch) => [...batch.settings])),
  };
}

export class WriteQueue {
  /**
   * `late` says that this tab no longer has the desk, and `wiped` that the database was emptied since the last write.
   * @type {Signal<[{batch: Batch, late: boolean, wiped: boolean, device: Device}]>}
   */
  written = signal();
  #waiting = merge();
  #inFlight = merge();
  #dirty = false;
  #draining = false;
  #typing = false;
  /** @type {Role} */
  #role = "undecided";
  /** @type {Batch["settings"]} The settings that were still unwritten when this tab gave up the desk. */
  #settingsAtHandOver = new Map();
  /** @type {Device | null} */
  #device = null;
  /** Another tab has had the desk since `#device` was read. If it found the database emptied, it has seen to that. */
  #deviceOutdated = false;
  /** @type {(() => void)[]} */
  #waiters = [];

  /**
   * @param {{write: (batch: Batch, late: boolean, last: Device | null) => Promise<Device>, disconnect: () => void}} store
   * @param {typeof setStatus} report
   */
  constructor(store, report) {
    this.store = store;
    this.report = report;
  }

  /** @param {(batch: Batch) => void} add */
  save(add) {
    const { events, desk } = this.#waiting;
    const [before, deskBefore] = [events.length, desk.length];
    add(this.#waiting);
    this.#stamp({ events: events.slice(before), desk: desk.slice(deskBefore) });
    this.#dirty = true;
    this.#reportSaved();
    this.#start();
  }

  /** @param {Role} role Nothing is written until it is decided. */
  setRole(role) {
    if (this.#role === "writer") this.#settingsAtHandOver = this.unsaved().settings;
    this.#settingsAtHandOver.delete("current"); // Which call is on the screen is now for the other tab to say.
    if (this.#role === "other") this.#deviceOutdated = true;
    this.#role = role;
    this.report({ role });
    this.#start();
  }

  /** @param {boolean} typing Text has been typed that is not yet an event, and so is not saved. */
  setTyping(typing) {
    this.#typing = typing;
    this.#reportSaved();
  }

  /** Empty until the store has been read or written. */
  deviceId() {
    return this.#device?.id ?? "";
  }

  /**
   * Takes the setting `device` as someone has just read it.
   * @param {unknown} stored
   * @returns {boolean} False if the database has been emptied since the last write. The next write then reports that.
   */
  checkDevice(stored) {
    if ((!this.#device || this.#deviceOutdated) && isDevice(stored)) this.#identify(stored);
    if (!this.#device || (isDevice(stored) && stored.epoch === this.#device.epoch)) return true;
    this.save(() => {});
    return false;
  }

  /** @param {Device} device */
  #identify(device) {
    [this.#device, this.#deviceOutdated] = [device, false];
    this.#stamp(this.unsaved());
  }

  /** @param {Pick<Batch, "events" | "desk">} batch Its events are the objects that the page holds, and sends to the engine. */
  #stamp({ events, desk }) {
    if (this.#device) for (const event of [...events, ...desk]) event.device ??= this.#device.id;
  }

  /** Everything that is not known to be on disk. */
  unsaved() {
    return merge(this.#inFlight, this.#waiting);
  }

  /** @returns {Promise<void>} Resolves when everything is on disk, or when the time is up. */
  flushed(ms = TIMEOUT_MS) {
    return new Promise((resolve) => {
      if (!this.#dirty && !this.#draining) return resolve();
      this.#waiters.push(resolve);
      if (Number.isFinite(ms)) setTimeout(resolve, ms);
    });
  }

  #reportSaved() {
    this.report({ saved: !(this.#dirty || this.#draining || this.#typing) });
  }

  #start() {
    if (this.#draining || !this.#dirty || this.#role === "undecided") return;
    this.#draining = true;
    queueMicrotask(() => this.#drain());
  }

  /**
   * A tab without the desk writes only what a person entered in it before it learned that it had lost the desk.
   * @param {Batch} batch
   * @returns {Batch}
   */
  #enteredByHand({ events, desk, rows, packs, settings }) {
    const calls = new Set(events.filter((event) => event.type !== "shown").map((event) => event.call));
    const earlier = this.#settingsAtHandOver;
    return {
      events: events.filter((event) => calls.has(event.call)),
      // A call leaves the board on the engine's word, and this tab's engine may not have the latest.
      desk: desk.filter(({ type, data }) => !data.about || (type === "board_added" && calls.has(data.about))),
      rows: new Map([...rows].filter(([id]) => calls.has(id))),
      views: new Map([...calls].map((id) => [id, null])),
      packs,
      settings: new Map([...settings].filter(([name, value]) => earlier.has(name) && earlier.get(name) === value)),
    };
  }

  async #drain() {
    let timeout = TIMEOUT_MS;
    while (this.#dirty) {
      const late = this.#role === "other";
      const batch = late ? this.#enteredByHand(this.#waiting) : this.#waiting;
      [this.#inFlight, this.#waiting, this.#dirty] = [batch, merge(), false];
      if (late && batch.events.length + batch.desk.length + batch.packs.size + batch.settings.size === 0) continue;
      const [before, outdated] = [this.#device, this.#deviceOutdated];
      let device;
      try {
        device = await withTimeout(this.store.write(batch, late, before), timeout);
      } catch (error) {
        [this.#inFlight, this.#waiting, this.#dirty] = [merge(), merge(batch, this.#waiting), true];
        this.report({ health: "failed", error });
        this.store.disconnect();
        // A store that is only slow must get enough time in the end.
        if (error instanceof TimeoutError) timeout = Math.min(2 * timeout, LONGEST_TIMEOUT_MS);
        await sleep(RETRY_MS);
        continue;
      }
      this.#identify(device);
      [this.#inFlight, timeout] = [merge(), TIMEOUT_MS];
      this.report({ health: "ok", error: "" });
      const wiped = before !== null && !outdated && before.epoch !== device.epoch;
      this.written.emit({ batch, late: this.#role === "other", wiped, device });
    }
    this.#draining = false;
    this.#reportSaved();
    for (const resolve of this.#waiters.splice(0)) resolve();
  }
}
