// What the dispatcher is looking at on the board. None of it is part of a call's record.

/** @import { Call } from "../model/call.js" */

export const boardView = {
  /** @type {Call | null} The call that the open sheet is about. */
  subject: null,
  /** @type {Record<string, string>} What is unfolded or switched on in that sheet. */
  shows: {},
  /** @type {string[]} The other calls whose events the engine last asked for. */
  related: [],
  /** The page that Print gives for the open sheet. */
  print: "",
  /** The store has been read. Until then an empty board does not mean that nobody waits. */
  loaded: false,
};
