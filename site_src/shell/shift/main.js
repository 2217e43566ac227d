// The sheet for a shift: who is at the desk, and the summary of any period.

import { deskChanged, deskState, recordDesk } from "../storage/desk-stream.js";
import { all, input, messageOf, onDo, onEvent, one, setText, showLine } from "../ui/dom.js";
import { onPrint, printPage } from "../ui/print.js";
import { onScreen } from "../ui/screen.js";
import { showSheet } from "../ui/sheets.js";
import { serialQueue } from "../util/async.js";
import { isoDateTime } from "../util/time.js";
import { lastHours, typedPeriod } from "./period.js";
import { makeSummary } from "./summary.js";

const shift = {
  /** Counts the summaries asked for, so that a slow one cannot replace a later one. */
  asked: 0,
  /** The page that Print gives. */
  print: "",
};
const inTurn = serialQueue();

function paintOperator() {
  const { operator } = deskState();
  for (const each of all("[data-operator]")) setText(each, operator);
  one("#operator-lamp").hidden = !operator;
  if (document.activeElement !== input("#operator")) input("#operator").value = operator;
}

/**
 * @param {string | null} says
 * @param {string} [detail]
 * @param {{screen: string, print: string}} [summary]
 */
function show(says, detail = "", summary = { screen: "", print: "" }) {
  showLine(one("#shift-says"), says, detail);
  one("#shift-summary").innerHTML = summary.screen;
  one("[data-do=shift-print]").toggleAttribute("disabled", !summary.print);
  shift.print = summary.print;
}

/** What was shown is for another period, or another moment, from now on. */
function discard() {
  show(null);
  return ++shift.asked;
}

function summarise() {
  const asked = discard();
  const period = typedPeriod(input("#shift-from").value, input("#shift-to").value, Date.now());
  if ("fault" in period) return show(period.fault);
  show("working");
  inTurn(async () => {
    try {
      const summary = asked === shift.asked && (await makeSummary(period));
      if (summary && asked === shift.asked) show(null, "", summary);
    } catch (error) {
      if (asked === shift.asked) show("failed", messageOf(error));
    }
  });
}

/** @param {number} hours */
function chooseLast(hours) {
  const { start, end } = lastHours(hours, Date.now());
  input("#shift-from").value = isoDateTime(start).slice(0, 16);
  input("#shift-to").value = isoDateTime(end).slice(0, 16);
}

export function watchShift() {
  onScreen(paintOperator);
  onScreen(discard);
  deskChanged.on(paintOperator);
  onEvent("change", "#operator", ({ value }) => {
    if (value.trim() !== deskState().operator) recordDesk("signed_in", { operator: value.trim() });
  });
  onDo("open-shift", () => {
    discard();
    chooseLast(24);
    showSheet("shift", "board");
  });
  onDo("shift-last", ({ dataset: { hours } }) => {
    chooseLast(Number(hours));
    summarise();
  });
  onEvent("input", "#shift-from, #shift-to", discard);
  onDo("shift-make", summarise);
  onDo("shift-print", () => printPage(shift.print));
  onPrint("shift", () => shift.print);
}
