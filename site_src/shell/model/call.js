// A call as the page holds it and lists it. docs/records.md describes what is stored.

/** @import { CallEvent } from "./event.js" */
/** @import { Rendered, Summary } from "./view.js" */

/**
 * @typedef {object} Call
 * @property {string} id
 * @property {string} label
 * @property {string} pack
 * @property {string} hash
 * @property {CallEvent[]} events
 * @property {Rendered | null} rendered The engine's last view.
 * @property {CallRow | null} row As it was last listed.
 */

/**
 * @typedef {object} CallRow A call as lists show it.
 * @property {string} id
 * @property {CallEvent["stream"]} stream
 * @property {string} label
 * @property {string} pack
 * @property {string} hash
 * @property {number} opened
 * @property {number | null} closed
 * @property {string} outcome `open` until it is closed.
 * @property {boolean} [retyped] Its type was corrected after it ended, so lists show that type's outcome.
 * @property {string} place
 * @property {string} phone
 * @property {string} [complaint] A row stored by release 1 has neither this nor `handled`.
 * @property {string | null} [incident] Its type. A row stored by release 1 lacks it.
 * @property {number | null} since When the compressions now under way began.
 * @property {import("./taker.js").Taker} [taker] The desk that has it, while it is open.
 * @property {Record<number, string>} [timedBy] While it is open, the device whose clock gave `opened` and `since`.
 * @property {number} events How many it has, not counting `shown`.
 * @property {boolean} [handled] False for a call of release 1 that nobody has taken up again.
 * @property {Summary | null} summary Out of date if it covers fewer events.
 * @property {string | null} tone
 * @property {Record<string, string>} brief
 * @property {boolean} needsReason
 */

/**
 * An event of the desk's own stream.
 * @typedef {Omit<CallEvent, "type" | "data"> & {type: DeskEventType, data: DeskEventData}} DeskEvent
 * @typedef {"board_added" | "board_removed" | "service_changed" | "disaster_declared" | "disaster_ended" | "signed_in"} DeskEventType
 * @typedef {{about?: string, unit?: string, off?: boolean, operator?: string, seen?: string[]}} DeskEventData
 */

/** A tap of these types names the assessment that was on the screen, and is ignored if another has begun since. */
export const OF_ONE_ASSESSMENT = ["answered", "collapsed", "script_stepped", "script_back"];
