// The types of a team: the desks that share one board (docs/architecture.md).

/** @import { DeskEvent } from "./call.js" */
/** @import { CallEvent } from "./event.js" */

/**
 * @typedef {object} TeamSecret All that a desk needs in order to join. It is JSON, and must never travel in the clear.
 * @property {string} id 24 hex digits. It stays the same when the key is changed.
 * @property {string} key 64 hex digits.
 * @property {boolean} demonstration
 */

/**
 * @typedef {object} KnownDesk What is stored of another desk.
 * @property {string} device As in its events.
 * @property {string} name
 * @property {string} [tag] It ends its call numbers.
 * @property {number} heard When it was last present, by this desk's clock.
 * @property {number} [teamTime] The same, by the team's time.
 * @property {string} publicKey The first that it announced. A new team key is encrypted to it.
 */

/**
 * @typedef {object} DeskPresence
 * @property {boolean} present It can be reached now, directly or through others.
 * @property {number} skew How far its clock is ahead of this desk's, in milliseconds.
 * @property {Record<string, any>} fields What it last gave to `setPresence`. Check a value before using it. They are
 *   empty for a desk that has not been present since this page was opened.
 * @typedef {KnownDesk & DeskPresence} OtherDesk
 */

/**
 * @typedef {object} KeyHistory
 * @property {Record<string, number>} changes How many changes of key by each device the present key includes.
 * @property {string[]} holders The devices that it was made for.
 * @property {number} [paired] A pairing has since brought a key that was changed this often. The rest is of the key before.
 */

/**
 * @typedef {object} Admission What a desk gives to another in a pairing, encrypted.
 * @property {TeamSecret} secret
 * @property {number} generation How often the key has been changed.
 * @property {string} giver Its device.
 * @property {string} tag For the other desk. It is empty for one that is in the team already.
 */

/**
 * @typedef {object} Membership The setting `team`.
 * @property {TeamSecret} secret
 * @property {KnownDesk[]} desks
 * @property {Record<string, number>} [removed] When each device left or was removed, by the team's time.
 * @property {KeyHistory} [history]
 * @property {{generation: number, by: string}} [leftOut] While this desk's key was of that generation, the device `by`
 *   offered a later one to others only.
 * @property {string} [tag] It ends this desk's call numbers.
 * @property {number} [admitted] How many tags this desk has given to others.
 * @property {number} offset What is added to this desk's clock to give the team's day.
 * @property {{publicKey: string, privateKey: JsonWebKey}} [identity]
 */

/**
 * @typedef {object} TeamStatus
 * @property {"alone" | "linked" | "cut"} state `linked` while another desk is present, and `cut` if all that are known
 *   are absent. It is shown as `html[data-team]`.
 * @property {number | null} since The earliest `heard` of the absent desks. The board may be out of date since then.
 * @property {boolean} shutOut The team seems to have changed its key without this desk.
 * @property {number} waiting How many calls have arrived and are not yet stored.
 * @property {Partial<Record<Refusal, number>>} refused How often each has happened since the page was opened.
 * @property {string} error Why this desk cannot link at all, or empty.
 */

/**
 * Why something that arrived was not taken.
 * `newer`: a later version wrote it, and it is taken after an update. `changed`: it differs from the copy held here.
 * `key`: it was not made with the team's key. `limit`: it was too large, or came too fast.
 * @typedef {"damaged" | "newer" | "changed" | "key" | "limit"} Refusal
 */

/**
 * @typedef {object} Link An open connection that delivers whole messages in order, as a WebSocket or a data channel does.
 * @property {(bytes: Uint8Array<ArrayBuffer>) => void} send It must queue what it cannot send yet.
 * @property {(why: CloseReason) => void} close The replica has finished with it. `closed` need not be called.
 */

/**
 * `stopped`: this desk has left the team, another tab has the desk, or the room is no longer used.
 * `silent`: nothing has come for too long. The others are as in Refusal.
 * @typedef {"stopped" | "silent" | "key" | "limit" | "damaged"} CloseReason
 */

/**
 * @typedef {object} LinkEnd What the owner of a link calls.
 * @property {(bytes: Uint8Array) => void} receive
 * @property {() => void} closed
 */

/**
 * @typedef {object} SharedText A long text that one desk offers to the others, such as its local data.
 * @property {string} id
 * @property {string} name
 * @property {string} device
 * @property {number} time By that desk's clock.
 * @property {string} text
 */

/**
 * @typedef {object} Parcel What is published, or has arrived.
 * @property {(CallEvent | DeskEvent)[]} [events]
 * @property {{hash: string, text: string}[]} [packs]
 * @property {SharedText[]} [texts]
 */

/**
 * @typedef {object} ReplicaHost What a replica asks of the page, or of a simulated desk. Links are known by number.
 * @property {(link: number, bytes: Uint8Array<ArrayBuffer>) => void} send
 * @property {(link: number, why: CloseReason) => void} close
 * @property {(link: number, device: string) => void} verified A peer has shown that it has the key.
 * @property {(rooms: string[]) => void} rooms The documents that are now in use, by their names on a server.
 * @property {(desks: OtherDesk[]) => void} desks
 * @property {(parcel: Parcel) => void} arrived It is valid, but the desk may have it already.
 * @property {() => void} wanted The desk is to publish all that should travel. What is already carried is skipped.
 * @property {(changes: Partial<Membership>) => void} remember With a new `secret`, the replica must be started again.
 * @property {(why: Refusal) => void} refused
 */

/**
 * @typedef {object} ReplicaOptions
 * @property {Membership} membership
 * @property {string} device
 * @property {number} eventFormat The latest that this desk can read.
 */

export {};
