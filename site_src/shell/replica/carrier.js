// Puts parcels into the days' documents and takes them out, and knows what those documents already carry.
//
// A desk publishes into the newest day whatever it has that no day carries. So an event that was deleted from a
// document, or whose day has been dropped while its call is on the board, is published again.
import { chunks, serialQueue } from "../util/async.js";
import { byCall } from "./by-call.js";
import { faultOf, faultOfParcel } from "./checks.js";
import { MOST_TEXT_CHARACTERS } from "./limits.js";

/** @import { Parcel, ReplicaHost } from "../model/team.js" */
/** @import { Reader } from "./checks.js" */
/** @import { Cipher } from "./cipher.js" */
/** @import { SyncedRoom } from "./room.js" */
/** @typedef {Required<Parcel>["events"][number]} AnyEvent */
/** @typedef {{room: SyncedRoom, bytes: Uint8Array, ids: string[], withText: Set<string>}} Entry */

const EVENTS_IN_ENTRY = 500;
const ENTRIES_AT_ONCE = 2000;
/** A character of JSON inside JSON can take this many bytes. */
const MOST_ENTRY_BYTES = 3 * MOST_TEXT_CHARACTERS + 1000;

/** @param {Parcel} parcel */
const idsOf = ({ events = [], packs = [], texts = [] }) => [
  ...[...events, ...texts].map(({ id }) => id),
  ...packs.map(({ hash }) => `pack ${hash}`),
];

export class Carrier {
  /** @type {Map<unknown, Entry>} By their bytes. */
  #entries = new Map();
  /** @type {Map<string, Set<Entry>>} The entries that carry each event, pack or text. */
  #carried = new Map();
  /** @type {Map<unknown, SyncedRoom>} The entries that have arrived and are not yet decrypted. */
  #unread = new Map();
  /** @type {Set<string>} What deleted entries carried. */
  #dropped = new Set();
  /** Reading comes before any later publishing, so that nothing is published which has just arrived. */
  inTurn = serialQueue();
  #cipher;
  #reader;
  #host;

  /**
   * @param {Cipher} cipher
   * @param {Reader} reader
   * @param {Pick<ReplicaHost, "arrived" | "refused">} host
   */
  constructor(cipher, reader, host) {
    this.#cipher = cipher;
    this.#reader = reader;
    this.#host = host;
  }

