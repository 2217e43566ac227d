// One desk's part in replication (docs/architecture.md): a lobby for presence, a room for changes of key, and a
// document for each recent day. It stores nothing. After a reload its documents fill again from the others, and the desk
// then publishes whatever they lack.
import { DAY_MS } from "../util/time.js";
import { Attendance } from "./attendance.js";
import { Carrier } from "./carrier.js";
import { teamCipher } from "./cipher.js";
import { Connections } from "./connections.js";
import { KeyExchange, newIdentity } from "./key-exchange.js";
import { RECENT_DAYS } from "./limits.js";
import { SyncedRoom } from "./room.js";

/** @import { Membership, Parcel, ReplicaHost, ReplicaOptions } from "../model/team.js" */
/** @import { Cipher } from "./cipher.js" */

/**
 * @typedef {object} Parts They exist once the keys have been derived.
 * @property {Cipher} cipher
 * @property {KeyExchange} keys
 * @property {SyncedRoom} lobby
 * @property {Attendance} attendance
 * @property {Connections} connections
 * @property {Carrier} carrier
 */

/** However often a link deletes entries, the store is read again no more often than this. */
const REPUBLISH_SECONDS = 5;

export class Replica {
  /** @type {Map<number, SyncedRoom>} By the team's day. The last is today. */
  #days = new Map();
  #today = Number.NaN;
  /** Until a connection has sent what it has, this desk cannot know what needs publishing. */
  #caughtUp = false;
  #stopped = false;
  #seconds = 0;
  /** @type {{due: number, parcel: Parcel}[]} Other desks' events, which wait for this desk's turn. */
  #deferred = [];
  /** @type {Set<Promise<unknown>>} */
  #pending = new Set();
  #options;
  #host;
  #parts;
  #timer;

