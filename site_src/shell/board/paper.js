// Entering a call that was taken on paper, with its real times.

import { isPaper, paperTime, setPaperTime } from "../call/events.js";
import { currentCall, dispatch, onView } from "../call/session.js";
import { hit, notice, onDo, one } from "../ui/dom.js";
import { closeSheet, onSheet } from "../ui/sheets.js";

/** @param {string} selector */
const box = (selector) => /** @type {HTMLInputElement} */ (one(selector));

/** @param {number} time */
function boxValue(time) {
  return new Date(time - new Date(time).getTimezoneOffset() * 60000).toISOString().slice(0, 19);
}

export function watchPaper() {
  onSheet("paper", () => {
    box("#paper-received").value ||= boxValue(Date.now()).slice(0, 16);
  });
  onDo("paper", () => {
    const time = new Date(box("#paper-received").value).getTime();
    notice("paper_future", time <= Date.now() ? null : "");
    if (!(time <= Date.now())) return;
    closeSheet();
    dispatch({ type: "begin", paperTime: time });
  });
  document.addEventListener("input", (event) => {
    const [call, typed] = [currentCall(), box("#paper-time")];
    if (!call || !hit(event, "#paper-time")) return;
    if (typed.checkValidity() && typed.value) setPaperTime(call, new Date(typed.value).getTime());
  });
  onView((call) => {
    const typed = box("#paper-time");
    if (!call || call !== currentCall() || !isPaper(call) || typed === document.activeElement) return;
    // A time that was refused is put back, so that the box always says what will be recorded.
    const [min, max, value] = [call.events[0].occurred, Date.now(), paperTime(call)].map(boxValue);
    Object.assign(typed, { min, max, value });
  });
}
