// Says that another desk has taken over, or ended, the call on this screen.
//
// The call stays there until a person leaves it: the news may be minutes old, and this dispatcher may be coaching CPR.

import { deskWith } from "../board/takers.js";
import { closing, isDrill } from "../call/events.js";
import { recordPainted } from "../call/paint.js";
import { currentCall, dispatch, record } from "../call/session.js";
import { takerOf } from "../model/taker.js";
import { deskNames } from "../team/names.js";
import { otherDesks } from "../team/presence.js";
import { eventsArrived } from "../team/sharing.js";
import { hit, onDo, one, setText } from "../ui/dom.js";
import { say } from "../ui/messages.js";
import { closeSheet } from "../ui/sheets.js";

/** These would hold or end the call for the desk that now has it. Here they only leave it. */
const LEAVES = "[data-do=leave-call], [data-do=hold], [data-tap=closed]:not([data-of] *)";

/** A closed call would ignore these, so they reopen one that another desk has ended. */
const GOES_ON = "[data-tap^=script_], [data-tap=answered], [data-tap=picked], [data-tap=corrected]";

/** @returns {{how: "taken" | "ended", device: string} | null} A call that is ended here leaves the screen at once. */
function lost() {
  const call = currentCall();
  if (!call || isDrill(call)) return null;
  const closed = closing(call);
  if (closed) return { how: "ended", device: closed.device ?? "" };
  const desk = otherDesks().length > 0 && deskWith({ taker: takerOf(call.events) });
  return desk ? { how: "taken", device: desk.device } : null;
}

export function paintTakenOver() {
  const [box, now] = [one("#taken-over"), lost()];
  box.toggleAttribute("hidden", !now);
  if (!now) return;
  box.dataset.how = now.how;
  setText(one("p", box), say(`call_${now.how}`, { desk: deskNames().get(now.device) ?? say("another_desk") }));
}

function takeBack() {
  const [call, now] = [currentCall(), lost()];
  if (call && now) record(call, now.how === "ended" ? "reopened" : "resumed", {});
}

/** @param {MouseEvent} event */
function onClick(event) {
  if (hit(event, "[data-tap=collapsed]") || (hit(event, GOES_ON) && lost()?.how === "ended")) takeBack();
  if (!hit(event, LEAVES) || !lost()) return;
  event.stopImmediatePropagation();
  closeSheet();
  dispatch({ type: "leave" });
}

/** Must come after the listeners that drop a tap. */
export function watchTakenOver() {
  document.addEventListener("click", onClick, { capture: true });
  onDo("take-back", takeBack);
  recordPainted.on(paintTakenOver);
  eventsArrived.on((call) => call === currentCall() && paintTakenOver());
}