  /** @type {(room: SyncedRoom, added: unknown[], removed: unknown[]) => void} */
  changed(room, added, removed) {
    for (const bytes of added) this.#unread.set(bytes, room);
    if (added.length > 0) this.inTurn(() => this.#readAll());
    for (const bytes of removed) this.#unread.delete(bytes);
    if (removed.length > 0) this.inTurn(() => this.#forget(removed));
  }

  /** @param {SyncedRoom} room */
  dropRoom(room) {
    return this.inTurn(() => {
      this.#forget([...this.#entries.values()].filter((entry) => entry.room === room).map(({ bytes }) => bytes));
    });
  }

  /** Whether anything has ceased to be carried since this was last asked. */
  takeLoss() {
    const lost = [...this.#dropped].some((id) => !this.#carried.has(id));
    this.#dropped.clear();
    return lost;
  }

  /** Has everything arrive again, for a desk whose store has been emptied. */
  readAgain() {
    return this.inTurn(() => {
      for (const { room, bytes } of this.#entries.values()) this.#unread.set(bytes, room);
      return this.#readAll();
    });
  }

  /** @type {(room: SyncedRoom, bytes: Uint8Array, parcel: Parcel) => void} */
  #index(room, bytes, parcel) {
    if (this.#entries.has(bytes)) return;
    const typed = parcel.events?.filter(({ data }) => Object(data).text) ?? [];
    const entry = { room, bytes, ids: idsOf(parcel), withText: new Set(typed.map(({ id }) => id)) };
    this.#entries.set(bytes, entry);
    for (const id of entry.ids) this.#carried.set(id, (this.#carried.get(id) ?? new Set()).add(entry));
  }

  /** @param {unknown[]} removed */
  #forget(removed) {
    for (const entry of removed.flatMap((bytes) => this.#entries.get(bytes) ?? [])) {
      this.#entries.delete(entry.bytes);
      for (const id of entry.ids) {
        this.#dropped.add(id);
        this.#carried.get(id)?.delete(entry);
        if (this.#carried.get(id)?.size === 0) this.#carried.delete(id);
      }
    }
  }

  /** What arrives together is handed over together, so that a desk which is catching up writes each call once. */
  async #readAll() {
    const unread = [...this.#unread];
    this.#unread.clear();
    /** @type {Parcel[]} */
    const parcels = [];
    const faults = new Set();
    for (const some of chunks(unread, ENTRIES_AT_ONCE)) {
      const opened = await Promise.all(some.map(([bytes, room]) => this.#open(room, bytes)));
      for (const [at, parcel] of opened.entries()) {
        if (typeof parcel === "string") faults.add(parcel);
        else {
          this.#index(some[at][1], /** @type {Uint8Array} */ (some[at][0]), parcel);
          parcels.push(parcel);
        }
      }
    }
    for (const fault of faults) this.#host.refused(fault);
    const groups = [...byCall(parcels.flatMap(({ events = [] }) => events)).values()];
    // The page takes a message in one task, so none is long.
    for (const some of chunks(groups, 25)) this.#host.arrived({ events: some.flat() });
    for (const { packs = [], texts = [] } of parcels) {
      if (packs.length + texts.length > 0) this.#host.arrived({ packs, texts });
    }
  }

  /**
   * @param {SyncedRoom} room
   * @param {unknown} bytes
   * @returns {Promise<Parcel | import("../model/team.js").Refusal>}
   */
  async #open(room, bytes) {
    if (!(bytes instanceof Uint8Array)) return "damaged";
    if (bytes.length > MOST_ENTRY_BYTES) return "limit";
    const parcel = await this.#cipher.unseal(room.name, bytes);
    return parcel === null ? "key" : (faultOfParcel(parcel, this.#reader) ?? parcel);
  }

  /**
   * What is not yet carried, as one parcel for each entry. An entry has the events of one call only.
   * @param {Parcel} parcel
   * @returns {Parcel[]}
   */
  uncarried({ events = [], packs = [], texts = [] }) {
    // What the others would refuse, such as a drill, never leaves this desk.
    const fresh = events.filter((event) => !this.#carried.has(event.id) && !faultOf(event, this.#reader));
    return [
      ...[...byCall(fresh).values()].flatMap((all) => [...chunks(all, EVENTS_IN_ENTRY)].map((events) => ({ events }))),
      ...packs.map((pack) => ({ packs: [pack] })),
      ...texts.map((text) => ({ texts: [text] })),
    ].filter((each) => !idsOf(each).every((id) => this.#carried.has(id)));
  }

  /**
   * Call it in turn.
   * @param {SyncedRoom} room
   * @param {Parcel[]} parcels
   * @param {Uint8Array[]} [replaced]
   */
  async put(room, parcels, replaced) {
    if (parcels.length === 0) return;
    const sealed = await Promise.all(parcels.map((parcel) => this.#cipher.seal(room.name, parcel)));
    for (const [at, bytes] of room.add(sealed, replaced).entries()) this.#index(room, bytes, parcels[at]);
  }

  /** @param {Map<string, AnyEvent>} byId Each replaces any copy with its text that a document carries. */
  scrub(byId) {
    return this.inTurn(async () => {
      const holding = [...byId.keys()].flatMap((id) =>
        [...(this.#carried.get(id) ?? [])].filter((e) => e.withText.has(id)),
      );
      for (const { room, bytes } of new Set(holding)) {
        /** @type {Required<Parcel>} */
        const parcel = await this.#cipher.unseal(room.name, bytes);
        this.#forget([bytes]);
        await this.put(
          room,
          [{ ...parcel, events: parcel.events.map((event) => byId.get(event.id) ?? event) }],
          [bytes],
        );
      }
    });
  }
}
