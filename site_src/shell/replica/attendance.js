// Which desks are present, by sealed heartbeats over the awareness protocol of y-protocols. They also give the team a
// common time, which names the days' documents whatever each desk's clock says. A heartbeat names the desks that
// its sender is waiting for, so that a newcomer waits for them too, and those that were removed. Of a desk's last
// heartbeat and its removal, the later by the team's time stands.
import * as encoding from "lib0/encoding";
import { Awareness, applyAwarenessUpdate, encodeAwarenessUpdate } from "y-protocols/awareness";
import { isTag } from "../model/desk-tags.js";
import { serialQueue } from "../util/async.js";
import { fromBase64, toBase64 } from "../util/base64.js";
import { isId, isText } from "./checks.js";
import { MOST_DESKS, MOST_PRESENCE_CHARACTERS } from "./limits.js";
import { AWARENESS } from "./room.js";

/** @import { KnownDesk, Membership, OtherDesk, ReplicaHost } from "../model/team.js" */
/** @import { Cipher } from "./cipher.js" */
/** @import { Connection, SyncedRoom } from "./room.js" */
/** @typedef {OtherDesk & {client?: number}} Attendee */

const HEARTBEAT_SECONDS = 4;
const ABSENT_AFTER_MS = 10000;
/** A smaller change of a clock's skew is only the network's delay. */
const SKEW_STEP_MS = 2000;
/** How far the stored `heard` and `offset` may fall behind. */
const REMEMBER_MS = 120000;
/** A heartbeat has under 500 characters on each absent desk and each removed one. */
const MOST_SEALED_CHARACTERS = 4 * (MOST_PRESENCE_CHARACTERS + 1000 + 500 * MOST_DESKS);

/** @param {any} time */
const isTime = (time) => Number.isSafeInteger(time) && Math.abs(time) < 1e15;
/** @param {any} desk */
const isDesk = (desk) =>
  isId(desk?.device) &&
  isText(desk.name, 80) &&
  isText(desk.publicKey, 130) &&
  (desk.tag === undefined || isTag(desk.tag));
/** @param {any} beat */
const isHeartbeat = (beat) =>
  isDesk(beat) && [beat.time, beat.teamTime].every(isTime) && beat.fields?.constructor === Object;

/** @type {(desk: KnownDesk) => KnownDesk} */
const knownPart = ({ device, name, tag, heard, teamTime, publicKey }) => ({
  device,
  name,
  tag,
  heard,
  teamTime,
  publicKey,
});
/** @type {(removed: unknown) => [string, number][]} */
const removalsIn = (removed) =>
  Object.entries(removed ?? {})
    .filter(([device, time]) => isId(device) && isTime(time))
    .slice(-MOST_DESKS);

/** @type {(desk: KnownDesk) => Attendee} */
const absentee = (desk) => ({ ...desk, present: false, skew: 0, fields: {} });

export class Attendance {
  /** @type {Map<string, Attendee>} */
  #desks;
  /** @type {Map<string, number>} As in Membership. */
  #removed;
  #own = { name: "", fields: {}, left: false };
  #offset;
  #lastTeamTime = Number.NEGATIVE_INFINITY;
  #remembered;
  #reported = "";
  #seconds = 0;
  #beatQueued = false;
  inTurn = serialQueue();
  #context;
  #awareness;

