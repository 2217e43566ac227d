// A replica's links, to peers and to servers: which rooms each serves, its limits, and when it is given up.
import * as decoding from "lib0/decoding";
import { MOST_MESSAGE_BYTES } from "./limits.js";
import { PeerChannel } from "./peer-channel.js";
import { RateLimit } from "./rate.js";
import { AWARENESS, SYNC } from "./room.js";

/** @import { CloseReason, ReplicaHost } from "../model/team.js" */
/** @import { Attendance } from "./attendance.js" */
/** @import { Cipher } from "./cipher.js" */
/** @import { KeyExchange } from "./key-exchange.js" */
/** @import { Connection, SyncedRoom } from "./room.js" */

/**
 * @typedef {object} LinkState
 * @property {number} id
 * @property {RateLimit} rate
 * @property {number} quiet The seconds since anything came. For a peer that has not proved itself, since it opened.
 * @property {PeerChannel} [channel] A peer's.
 * @property {string} [room] A server's.
 * @property {Set<string>} [early] A peer's: the rooms that it has asked about, and this desk has not yet opened.
 * @typedef {LinkState & Connection} OpenLink
 */

const PROOF_SECONDS = 10;
/** A peer sends a heartbeat every few seconds. */
const PEER_SILENCE_SECONDS = 15;
/** A server says nothing unasked, so a quiet one is asked for what is new. */
const RESYNC_SECONDS = 10;
/** A whole day's document is one message, which a slow network takes a while to bring. */
const SERVER_SILENCE_SECONDS = 30;
const MOST_EARLY_ROOMS = 16;
/** A sync step 1 from an empty document, which asks for everything. */
const ASK_FOR_ALL = Uint8Array.of(SYNC, 0, 1, 0);

export class Connections {
  /** @type {Map<number, OpenLink>} */
  #links = new Map();
  /** @type {Map<string, SyncedRoom>} */
  #rooms = new Map();
  #context;

  /**
   * @param {{host: ReplicaHost, cipher: Cipher, device: string, lobby: SyncedRoom, attendance: Attendance,
   *   keys: KeyExchange, synced: () => void}} context `synced` is called after each sync message.
   */
  constructor(context) {
    this.#context = context;
    this.addRoom(context.lobby);
    this.addRoom(context.keys.room);
  }

  /** @param {SyncedRoom} room */
  addRoom(room) {
    if (this.#rooms.has(room.name)) return;
    this.#rooms.set(room.name, room);
    for (const link of this.#links.values()) {
      if (link.channel?.device) room.ask(link);
      if (link.early?.delete(room.name)) this.#read(link, room.name, ASK_FOR_ALL);
    }
  }

  /** @param {SyncedRoom} room */
  dropRoom(room) {
    this.#rooms.delete(room.name);
    for (const link of this.#links.values()) if (link.room === room.name) this.#close(link, "stopped");
    room.connections.clear();
  }

  /** @param {number} id */
  openPeer(id) {
    const { host, cipher, device, keys } = this.#context;
    const isOpen = () => this.#links.get(id) === link;
    const channel = new PeerChannel(cipher, device, {
      keys,
      send: (frame) => isOpen() && host.send(id, frame),
      received: (room, message) => isOpen() && this.#read(link, room, message),
      failed: (why) => this.#close(link, why),
      verified: (other) => {
        if (!isOpen()) return;
        link.quiet = 0;
        host.verified(id, other);
        for (const room of this.#rooms.values()) this.#join(link, room);
      },
    });
    /** @type {OpenLink} */
    const link = { id, rate: new RateLimit(), quiet: 0, channel, early: new Set(), send: channel.send.bind(channel) };
    this.#links.set(id, link);
    channel.greet();
  }

  /** @type {(id: number, name: string) => void} */
  openServer(id, name) {
    const [{ host }, room] = [this.#context, this.#rooms.get(name)];
    if (!room) return host.close(id, "stopped");
    /** @type {OpenLink} */
    const link = { id, rate: new RateLimit(), quiet: 0, room: name, send: (_, message) => host.send(id, message) };
    this.#links.set(id, link);
    this.#join(link, room);
  }

  /** @type {(link: OpenLink, room: SyncedRoom) => void} */
  #join(link, room) {
    room.ask(link);
    if (room === this.#context.lobby) this.#context.attendance.greet(link);
  }

  /** @type {(id: number, bytes: Uint8Array) => Promise<void> | void} */
  receive(id, bytes) {
    const link = this.#links.get(id);
    if (!link) return;
    if (bytes.length > MOST_MESSAGE_BYTES || !link.rate.allows(bytes.length)) return this.#close(link, "limit");
    if (link.room || link.channel?.device) link.quiet = 0;
    return link.room ? this.#read(link, link.room, bytes) : link.channel?.receive(bytes);
  }

  /** @type {(link: OpenLink, name: string, message: Uint8Array) => void} */
  #read(link, name, message) {
    const [{ lobby, attendance, synced }, room] = [this.#context, this.#rooms.get(name)];
    if (!room) {
      // The peer has reached a new day first. This desk will too, at the next heartbeat.
      if (link.early?.size === MOST_EARLY_ROOMS) link.early.delete([...link.early][0]);
      link.early?.add(name.slice(0, lobby.name.length));
      return;
    }
    try {
      const decoder = decoding.createDecoder(message);
      const kind = decoding.readVarUint(decoder);
      if (kind === AWARENESS && room === lobby) attendance.receive(link, decoding.readVarUint8Array(decoder));
      if (kind !== SYNC) return;
      if (room.read(link, decoder)) synced();
      else this.#close(link, "limit");
    } catch {
      this.#close(link, "damaged");
    }
  }

  /** @param {number} id */
  closed(id) {
    const link = this.#links.get(id);
    if (!link) return;
    this.#links.delete(id);
    for (const room of this.#rooms.values()) room.connections.delete(link);
    if (this.#context.lobby.connections.size === 0) this.#context.attendance.cutOff();
  }

  /** @type {(link: OpenLink, why: CloseReason) => void} */
  #close(link, why) {
    if (this.#links.get(link.id) !== link) return;
    this.closed(link.id);
    this.#context.host.close(link.id, why);
    if (why !== "stopped" && why !== "silent") this.#context.host.refused(why);
  }

  /** A second has passed. */
  tick() {
    for (const link of this.#links.values()) {
      const { channel, rate } = link;
      const quiet = ++link.quiet;
      rate.tick();
      if (channel && !channel.device) {
        if (quiet > PROOF_SECONDS) this.#close(link, "key");
        else channel.greet();
      } else if (quiet > (channel ? PEER_SILENCE_SECONDS : SERVER_SILENCE_SECONDS)) this.#close(link, "silent");
      else if (link.room && quiet === RESYNC_SECONDS) this.#rooms.get(link.room)?.ask(link);
    }
  }
}
