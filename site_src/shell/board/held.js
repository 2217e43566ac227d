// The calls on hold, always in view and one tap away. None of this needs the engine.

import { findCall } from "../call/cache.js";
import { currentCall, dispatch } from "../call/session.js";
import { runClock } from "../ui/clocks.js";
import { messageOf, notice, onDo, one, setText } from "../ui/dom.js";
import { screen } from "../ui/screen.js";
import { closeSheet } from "../ui/sheets.js";
import { rows } from "./listings.js";

/** @import { CallRow } from "../model/call.js" */

/** @param {CallRow} row */
function button(row) {
  const template = /** @type {HTMLTemplateElement} */ (one("#held-call"));
  const made = one("button", /** @type {DocumentFragment} */ (template.content.cloneNode(true)));
  Object.assign(made.dataset, { of: row.id, tone: row.tone ?? "" });
  setText(one("[data-slot=place]", made), row.place || row.label);
  setText(one("[data-slot=brief]", made), row.brief[screen.language]);
  const [cpr, waiting] = [one("[data-slot=cpr]", made), one("[data-slot=waiting]", made)];
  if (row.since === null) cpr.remove();
  else waiting.remove();
  runClock(one("time", made), row.since ?? row.opened);
  return made;
}

export function paintHeld() {
  const held = [...rows.values()]
    .filter((row) => row.outcome === "open" && row.id !== currentCall()?.id)
    .sort((a, b) => Number(b.since !== null) - Number(a.since !== null) || a.opened - b.opened);
  const strip = one("#held");
  const shows = JSON.stringify(held.map((row) => [row.id, row.place, row.brief, row.since]));
  if (strip.dataset.shows === shows) return;
  strip.dataset.shows = shows;
  strip.replaceChildren(...held.map(button));
  strip.hidden = held.length === 0;
}

export function watchHeld() {
  onDo("hold", () => {
    closeSheet();
    dispatch({ type: "hold" });
  });
  onDo("add-patient", () => dispatch({ type: "add-patient" }));
  onDo("take-up", async (pressed) => {
    try {
      const call = await findCall(/** @type {HTMLElement} */ (pressed.closest("[data-of]")).dataset.of ?? "");
      closeSheet();
      if (call) dispatch({ type: "take-up", call });
    } catch (error) {
      notice("desk_failed", messageOf(error));
    }
  });
}
