// Keeps this desk linked directly to the others in the room (docs/team.md), in two ways:
//
// - Desks that can already hear each other, through a third or a hub, exchange an offer and an answer in their presence.
// - A desk that can hear nobody dials a spare connection, which the other desk has held open for it since they last met.
import { signal } from "../util/signal.js";
import { isEndpoint } from "./sdp.js";
import { isSpareList, Spares } from "./spares.js";

/** @import { Link, LinkEnd, OtherDesk } from "../model/team.js" */
/** @import { DirectConnection } from "./connection.js" */
/** @import { Endpoint } from "./sdp.js" */
/** @import { Spare } from "./spares.js" */

/**
 * @typedef {object} MeshHost
 * @property {string} device
 * @property {() => Promise<DirectConnection>} connect
 * @property {(link: Link, verified: (device: string) => void) => LinkEnd} attach
 * @property {() => OtherDesk[]} desks
 * @property {(direct?: {to: Record<string, Signalling>, full: boolean}) => void} announce Sets the presence field of
 *   that name. `full` says that this desk has all its links in the ring, and so needs no other.
 * @property {(device: string) => Spare[]} sparesAt Those that the other desk holds for this one.
 * @property {(device: string, spares: Spare[]) => void} remember
 */

/** @typedef {{endpoint: Endpoint, answers?: string}} Signalling An offer, or the answer to the offer of that `ufrag`. */

/**
 * @typedef {object} Try One try at a connection.
 * @property {number} began
 * @property {DirectConnection} [connection]
 * @property {Signalling} [signalling]
 */

/**
 * @typedef {object} Peer Times are in the mesh's seconds.
 * @property {DirectConnection[]} links Those on which it has proved itself, the newest last.
 * @property {Spares} spares
 * @property {boolean} listed The replica has reported it as one of the team.
 * @property {number} seen When it was last present, or proved itself.
 * @property {Try | null} trying
 * @property {number} tries Since it was last linked.
 * @property {number} next When the next is due.
 * @property {string} answered The `ufrag` of its last offer that was answered.
 */

/** Each desk links to this many on either side of it, in a ring. So up to seven all link to each other. */
const RING_REACH = 3;
const TRY_SECONDS = 8;
/** A link that brings nothing for this long is not waited for: after a sleep it only looks open. */
const DOUBT_SECONDS = 3;

/** @param {number} tries They grow rarer for a desk that has gone home. It dials for itself when it is back. */
const pauseAfter = (tries) => (tries < 15 ? 0 : tries < 100 ? 20 : 120);

/** @type {(own: string, others: string[]) => string[]} */
export function neighbours(own, others) {
  const ring = [own, ...others].sort();
  const apart = (/** @type {string} */ device) => Math.abs(ring.indexOf(device) - ring.indexOf(own));
  return others.filter((device) => Math.min(apart(device), ring.length - apart(device)) <= RING_REACH);
}

export class Mesh {
  /** What `routeTo` gives may have changed. */
  changed = signal();
  /** @type {Map<string, Peer>} */
  #peers = new Map();
  /** @type {Set<DirectConnection>} */
  #attached = new Set();
  #seconds = 0;
  #stopped = false;
  #host;

  /** @param {MeshHost} host */
  constructor(host) {
    this.#host = host;
  }

  /**
   * How an absent desk stands. `scan`: it is not expected back without a new pairing, though the tries go on.
   * @param {string} device
   * @returns {"direct" | "trying" | "scan"}
   */
  routeTo(device) {
    const { links = [], tries = 0, trying = null } = this.#peers.get(device) ?? {};
    if (links.length > 0) return "direct";
    return tries - Number(trying !== null) < this.#host.sparesAt(device).length ? "trying" : "scan";
  }

  /** @param {string} device */
  #peer(device) {
    const spares = () => new Spares(this.#host.connect, (connection) => this.adopt(connection));
    const start = { links: [], listed: false, seen: this.#seconds, trying: null, tries: 0, next: 0, answered: "" };
    const peer = this.#peers.get(device) ?? { ...start, spares: spares() };
    this.#peers.set(device, peer);
    return peer;
  }

  /** @param {DirectConnection} connection It is open. The replica finds out who is at its other end. */
  adopt(connection) {
    if (this.#stopped) return connection.close();
    const link = { send: connection.send.bind(connection), close: () => connection.close() };
    const known = { device: "", spares: /** @type {Spare[] | null} */ (null) };
    const remember = () => known.device && known.spares && this.#host.remember(known.device, known.spares);
    const end = this.#host.attach(link, (device) => {
      if (known.device) return;
      known.device = device;
      remember();
      this.#linked(device, connection);
    });
    this.#attached.add(connection);
    connection.received.on((message) => {
      this.#peers.get(known.device)?.spares.heard();
      if (typeof message !== "string") return end.receive(message);
      known.spares = sparesIn(message);
      remember();
    });
    connection.closed.on(() => {
      end.closed();
      this.#attached.delete(connection);
      const peer = this.#peers.get(known.device);
      if (peer) peer.links = peer.links.filter((each) => each !== connection);
      this.changed.emit();
    });
  }

