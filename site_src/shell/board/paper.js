// Entering a call that was taken on paper, with its real times.

import { cachedCall } from "../call/cache.js";
import { paperTime, receivedAt, setPaperTime } from "../call/paper-time.js";
import { currentCall, dispatch, onRow, onView, record } from "../call/session.js";
import { isPaper } from "../storage/call-row.js";
import { all, closestData, hit, input, notice, onDo, onEvent, one, setText } from "../ui/dom.js";
import { say } from "../ui/messages.js";
import { closeSheet, isOpen, onSheet } from "../ui/sheets.js";
import { uniqueId } from "../util/ids.js";
import { isoDateTime } from "../util/time.js";
import { checkTime, dayAndTime, recordTime, timeRecorded, watchTimes } from "./times.js";

/** @import { Call } from "../model/call.js" */
/** @import { Limit } from "./times.js" */

const JUST_NOW_MS = 2000;

const paper = {
  /** @type {Call | null} The call whose time is in the box at the top. */
  call: null,
  /** The time in that box before it was typed in. Half-typed text must not move the day. */
  near: 0,
  /** @type {string | null} The last event whose time was asked for. */
  asked: null,
};

/** @type {(call: Call) => Limit} */
const received = (call) => [receivedAt(call), say("time_received")];

/**
 * @param {boolean} typing
 * @returns Whether the box at the top holds a time at which the next tap can be recorded.
 */
function readBox(typing) {
  const box = input("#paper-time");
  if (!paper.call) return true;
  const time = checkTime(box, { near: paper.near, after: received(paper.call), before: null }, typing);
  if (time !== null) setPaperTime(paper.call, time);
  if (time !== null && !typing) paper.near = time;
  return time !== null;
}

function fillBox() {
  const [call, box] = [currentCall(), input("#paper-time")];
  const shown = isPaper(call) ? call : null;
  const same = shown === paper.call && (box.value || box === document.activeElement);
  paper.call = shown;
  if (shown) one("#slip-parts").dataset.of = shown.id;
  if (!shown || same) return;
  paper.near = paperTime(shown);
  box.value = dayAndTime(paper.near).slice(6);
  readBox(false);
}

/** @param {MouseEvent} event While the box holds no usable time, a tap would be recorded at one that nobody chose. */
function holdTap(event) {
  const button = paper.call && hit(event, "[data-tap], [data-writes]");
  if (!button || paper.call !== currentCall() || isOpen("times")) return;
  if (![null, paper.call?.id].includes(closestData(button, "of")) || readBox(false)) return;
  event.stopImmediatePropagation();
  input("#paper-time").focus();
}

/** @param {string} id After a tap on a paper call that is off the screen, says which time it got, and takes another. */
function askForTime(id) {
  const call = cachedCall(id);
  const event = call?.events.at(-1);
  if (!call || !event || !isPaper(call) || call === currentCall() || event.id === paper.asked) return;
  if (event.type === "undone") one("#paper-tap").hidden = true;
  if (event.type !== "unit_sent" && event.type !== "unit_moved" && event.type !== "inquired") return;
  paper.asked = event.id;
  const live = event.type === "unit_moved" && event.recorded - event.occurred < JUST_NOW_MS;
  if (live || isOpen("times") || Math.abs(Date.now() - event.recorded) > JUST_NOW_MS) return;
  const what = event.type === "inquired" ? event.data.hospital : event.data.unit;
  const write = { call: id, type: "retimed", data: { event: event.id } };
  const after = event.type === "unit_moved" ? [event.occurred, say("time_previous")] : received(call);
  const bar = one("#paper-tap");
  bar.dataset.entry = JSON.stringify({ write, near: after?.[0], after, before: null });
  const time = dayAndTime(event.occurred);
  setText(one("label", bar), say("paper_recorded", { label: call.label, what: what ?? "", time }));
  setText(one("output", bar), "");
  input("#paper-tap-box").value = "";
  bar.hidden = false;
}

/** The slip's number and who took the call become the first line of its log, so that the slip can be found again. */
function logSlip() {
  const [call, boxes] = [currentCall(), /** @type {HTMLInputElement[]} */ (all("[data-slip]"))];
  const typed = boxes.filter((box) => box.value.trim());
  if (!call || !isPaper(call) || !typed.length) return;
  const words = typed.map((box) => `${box.parentElement?.textContent} ${box.value.trim()}`).join(" / ");
  record(call, "noted", { field: `log:${uniqueId()}`, text: say("slip_line", { words }) });
  for (const box of boxes) box.value = "";
}

export function watchPaper() {
  watchTimes();
  onSheet("paper", () => {
    input("#paper-received").value ||= isoDateTime(Date.now()).slice(0, 16);
  });
  onDo("paper", () => {
    const time = new Date(input("#paper-received").value).getTime();
    const valid = time <= Date.now();
    notice("paper_future", valid ? null : "");
    if (!valid) return;
    closeSheet();
    dispatch({ type: "begin", paperTime: time });
    fillBox(); // Not only with the call's first view, which would wipe out a time that was typed before it.
    logSlip();
  });
  onEvent("click", "[data-slip-part=caller], [data-slip-part=triage]", ({ dataset }) => {
    closeSheet();
    one(dataset.slipPart === "caller" ? "#place" : "#lead h2").focus();
  });
  onEvent("focusin", "#paper-time", (box) => box.select());
  onEvent("input", "#paper-time", () => readBox(true));
  onEvent("change", "#paper-time", () => readBox(false));
  document.addEventListener("click", holdTap, { capture: true });
  fillBox();
  onView((call) => {
    fillBox();
    if (call && call === currentCall() && !isPaper(call)) one("#paper-tap").hidden = true; // It covers the call's foot.
  });

  onRow((row) => askForTime(row.id));
  onDo("paper-tap-now", () => recordTime(input("#paper-tap-box"), Date.now()));
  onDo("paper-tap-close", () => Object.assign(one("#paper-tap"), { hidden: true }));
  timeRecorded.on((box) => box.id === "paper-tap-box" && Object.assign(one("#paper-tap"), { hidden: true }));
}
