// Wires up the types of incident, the situations of a call, and the contacts. None of it needs the engine.

import { cachedCall, findCall } from "../call/cache.js";
import { recordPainted } from "../call/paint.js";
import { currentCall, onRow, realCall, record, refresh } from "../call/session.js";
import { summarised } from "../call/summary.js";
import { all, closestData, messageOf, notice, onDo, onEvent, one } from "../ui/dom.js";
import { isOpen, onSheet, showSheet } from "../ui/sheets.js";
import { paintContacts } from "./contacts.js";
import { dataChanged, guidesFailed, loadGuides } from "./data.js";
import { paintIncident, paintIncidentSheet } from "./paint.js";
import { readCount } from "./state.js";

/** @import { Call } from "../model/call.js" */

const shown = {
  /** @type {Call | null} The call that the sheet is about, unless that is whichever call is on the screen. */
  subject: null,
  /** @type {Call | null} The call that was on the screen at the last paint. */
  call: null,
};

/** An import may have replaced the subject with a newer copy. */
const sheetCall = () => (shown.subject ? (cachedCall(shown.subject.id) ?? shown.subject) : currentCall());

function paintSheets() {
  if (isOpen("incident")) paintIncidentSheet(sheetCall(), sheetCall() === currentCall());
  if (isOpen("contacts")) paintContacts(realCall());
}

/** @param {boolean} open */
function showAddressPrompts(open) {
  one("#address-prompts").hidden = !open;
  one("[data-do=no-address]").setAttribute("aria-expanded", String(open));
}

/** @param {Call | null} call */
function paint(call) {
  // The prompts stay while the first input begins a call, and go when that call leaves the screen.
  if (shown.call && call !== shown.call) showAddressPrompts(false);
  shown.call = call;
  paintIncident(call);
  paintSheets();
}

/** @param {HTMLElement} button It may stand with a call that is not on the screen. */
async function openSheet(button) {
  const id = closestData(button, "of");
  const subject = summarised(button) ?? (id ? await findCall(id) : null);
  shown.subject = subject === currentCall() ? null : subject;
  showSheet("incident", isOpen("board") ? "board" : null);
  paintSheets();
  if (shown.subject) refresh(shown.subject);
}

/** On a phone the page scrolls, and what a tap has brought up may be out of sight. CPR is not scrolled away for a type. */
function revealGuide() {
  const [words] = all("#guide-words, #guides [data-leads]:has(.ring-back)").filter((each) => each.offsetParent);
  if (words && document.documentElement.scrollHeight > innerHeight) words.scrollIntoView();
  if (one("#centre").dataset.leading) one("#flow").scrollTop = 0;
}

/** @param {HTMLInputElement} box */
function count(box) {
  const [call, typed] = [box.closest("#incident") ? sheetCall() : currentCall(), readCount(box.value)];
  if (call && typed !== null) record(call, "counted", { colour: closestData(box, "casualties") ?? "", count: typed });
  else paint(currentCall());
}

/** Must come after `watchTaps`, so that a tap has been recorded when it is followed up here. */
export function watchIncidents() {
  recordPainted.on(paint);
  dataChanged.on(() => paint(currentCall()));
  onRow(paintSheets);
  onSheet("contacts", paintSheets);
  onDo("incident", (button) => openSheet(button).catch((error) => notice("desk_failed", messageOf(error))));
  onDo("no-address", () => showAddressPrompts(Boolean(one("#address-prompts").hidden)));
  onEvent("click", "[data-type], [data-situation]", (button) => {
    if (guidesFailed()) loadGuides();
    if (!closestData(button, "of")) revealGuide();
  });
  onEvent("input", "[data-casualties] input", count);
  onEvent("focusin", "[data-casualties] input", (box) => box.select());
}
