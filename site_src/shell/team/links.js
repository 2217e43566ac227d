// Joins connections to the replica. Whoever opens a connection also opens it again after it has closed.
import { signal } from "../util/signal.js";
import { host, isLinking, linkingChanged, tell } from "./worker.js";

/** @import { CloseReason, Link, LinkEnd } from "../model/team.js" */
/** @typedef {{link: Link, room?: string, verified?: (device: string) => void}} Attached */

const state = {
  /** @type {Map<number, Attached>} */
  links: new Map(),
  count: 0,
  /** @type {string[]} */
  rooms: [],
};

/**
 * The documents to open on a Yjs server, each over a connection of its own. They change each day and with the key, and
 * there are none unless `isLinking`. A name is `shirei-` and 32 hex digits, and reveals nothing.
 */
export const rooms = () => state.rooms;
export const roomsChanged = signal();

/** @type {(id: number, why: CloseReason) => void} */
function close(id, why) {
  const attached = state.links.get(id);
  state.links.delete(id);
  attached?.link.close(why);
}

/**
 * @param {Attached} attached
 * @returns {LinkEnd}
 */
function attach(attached) {
  const id = ++state.count;
  state.links.set(id, attached);
  if (!isLinking()) queueMicrotask(() => close(id, "stopped"));
  else if (attached.room) tell("openServer", id, attached.room);
  else tell("openPeer", id);
  return {
    receive: (bytes) => void (state.links.has(id) && tell("receive", id, bytes)),
    closed: () => void (state.links.delete(id) && tell("closed", id)),
  };
}

/**
 * Attaches an open connection to another desk. It can be called straight after `joinTeam`.
 *
 * Each end first proves that it has the key, and nothing else is sent until then. One that has not done so in 10 s is
 * closed with `key`, so the two ends must attach within that time. Frames that come before an end has attached can be
 * dropped. No frame is longer than 16,000 bytes. The link outlives a change of key if both ends get the new one.
 * @param {Link} link
 * @param {(device: string) => void} [verified] Is told which desk is at the other end, and again after a change of key.
 */
export const attachPeer = (link, verified) => attach({ link, verified });

/**
 * Attaches an open connection to one of `rooms` on a Yjs server. Its messages are those of y-websocket: a number that
 * says sync or awareness, and then the message of y-protocols. One can be as long as MOST_MESSAGE_BYTES.
 * @param {string} room
 * @param {Link} link It is closed with `stopped` when the room is no longer used.
 */
export const attachServer = (room, link) => attach({ link, room });

/** @param {string[]} names */
function setRooms(names) {
  state.rooms = names;
  roomsChanged.emit();
}

export function watchLinks() {
  host.close = close;
  host.rooms = setRooms;
  host.verified = (id, device) => state.links.get(id)?.verified?.(device);
  host.send = (id, bytes) => {
    try {
      state.links.get(id)?.link.send(bytes);
    } catch {
      tell("closed", id);
      close(id, "silent");
    }
  };
  linkingChanged.on(() => {
    setRooms([]);
    for (const [id, { room }] of [...state.links]) {
      if (isLinking() && !room) tell("openPeer", id);
      else close(id, "stopped");
    }
  });
}