  /**
   * @param {{membership: Membership, device: string, publicKey: string, now: () => number, lobby: SyncedRoom,
   *   cipher: Cipher, host: Pick<ReplicaHost, "desks" | "refused">, remember: ReplicaHost["remember"]}} context
   */
  constructor(context) {
    const { desks, offset, removed = {} } = context.membership;
    this.#context = context;
    this.#desks = new Map(desks.map((desk) => [desk.device, absentee(desk)]));
    this.#removed = new Map(removalsIn(removed));
    this.#offset = offset;
    this.#remembered = { desks, offset, removed };
    this.#awareness = new Awareness(context.lobby.doc);
    this.#awareness.on("update", (/** @type {Record<string, number[]>} */ changes, /** @type {unknown} */ origin) => {
      const own = this.#awareness.clientID;
      for (const client of Object.values(changes).flat()) {
        if (client === own) this.#pass([own]);
        else this.inTurn(() => this.#read(client, origin));
      }
    });
    this.#report();
  }

  /** The latest of all the desks' clocks. It never goes back while the page is open. */
  teamTime(heard = Number.NEGATIVE_INFINITY) {
    const now = this.#context.now();
    this.#lastTeamTime = Math.max(this.#lastTeamTime, now + this.#offset, heard);
    this.#offset = this.#lastTeamTime - now;
    return this.#lastTeamTime;
  }

  #present = () => [...this.#desks.values()].filter(({ present }) => present);

  /** This desk's place among those that it knows, from 1. Two desks need not take turns, and both have 0. */
  turn() {
    const earlier = [...this.#desks.keys()].filter((device) => device < this.#context.device);
    return this.#desks.size > 1 ? 1 + earlier.length : 0;
  }

  /** @param {Partial<{name: string, fields: object, left: boolean}>} own */
  say(own) {
    if (JSON.stringify(own).length > MOST_PRESENCE_CHARACTERS) return this.#context.host.refused("limit");
    Object.assign(this.#own, own);
    this.#beat();
  }

  #beat() {
    if (this.#beatQueued) return;
    this.#beatQueued = true;
    this.inTurn(async () => {
      this.#beatQueued = false;
      const { cipher, device, publicKey, now, membership } = this.#context;
      const absent = [...this.#desks.values()].filter(({ present }) => !present).map(knownPart);
      const others = { absent, removed: Object.fromEntries(this.#removed) };
      const own = { ...this.#own, device, publicKey, tag: membership.tag };
      const beat = { ...own, ...others, time: now(), teamTime: this.teamTime() };
      const sealed = await cipher.seal(`presence ${this.#awareness.clientID}`, beat);
      this.#awareness.setLocalState({ sealed: toBase64(sealed) });
    });
  }

  /** @param {number[]} clients */
  #message(clients) {
    return encoding.encode((encoder) => {
      encoding.writeVarUint(encoder, AWARENESS);
      encoding.writeVarUint8Array(encoder, encodeAwarenessUpdate(this.#awareness, clients));
    });
  }

  /** @type {(clients: number[], except?: unknown) => void} */
  #pass(clients, except) {
    this.#context.lobby.broadcast(this.#message(clients), except);
  }

  /** @param {Connection} connection It has just opened. */
  greet(connection) {
    const clients = this.#present().flatMap(({ client }) => client ?? []);
    if (clients.length > 0) connection.send(this.#context.lobby.name, this.#message(clients));
    this.#beat();
  }

  /** @type {(connection: Connection, update: Uint8Array) => void} Throws if the update is damaged. */
  receive(connection, update) {
    applyAwarenessUpdate(this.#awareness, update, connection);
  }

  /**
   * Only a heartbeat that is the team's is kept, and passed on.
   * @param {number} client
   * @param {unknown} origin
   */
  async #read(client, origin) {
    const { states, meta } = this.#awareness;
    const state = states.get(client);
    if (!state) {
      const desk = this.#present().find((each) => each.client === client);
      if (!desk) return;
      desk.present = false;
      this.#pass([client], origin);
      return this.#report();
    }
    const beat = await this.#unseal(client, state.sealed);
    if (beat && (this.#desks.has(beat.device) || this.#desks.size < MOST_DESKS)) {
      this.#pass([client], origin);
      if (beat.device !== this.#context.device) this.#hear(client, beat);
    } else if (states.get(client) === state) {
      states.delete(client);
      meta.delete(client);
    }
  }

  /** @type {(client: number, sealed: any) => Promise<any>} */
  async #unseal(client, sealed) {
    if (!isText(sealed, MOST_SEALED_CHARACTERS) || sealed.length % 4 || !/^[A-Za-z0-9+/]+={0,2}$/.test(sealed)) {
      return null;
    }
    const beat = await this.#context.cipher.unseal(`presence ${client}`, fromBase64(sealed));
    return beat && isHeartbeat(beat) ? beat : null;
  }

  /** @type {(client: number, beat: any) => void} */
  #hear(client, { device, name, tag, fields, time, teamTime, publicKey, left, absent, removed }) {
    const [before, heard] = [this.#desks.get(device), this.#context.now()];
    // A server may still hold the last heartbeat from before that desk's reload.
    if (before?.present && before.client !== client && teamTime < (before.teamTime ?? 0)) return;
    this.teamTime(teamTime);
    const skew = before && Math.abs(time - heard - before.skew) < SKEW_STEP_MS ? before.skew : time - heard;
    const desk = { device, name, tag, fields, heard, skew, client, teamTime, present: true };
    if (left) this.#remove(device, teamTime);
    else {
      this.#desks.set(device, { ...desk, publicKey: before?.publicKey ?? publicKey });
      this.#removed.delete(device);
      this.#learnRemovals(removalsIn(removed));
      if (Array.isArray(absent)) this.#learn(absent, time - heard);
    }
    // Not every server tells a newcomer who is there.
    if (!before?.present || before.client !== client) this.#beat();
    this.#report();
  }

  /**
   * Another desk's word adds a desk. It never changes one that is known, or brings back one that was removed since.
   * @param {any[]} absent Unchecked.
   * @param {number} skew Of the clock that they were last heard by.
   */
  #learn(absent, skew) {
    for (const desk of absent.filter((each) => isDesk(each) && isTime(each.heard) && isTime(each.teamTime ?? 0))) {
      const { device, heard, teamTime = 0 } = desk;
      const isNew = device !== this.#context.device && !this.#desks.has(device);
      if (!isNew || teamTime <= (this.#removed.get(device) ?? -1) || this.#desks.size >= MOST_DESKS) continue;
      this.#removed.delete(device);
      this.#desks.set(device, absentee({ ...knownPart(desk), heard: Math.min(heard - skew, this.#context.now()) }));
    }
  }

  /** @param {[string, number][]} removals None holds for a desk that is present here, or has been since. */
  #learnRemovals(removals) {
    for (const [device, time] of removals) {
      const desk = this.#desks.get(device);
      if (desk && !desk.present && (desk.teamTime ?? 0) <= time) this.#remove(device, time);
    }
  }

  /** @type {(device: string, time: number) => void} */
  #remove(device, time) {
    this.#desks.delete(device);
    this.#removed.set(device, time);
    if (this.#removed.size > MOST_DESKS) this.#removed.delete([...this.#removed.keys()][0]);
  }

  /** @param {string} device */
  forget(device) {
    const desk = this.#desks.get(device);
    if (!desk || desk.present) return;
    this.#remove(device, this.teamTime(desk.teamTime));
    this.#report();
    this.#beat();
  }

  /** No connection is left. */
  cutOff() {
    this.inTurn(() => {
      for (const desk of this.#desks.values()) desk.present = false;
      this.#report();
    });
  }

  /** A second has passed. */
  tick() {
    const now = this.#context.now();
    for (const desk of this.#present()) desk.present = Math.abs(now - desk.heard) <= ABSENT_AFTER_MS;
    if (++this.#seconds % HEARTBEAT_SECONDS === 0) this.#beat();
    this.#report();
  }

  #report() {
    const desks = [...this.#desks.values()].map(({ client: _, ...desk }) => desk);
    const seen = JSON.stringify(desks.map((desk) => ({ ...desk, heard: 0, teamTime: 0 })));
    if (seen !== this.#reported) this.#context.host.desks(desks);
    this.#reported = seen;
    const [{ desks: stored, offset, removed: before }, removed] = [this.#remembered, Object.fromEntries(this.#removed)];
    const isStored = (/** @type {OtherDesk} */ { device, name, tag, heard, present }, /** @type {number} */ at) =>
      stored[at].device === device &&
      stored[at].name === name &&
      stored[at].tag === tag &&
      Math.abs(heard - stored[at].heard) <= (present ? REMEMBER_MS : 0);
    const isSame = JSON.stringify(removed) === JSON.stringify(before) && stored.length === desks.length;
    if (isSame && desks.every(isStored) && this.#offset - offset < REMEMBER_MS) return;
    this.#remembered = { desks: desks.map(knownPart), offset: this.#offset, removed };
    this.#context.remember(this.#remembered);
  }
}
