// Entering a call that was taken on paper, with its real times.

import { paperTime, setPaperTime } from "../call/events.js";
import { currentCall, dispatch, onView } from "../call/session.js";
import { isPaper } from "../storage/call-row.js";
import { input, notice, onDo, onEvent } from "../ui/dom.js";
import { closeSheet, onSheet } from "../ui/sheets.js";
import { isoDateTime } from "../util/time.js";

export function watchPaper() {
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
  });
  onEvent("input", "#paper-time", (box) => {
    const call = currentCall();
    if (call && box.checkValidity() && box.value) setPaperTime(call, new Date(box.value).getTime());
  });
  onView((call) => {
    const box = input("#paper-time");
    if (!call || call !== currentCall() || !isPaper(call) || box === document.activeElement) return;
    // A time that was refused is replaced, so that the box always shows what will be recorded.
    const [min, max, value] = [call.events[0].occurred, Date.now(), paperTime(call)].map(isoDateTime);
    Object.assign(box, { min, max, value });
  });
}