  /**
   * @param {ReplicaOptions & {now?: () => number}} options `now` is the desk's clock.
   * @param {ReplicaHost} host It hears nothing after `stop`.
   */
  constructor(options, host) {
    this.#options = { now: () => Date.now(), ...options };
    this.#host = new Proxy(host, {
      get:
        (_, name) =>
        (/** @type {unknown[]} */ ...values) =>
          this.#stopped || Object(host)[name](...values),
    });
    this.#parts = this.#start();
    this.#with((parts) => this.#turnDay(parts));
    this.#timer = setInterval(() => this.#with((parts) => this.#tick(parts)), 1000);
  }

  /** @returns {Promise<Parts>} */
  async #start() {
    const [host, { membership, device, eventFormat, now }] = [this.#host, this.#options];
    let team = membership;
    const remember = (/** @type {Partial<Membership>} */ changes) => {
      // Once the key has changed, this replica is about to be stopped, and its list of desks is out of date.
      if (team.secret.key !== membership.secret.key) return;
      team = { ...team, ...changes };
      host.remember(changes);
    };
    const cipher = await teamCipher(membership.secret);
    const identity = membership.identity ?? (await newIdentity());
    if (!membership.identity) remember({ identity });
    const keys = await KeyExchange.open({ device, identity, team: () => team, remember });
    const lobby = new SyncedRoom(await cipher.roomName("lobby"));
    const { publicKey } = identity;
    const attendance = new Attendance({ membership, device, now, lobby, cipher, host, publicKey, remember });
    const carrier = new Carrier(cipher, { eventFormat, demonstration: membership.secret.demonstration }, host);
    const synced = () => this.#noteSync(carrier);
    const connections = new Connections({ host, cipher, device, lobby, attendance, keys, synced });
    await keys.review();
    return { cipher, keys, lobby, attendance, connections, carrier };
  }

  /** @param {(parts: Parts) => unknown} work Pieces of work begin in the order in which they were asked for. */
  #with(work) {
    const done = this.#parts.then((parts) => this.#stopped || work(parts)).finally(() => this.#pending.delete(done));
    this.#pending.add(done);
  }

  /** Resolves once all that it has been given is dealt with. */
  async idle() {
    const { attendance, carrier, keys } = await this.#parts;
    do {
      await Promise.all(this.#pending);
      // A heartbeat that is heard can queue another.
      for (const { inTurn } of [attendance, attendance, carrier, keys]) await inTurn(() => {});
    } while (this.#pending.size > 0);
  }

  /** @param {number} link */
  openPeer = (link) => this.#with(({ connections }) => connections.openPeer(link));
  /** @type {(link: number, room: string) => void} */
  openServer = (link, room) => this.#with(({ connections }) => connections.openServer(link, room));
  /** @type {(link: number, bytes: Uint8Array) => void} */
  receive = (link, bytes) => this.#with(({ connections }) => connections.receive(link, bytes));
  /** @param {number} link */
  closed = (link) => this.#with(({ connections }) => connections.closed(link));
  /** @type {(name: string, fields: object) => void} */
  setPresence = (name, fields) => this.#with(({ attendance }) => attendance.say({ name, fields }));
  /** Tells the others that this desk is leaving the team. */
  leave = () => this.#with(({ attendance }) => attendance.say({ left: true }));
  /** @param {string} device */
  forget = (device) => this.#with(({ attendance }) => attendance.forget(device));
  readAgain = () => this.#with(({ carrier }) => carrier.readAgain());

  /** @param {Required<Parcel>["events"]} purged Their text is taken out of the documents, and of what waits for them. */
  scrub(purged) {
    const byId = new Map(purged.map((event) => [event.id, event]));
    for (const { parcel } of this.#deferred) parcel.events = parcel.events?.map((event) => byId.get(event.id) ?? event);
    this.#with(({ carrier }) => carrier.scrub(byId));
  }

  /**
   * Events and packs that come before `wanted` are ignored, since the desk will give them again then.
   * @param {Parcel} parcel It has each call whole, so that no desk gets an event without those before it.
   */
  publish(parcel) {
    this.#with((parts) =>
      this.#publish(parts, this.#caughtUp ? parcel : { texts: parcel.texts }, parts.attendance.turn()),
    );
  }

  /**
   * When documents are new, every desk has the same calls to publish. Each goes first with its own, and waits its turn
   * with the rest, which by then are usually carried.
   * @param {Parts} parts
   * @param {Parcel} parcel
   * @param {number} wait In seconds.
   */
  #publish({ carrier }, parcel, wait) {
    const own = [this.#options.device, ""];
    const isDue = (/** @type {Parcel} */ { events }) =>
      !wait || !events || events.some((e) => own.includes(e.device ?? ""));
    return carrier.inTurn(() => {
      const parcels = carrier.uncarried(parcel);
      const later = parcels.filter((each) => !isDue(each)).flatMap(({ events = [] }) => events);
      if (later.length > 0) this.#deferred.push({ due: this.#seconds + wait, parcel: { events: later } });
      return carrier.put(/** @type {SyncedRoom} */ ([...this.#days.values()].at(-1)), parcels.filter(isDue));
    });
  }

  /** @param {Carrier} carrier */
  #noteSync(carrier) {
    if (this.#caughtUp || this.#days.size === 0 || ![...this.#days.values()].every(({ synced }) => synced)) return;
    this.#caughtUp = true;
    carrier.inTurn(() => this.#host.wanted());
  }

  /** @param {Parts} parts */
  async #turnDay({ cipher, lobby, keys, attendance, connections, carrier }) {
    const today = Math.floor(attendance.teamTime() / DAY_MS);
    if (today === this.#today) return;
    this.#today = today;
    await carrier.inTurn(async () => {
      for (let day = today - RECENT_DAYS; day <= today; day++) {
        if (this.#days.has(day)) continue;
        /** @type {SyncedRoom} */
        const room = new SyncedRoom(await cipher.roomName(`day ${day}`), (...change) =>
          carrier.changed(room, ...change),
        );
        this.#days.set(day, room);
      }
      for (const [day, room] of this.#days) {
        if (day >= today - RECENT_DAYS) connections.addRoom(room);
        else {
          this.#days.delete(day);
          connections.dropRoom(room);
          carrier.dropRoom(room);
        }
      }
      this.#host.rooms([lobby, keys.room, ...this.#days.values()].map(({ name }) => name));
    });
  }

  /** @param {Parts} parts */
  async #tick(parts) {
    const { attendance, connections, carrier, keys } = parts;
    attendance.tick();
    connections.tick();
    const seconds = ++this.#seconds;
    const due = this.#deferred.filter((each) => each.due <= seconds);
    this.#deferred = this.#deferred.filter((each) => each.due > seconds);
    await Promise.all([
      this.#turnDay(parts),
      keys.review(),
      ...due.map(({ parcel }) => this.#publish(parts, parcel, 0)),
    ]);
    if (seconds % REPUBLISH_SECONDS === 0 && this.#caughtUp) {
      await carrier.inTurn(() => carrier.takeLoss() && this.#host.wanted());
    }
  }

  /** It leaves the links open, for the host to close or to give to the next replica. */
  stop() {
    this.#stopped = true;
    clearInterval(this.#timer);
    this.#parts.then(({ lobby }) => lobby.doc.destroy()); // This ends the timer of its awareness.
  }
}
