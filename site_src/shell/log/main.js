// The box in which a line of an incident's log is typed or corrected. Like any typed field, it is stored as it is typed.

import { boardView, deskFailed } from "../board/view.js";
import { withCalls } from "../call/cache.js";
import { fillOwnedFields, flushFields } from "../call/fields.js";
import { record } from "../call/session.js";
import { composing, input, onDo, onEvent, one, showLine } from "../ui/dom.js";
import { onPrint, printPage } from "../ui/print.js";
import { onSheet } from "../ui/sheets.js";
import { uniqueId } from "../util/ids.js";
import { isoDateTime } from "../util/time.js";

/** @typedef {{call: string, field: string, event: string, at: number, earliest: number}} Line */

const log = {
  /** The field of the line that has been begun and not yet entered. */
  draft: "",
  /** @type {Line | null} */
  correcting: null,
};

/** @param {Line | null} line The line to correct. Null goes back to the new one. */
function edit(line) {
  flushFields();
  log.correcting = line;
  const call = line?.call ?? boardView.subject?.id;
  one("#log-entry").hidden = !call;
  if (!call) return;
  log.draft ||= `log:${uniqueId()}`;
  one("#log-entry").dataset.of = call;
  input("#log-line").dataset.field = line?.field ?? log.draft;
  Object.assign(input("#log-time"), { hidden: !line, value: line ? isoDateTime(line.at) : "" });
  showLine(one("#log-says"), null);
  fillOwnedFields(one("#log-entry"));
}

/**
 * @param {Line} line
 * @returns Whether the time in the box is the line's own, or has been recorded as its new one.
 */
function retime({ call, event, at, earliest }) {
  const time = new Date(input("#log-time").value).getTime();
  if (time === at - (at % 1000)) return true;
  const fault =
    (Number.isNaN(time) && "unreadable") || (time > Date.now() && "future") || (time + 1000 <= earliest && "early");
  if (fault) showLine(one("#log-says"), fault);
  else withCalls([call], ([owner]) => record(owner, "retimed", { event, time })).catch(deskFailed);
  return !fault;
}

function enter() {
  flushFields();
  if (log.correcting && !retime(log.correcting)) return;
  if (!log.correcting) log.draft = "";
  edit(null);
  input("#log-line").focus();
}

export function watchLog() {
  onSheet("log", () => {
    log.draft = ""; // A line that was interrupted is in the log, as far as it was typed.
    edit(null);
  });
  onDo("log-done", enter);
  onEvent("keydown", "#log-line, #log-time", (_box, event) => event.key === "Enter" && !composing(event) && enter());
  onDo("log-correct", (button) => {
    edit(JSON.parse(button.dataset.line ?? ""));
    input("#log-line").focus();
  });
  onDo("log-print", () => boardView.print && printPage(boardView.print));
  onPrint("log", () => boardView.print);
}