  /** @type {(device: string, connection: DirectConnection) => void} */
  #linked(device, connection) {
    const peer = this.#peer(device);
    // Both ends may have dialled at once. Only one of them chooses, or each might close the link that the other kept.
    if (this.#host.device < device) for (const older of peer.links) older.close();
    Object.assign(peer, { links: [...peer.links, connection], seen: this.#seconds, tries: 0, next: 0 });
    this.#giveUp(peer);
    this.changed.emit();
    const renewSpares = async () => {
      const spares = await peer.spares.renew(connection.remote?.fingerprint ?? "");
      if (spares) for (const link of peer.links) link.send(JSON.stringify({ spares }));
    };
    connection.recovered.on(renewSpares);
    renewSpares();
  }

  /** @param {Peer} peer */
  #giveUp(peer) {
    const { connection } = peer.trying ?? {};
    peer.trying = null;
    if (connection?.state === "waiting") connection.close();
  }

  /** @type {(peer: Peer, begin: (connection: DirectConnection) => Promise<Signalling | undefined>) => Promise<void>} */
  async #try(peer, begin) {
    this.#giveUp(peer);
    /** @type {Try} */
    const trying = { began: this.#seconds };
    Object.assign(peer, { trying, next: this.#seconds + TRY_SECONDS + pauseAfter(peer.tries++) });
    try {
      const connection = await this.#host.connect();
      if (peer.trying !== trying) return connection.close();
      trying.connection = connection;
      connection.opened.on(() => this.adopt(connection));
      trying.signalling = await begin(connection);
    } catch {
      if (peer.trying === trying) this.#giveUp(peer); // Such as a browser that refuses an edited offer.
    }
    this.review();
  }

  /** @type {(device: string, peer: Peer) => void} */
  #dial(device, peer) {
    const spares = this.#host.sparesAt(device);
    if (spares.length === 0 || peer.trying || this.#seconds < peer.next) return;
    const { endpoint, expects } = spares[peer.tries % spares.length];
    this.#try(peer, async (connection) => {
      await connection.offer(expects);
      await connection.accept(endpoint);
      return undefined;
    });
  }

  /** @type {(device: string, peer: Peer, heard: any, isWanted: boolean) => void} The lower id makes the offer. */
  #signal(device, peer, heard, isWanted) {
    const endpoint = isEndpoint(heard?.endpoint) ? heard.endpoint : null;
    const { connection, signalling } = peer.trying ?? {};
    if (this.#host.device > device) {
      if (!endpoint || endpoint.ufrag === peer.answered) return;
      peer.answered = endpoint.ufrag;
      this.#try(peer, async (answering) => ({ endpoint: await answering.answer(endpoint), answers: endpoint.ufrag }));
    } else if (endpoint && signalling && heard.answers === signalling.endpoint.ufrag && !connection?.remote) {
      connection?.accept(endpoint).catch(() => connection.close());
    } else if (isWanted && peer.links.length === 0 && !peer.trying && this.#seconds >= peer.next) {
      this.#try(peer, async (offering) => ({ endpoint: await offering.offer() }));
    }
  }

  /** Does whatever is due. It can be called at any time. */
  review() {
    if (this.#stopped) return;
    const desks = this.#host.desks();
    const willing = desks.filter(({ present, fields }) => present && fields.direct).map(({ device }) => device);
    const wanted = neighbours(this.#host.device, willing);
    for (const { device, present, fields } of desks) {
      const peer = Object.assign(this.#peer(device), { listed: true });
      if (present && this.#seconds - peer.seen > DOUBT_SECONDS) peer.next = 0; // It is back, so an offer will reach it.
      if (present) {
        peer.seen = this.#seconds;
        this.#signal(device, peer, fields.direct?.to?.[this.#host.device], wanted.includes(device));
      } else if (peer.links.length === 0 || this.#seconds - peer.seen > DOUBT_SECONDS) this.#dial(device, peer);
    }
    const full = wanted.filter((device) => this.routeTo(device) === "direct").length === 2 * RING_REACH;
    for (const [device, peer] of this.#peers) {
      const desk = desks.find((each) => each.device === device);
      const isExtra = full && desk?.present && desk.fields.direct?.full && !wanted.includes(device);
      // One that has left, or been shut out, loses its spares too.
      if (desk ? isExtra && peer.links.length > 0 : peer.listed) this.#drop(device, peer);
    }
    const to = [...this.#peers].flatMap(([device, { trying }]) =>
      trying?.signalling ? [[device, trying.signalling]] : [],
    );
    this.#host.announce({ to: Object.fromEntries(to), full });
    this.changed.emit();
  }

  /** @type {(device: string, peer: Peer) => void} */
  #drop(device, peer) {
    this.#peers.delete(device);
    this.#giveUp(peer);
    peer.spares.close();
    for (const link of peer.links) link.close();
  }

  /** A second has passed. */
  tick() {
    this.#seconds++;
    for (const peer of this.#peers.values()) {
      if (peer.trying && this.#seconds - peer.trying.began >= TRY_SECONDS) this.#giveUp(peer);
      peer.spares.tick();
    }
    this.review();
  }

  /** The network is back, or the tablet has woken: what was begun before is of no use, and no pause is kept. */
  hurry() {
    for (const peer of this.#peers.values()) {
      if (peer.links.length > 0) continue;
      this.#giveUp(peer);
      Object.assign(peer, { tries: 0, next: 0 });
    }
    this.review();
  }

  stop() {
    this.#stopped = true;
    for (const [device, peer] of this.#peers) this.#drop(device, peer);
    for (const connection of this.#attached) connection.close();
    this.#host.announce(undefined);
  }
}

/** @param {string} message */
function sparesIn(message) {
  try {
    const { spares } = JSON.parse(message);
    return isSpareList(spares) ? spares : null;
  } catch {
    return null; // It is the key code, sent again.
  }
}
