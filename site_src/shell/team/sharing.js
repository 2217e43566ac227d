// What the other desks have brought: events, which sync/ stores, and long texts that they offer.
import { MOST_TEXT_CHARACTERS } from "../replica/limits.js";
import { journal } from "../storage/journal.js";
import { uniqueId } from "../util/ids.js";
import { signal } from "../util/signal.js";
import { isLinking, linkingChanged, tell } from "./worker.js";

/** @import { Call } from "../model/call.js" */
/** @import { CallEvent } from "../model/event.js" */
/** @import { SharedText } from "../model/team.js" */
/** @import { Signal } from "../util/signal.js" */

/**
 * Another desk's events have been added to a call, which is the object that `findCall` gives. They are queued for the
 * disk, and its row is listed. If it is on the screen, its view has been asked for. Nothing else has been done about
 * it: a call that another desk has closed or taken up is still on the screen.
 * @type {Signal<[call: Call, added: CallEvent[]]>}
 */
export const eventsArrived = signal();
/** @type {Signal<[added: import("../model/call.js").DeskEvent[]]>} Those of the desk stream, likewise. */
export const deskEventsArrived = signal();

/** @type {Map<string, SharedText>} By device and name. */
const texts = new Map();
export const sharedTextsChanged = signal();

/** @param {string} name The latest text of this name from each other desk. They come again after a reload. */
export const sharedTexts = (name) => [...texts.values()].filter((text) => text.name === name);

/**
 * Offers a text to the team, encrypted. It reaches desks that link within two days, while any desk or server has it.
 * @param {string} name
 * @param {string} text
 * @returns {boolean} False if it has over 8,000,000 characters, or this desk is not linking.
 */
export function shareText(name, text) {
  if (!isLinking() || text.length > MOST_TEXT_CHARACTERS) return false;
  tell("publish", { texts: [{ id: uniqueId(), name, device: journal.deviceId(), time: Date.now(), text }] });
  return true;
}

/** @param {SharedText[]} arrived */
export function takeTexts(arrived) {
  for (const text of arrived.filter(({ device }) => device !== journal.deviceId())) {
    const key = `${text.device} ${text.name}`;
    if (text.time >= (texts.get(key)?.time ?? text.time)) texts.set(key, text);
  }
  if (arrived.length > 0) sharedTextsChanged.emit();
}

export function watchSharing() {
  linkingChanged.on(() => {
    if (texts.size === 0) return;
    texts.clear();
    sharedTextsChanged.emit();
  });
}
