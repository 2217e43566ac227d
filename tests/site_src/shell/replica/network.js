// Real replicas on a simulated network, in simulated time. Nothing here opens a socket.
import * as decoding from "lib0/decoding";
import * as encoding from "lib0/encoding";
import * as sync from "y-protocols/sync";
import * as Y from "yjs";
import { afterChange, afterPairing, generationOf } from "../../../../site_src/shell/replica/key-history.js";
import { Replica } from "../../../../site_src/shell/replica/replica.js";
import { seeded } from "../seeded.js";

export const SECRET = { id: "1".repeat(24), key: "2".repeat(64), demonstration: false };
export const START = Date.UTC(2026, 0, 10, 3);
export const DAY_MS = 86400000;

/** The replicas' timers, which `Network.run` fires once a second. */
const timers = new Set();
globalThis.setInterval = (tick) => timers.add(tick) && tick;
globalThis.clearInterval = (tick) => timers.delete(tick);

/** A desk whose store is a map. It publishes all that it holds, unless `travels` says otherwise. */
class SimulatedDesk {
  store = new Map();
  /** Each event that was new to the store, in order. */
  news = [];
  packs = [];
  texts = [];
  refusals = [];
  closes = [];
  others = [];
  rooms = [];
  ends = new Map();
  /** Every new key that it has had. */
  keys = new Set();
  travels = () => true;
  #count = 0;

  constructor(network, device, { secret = SECRET, skew = 0, eventFormat = 2 }) {
    Object.assign(this, { network, device, skew, eventFormat, membership: { secret, desks: [], offset: 0 } });
    this.#start();
  }

  now = () => this.network.time + this.skew;
  present = () => this.others.flatMap(({ device, present }) => (present ? device : [])).sort();
  ids = () => [...this.store.keys()].sort();

  #start() {
    this.replica?.stop();
    const { membership, device, eventFormat, now } = this;
    this.replica = new Replica(
      { membership, device, eventFormat, now },
      {
        send: (id, bytes) => this.ends.get(id)?.send(bytes),
        close: (id, why) => this.closes.push(why) && this.ends.get(id)?.cut(),
        verified: () => {},
        rooms: (rooms) => Object.assign(this, { rooms }),
        desks: (others) => Object.assign(this, { others }),
        arrived: (parcel) => this.#take(parcel),
        wanted: () => this.replica.publish({ events: [...this.store.values()].filter(this.travels) }),
        remember: (changes) => this.#remember(changes),
        refused: (why) => this.refusals.push(why),
      },
    );
    this.replica.setPresence(`desk ${device}`, {});
  }

  #take({ events = [], packs = [], texts = [] }) {
    for (const event of events) {
      if (!this.store.has(event.id)) this.news.push(this.store.set(event.id, event).get(event.id));
    }
    this.packs.push(...packs);
    this.texts.push(...texts);
  }

  /** A new key is handled as team/links.js does. */
  #remember(changes) {
    this.membership = { ...this.membership, ...changes };
    if (!changes.secret) return;
    this.keys.add(changes.secret.key);
    this.#start();
    for (const [id, end] of this.ends) end.room ? end.cut() : this.replica.openPeer(id);
  }

  changeKey(keep) {
    this.#remember(afterChange(this.membership, this.device, keep));
  }

  shutOut({ device: lost }) {
    this.changeKey(this.membership.desks.flatMap(({ device }) => (device === lost ? [] : device)));
  }

  /** What a pairing does to a desk whose key differs. */
  takeKeyOf({ membership, device: giver }) {
    const given = { key: membership.secret.key, generation: generationOf(membership), giver };
    this.#remember(afterPairing(this.membership, given));
  }

  reload() {
    for (const end of this.ends.values()) end.cut();
    this.#start();
  }

  /** Stores events, and publishes their calls whole. */
  add(events) {
    for (const event of events) this.store.set(event.id, event);
    const calls = new Set(events.map(({ call }) => call));
    this.replica.publish({ events: [...this.store.values()].filter(({ call }) => calls.has(call)) });
  }

  event(call, type, data) {
    const [n, time] = [++this.#count, this.now()];
    const envelope = { format: 2, id: `${this.device}-${n}`, stream: "call", call, n, device: this.device, seq: n };
    return { ...envelope, type, data, occurred: time, recorded: time };
  }

  note(call, text) {
    const event = this.event(call, "noted", { field: "place", text });
    this.add([event]);
    return event;
  }
}

/** What a stock Yjs server does: it keeps each document, and passes on updates and awareness. */
export class SimulatedServer {
  docs = new Map();
  ends = new Set();

