// A desk with no page: the real replica and the real link, over real WebSockets. Its store is a map.
import { HubLink } from "../../../../site_src/shell/hub/link.js";
import { afterChange } from "../../../../site_src/shell/replica/key-history.js";
import { Replica } from "../../../../site_src/shell/replica/replica.js";

export const SECRET = { id: "1".repeat(24), key: "2".repeat(64), demonstration: false };

export async function until(isDone) {
  while (!isDone()) await new Promise((resolve) => setTimeout(resolve, 5));
}

export class LiveDesk {
  store = new Map();
  present = [];
  refusals = [];
  /** It has what the server had. */
  caughtUp = false;
  onEvent = () => {};
  #links = new Map();
  #count = 0;

  constructor(device, hub, secret = SECRET) {
    this.device = device;
    this.membership = { secret, desks: [], offset: 0 };
    const attach = (room, link) => {
      const id = ++this.#count;
      this.#links.set(id, link);
      this.replica.openServer(id, room);
      return { receive: (bytes) => this.replica.receive(id, bytes), closed: () => this.replica.closed(id) };
    };
    this.link = new HubLink({ hub, connect: (url) => new WebSocket(url), attach, changed: () => {} });
    this.#start();
  }

  #start() {
    this.replica = new Replica(
      { membership: this.membership, device: this.device, eventFormat: 2 },
      {
        send: (id, bytes) => this.#links.get(id).send(bytes),
        close: (id, why) => this.#links.get(id).close(why),
        rooms: (rooms) => this.link.use(rooms),
        desks: (desks) => Object.assign(this, { present: desks.filter(({ present }) => present) }),
        arrived: ({ events = [] }) => {
          for (const event of events.filter(({ id }) => !this.store.has(id))) {
            this.store.set(event.id, event);
            this.onEvent(event);
          }
        },
        wanted: () => {
          this.caughtUp = true;
          this.replica.publish({ events: [...this.store.values()] });
        },
        remember: (changes) => this.#remember(changes),
        refused: (why) => this.refusals.push(why),
      },
    );
    this.replica.setPresence(this.device, {});
  }

  #remember(changes) {
    this.membership = { ...this.membership, ...changes };
    if (!changes.secret) return;
    this.stop();
    this.#start();
  }

  changeKey(keep) {
    this.#remember(afterChange(this.membership, this.device, keep));
  }

  note(call, text) {
    const [n, time] = [++this.#count, Date.now()];
    const envelope = { format: 2, id: `${this.device}-${n}`, stream: "call", call, n, seq: n };
    const event = { ...envelope, type: "noted", data: { field: "place", text }, occurred: time, recorded: time };
    this.add(event);
  }

  /** Records an event as this desk's own. */
  add(event) {
    const own = { ...event, device: this.device };
    this.store.set(own.id, own);
    this.replica.publish({ events: [own] });
  }

  stop() {
    this.caughtUp = false;
    this.replica.stop();
    this.link.use([]);
  }
}
