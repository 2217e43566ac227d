// Paints the line about the ambulance, and the words for a caller who must wait, while the engine is not running.

import { listings } from "../board/calls.js";
import { isDrill, isPaper, ticksOf } from "../call/events.js";
import { currentCall, onView } from "../call/session.js";
import { engineReady, onEngineStatus } from "../engine/client.js";
import { deskChanged, deskState } from "../storage/desk-stream.js";
import { localChanged, localText } from "../storage/local-data.js";
import { all, fillList, fromTemplate, one } from "../ui/dom.js";
import { onScreen } from "../ui/screen.js";
import { helpState } from "./help-state.js";

/** @import { Call } from "../model/call.js" */

/** Until the local data has been read, a tick is not trusted. */
const desk = { hasUnits: true };

/** @param {Call} call */
function stateOf(call) {
  const needs = call.row?.summary?.needs ?? {};
  /** @type {string[]} */
  const byPack = JSON.parse(one("#help-line").dataset.ambulanceItems ?? "[]");
  const byPlan = Object.keys(needs).filter((item) => needs[item].includes("ambulance"));
  return helpState({
    types: call.events.map(({ type }) => type),
    ticked: [...ticksOf(call).keys()],
    ambulanceItems: [...byPack.filter((item) => !(item in needs)), ...byPlan],
    joinedTo: [...listings.rows.values()].some((row) => row.summary?.link?.into === call.id),
    hasUnits: desk.hasUnits,
  });
}

/**
 * @param {string} slot
 * @param {string | null} selector Picks the element of the template that the slot is to show.
 */
function show(slot, selector) {
  fillList(one(slot), selector, () => (selector ? all(selector, fromTemplate("#help-lines")) : []));
}

function paint() {
  const call = currentCall();
  const state = call && !engineReady() && !isDrill(call) && !isPaper(call) ? stateOf(call) : null;
  const mayWait = state !== null && state !== "coming" && deskState().disaster !== null;
  const held = mayWait && state === "unsent";
  show("#help-no-engine", state && `[data-help="${state}"]${held ? "[data-held]" : ":not([data-held])"}`);
  show("#hold-no-engine", mayWait ? "[data-hold-words]" : null);
}

async function readUnits() {
  const text = await localText("local");
  desk.hasUnits = text !== null && JSON.parse(text).units.length > 0;
  paint();
}

export function watchWithoutEngine() {
  onScreen(paint);
  for (const listen of [onView, onEngineStatus, deskChanged.on]) listen(paint);
  localChanged.on((part) => part === "local" && readUnits());
  readUnits();
}