  doc(room) {
    if (this.docs.has(room)) return this.docs.get(room);
    const doc = new Y.Doc();
    doc.on("update", (update) => this.#broadcast(room, message(sync.writeUpdate, update)));
    return this.docs.set(room, doc).get(room);
  }

  entries = () => [...this.docs.values()].flatMap((doc) => doc.getArray("entries").toArray());

  #broadcast(room, bytes) {
    for (const end of this.ends) if (end.room === room) end.send(bytes);
  }

  open(end) {
    this.ends.add(end);
    end.send(message(sync.writeSyncStep1, this.doc(end.room)));
  }

  receive(end, bytes) {
    const decoder = decoding.createDecoder(bytes);
    if (decoding.readVarUint(decoder) !== 0) return this.#broadcast(end.room, bytes);
    const reply = message((encoder) => sync.readSyncMessage(decoder, encoder, this.doc(end.room), end));
    if (reply.length > 1) end.send(reply);
  }
}

const message = (write, value) =>
  encoding.encode((encoder) => {
    encoding.writeVarUint(encoder, 0);
    write(encoder, value);
  });

export class Network {
  time = START;
  desks = [];
  /** Every message that was sent, by anyone. */
  traffic = [];
  /** A lost message breaks its link, as it does a WebSocket or a data channel. A repeated one comes straight after. */
  faults = { delays: [0], loss: 0, repeats: 0 };
  #wires = new Set();
  #inFlight = [];
  #count = 0;

  constructor(seed = 1) {
    timers.clear();
    this.random = seeded(seed);
  }

  desk(device, options = {}) {
    this.desks.push(new SimulatedDesk(this, device, options));
    return this.desks.at(-1);
  }

  #wire(parties, room) {
    const id = ++this.#count;
    const wire = { parties, room, cut: () => this.#cut(wire, id) };
    wire.ends = parties.map((_, side) => ({ room, due: 0, cut: wire.cut, send: (bytes) => send(side, bytes) }));
    const send = (side, bytes) => {
      const [end, to, { delays, loss, repeats }] = [wire.ends[side], parties[1 - side], this.faults];
      if (!this.#wires.has(wire) || wire.deaf) return;
      this.traffic.push(bytes);
      if (this.random.chance(loss)) return wire.cut();
      end.due = Math.max(end.due, this.time + this.random.pick(delays));
      const deliver = () => {
        // What was sent before a socket was closed still reaches a server.
        if (!to.replica) to.receive(wire.ends[1], bytes);
        else if (this.#wires.has(wire)) to.replica.receive(id, bytes);
      };
      for (let times = 1 + this.random.chance(repeats); times > 0; times--)
        this.#inFlight.push({ due: end.due, deliver });
    };
    this.#wires.add(wire);
    for (const [side, party] of parties.entries()) {
      if (!party.replica) party.open(wire.ends[side]);
      else if (party.ends.set(id, wire.ends[side]) && room) party.replica.openServer(id, room);
      else party.replica.openPeer(id);
    }
    return wire;
  }

  #cut(wire, id) {
    if (!this.#wires.delete(wire)) return;
    for (const [side, party] of wire.parties.entries()) {
      party.ends.delete(party.replica ? id : wire.ends[side]);
      party.replica?.closed(id);
    }
  }

  #between = (a, b) => [...this.#wires].filter(({ parties }) => parties.includes(a) && parties.includes(b));

  /** Links two desks, or a desk to each of its rooms on a server, unless they are linked already. */
  link(a, b) {
    if (b.replica) return this.#between(a, b)[0] ?? this.#wire([a, b]);
    for (const room of a.rooms) if (!this.#between(a, b).some((wire) => wire.room === room)) this.#wire([a, b], room);
  }

  cut(a, b) {
    for (const wire of this.#between(a, b)) wire.cut();
  }

  /** Delivers all that is due, and all that is sent in reply. */
  async settle() {
    for (;;) {
      for (const desk of this.desks) while ((await idle(desk.replica)) !== desk.replica);
      const due = this.#inFlight.filter((each) => each.due <= this.time);
      if (due.length === 0) return;
      this.#inFlight = this.#inFlight.filter((each) => each.due > this.time);
      for (const { deliver } of due) deliver();
    }
  }

  /** `each` is called before every second, to link again whatever has broken. */
  async run(seconds, each = () => {}) {
    await this.settle();
    for (let second = 0; second < seconds; second++) {
      each();
      this.time += 1000;
      for (const tick of [...timers]) tick();
      await this.settle();
    }
  }
}

const idle = (replica) => replica.idle().then(() => replica);
