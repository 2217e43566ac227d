// The list of past calls.
import { findCall } from "../call/cache.js";
import { dispatch } from "../call/session.js";
import { openSummary } from "../call/summary.js";
import { journal } from "../storage/journal.js";
import { localChanged, PARTS } from "../storage/local-data.js";
import { deskTakenOver } from "../storage/status.js";
import { readRows } from "../storage/store.js";
import { withTimeout } from "../storage/timeout.js";
import { watchChanges } from "../sync/reload.js";
import { all, messageOf, notice, onDo, one, setState, setText } from "../ui/dom.js";
import { screen } from "../ui/screen.js";
import { closeSheet, isOpen, onSheet } from "../ui/sheets.js";
import { watchImport } from "./import.js";
import { onReview, review, upkeepPaused, watchUpkeep } from "./upkeep.js";

/** @import { Call, CallRow } from "../model/call.js" */

const PAGE = 50;

let most = PAGE;
/** @type {WeakMap<HTMLElement, string>} So that a button is not replaced under a finger for nothing. */
const listed = new WeakMap();

/**
 * Open calls first, then the latest. What the store has not taken yet is included.
 * @param {number} count
 */
async function rows(count) {
  const fresh = [...journal.unsaved().rows.values()];
  const stored = await withTimeout(readRows(count)).then(
    (found) => ({ found, problem: null }),
    (error) => ({ found: [], problem: messageOf(error) }),
  );
  notice("records_unreadable", stored.problem);
  const byId = new Map([...stored.found, ...fresh, ...journal.unsaved().rows.values()].map((row) => [row.id, row]));
  return [...byId.values()]
    .filter((row) => row.stream !== "drill")
    .sort((a, b) => Number(b.outcome === "open") - Number(a.outcome === "open") || b.opened - a.opened);
}

/** @param {CallRow} row */
function item(row) {
  const made = /** @type {DocumentFragment} */ (
    /** @type {HTMLTemplateElement} */ (one("#record-row")).content.cloneNode(true)
  );
  const open = row.outcome === "open";
  one("li", made).dataset.record = row.id;
  setText(one("[data-slot=label]", made), row.label);
  setText(one("[data-slot=brief]", made), row.brief[screen.language]);
  setText(one("[data-slot=place]", made), row.place);
  one("[data-slot=tone]", made).dataset.tone = row.tone ?? "";
  one("[data-slot=reason]", made).hidden = !row.needsReason;
  for (const mark of all("[data-outcome]", made)) mark.hidden = mark.dataset.outcome !== row.outcome;
  for (const button of all("button", made)) button.hidden = (button.dataset.do === "resume") !== open;
  return made;
}

async function list() {
  const found = await rows(most + 1);
  const open = found.filter((row) => row.outcome === "open").length;
  const [place, shown] = [one("#records"), found.slice(0, Math.max(most, open))];
  const now = JSON.stringify(shown);
  if (listed.get(place) !== now) place.replaceChildren(...shown.map(item));
  listed.set(place, now);
  one("#no-records").hidden = found.length > 0;
  one("[data-do=more]").hidden = found.length <= Math.max(most, open);
  const persistent = await (navigator.storage?.persisted?.() ?? Promise.resolve(false)).catch(() => false);
  setState("persistent", persistent ? "yes" : "no");
}

/**
 * @param {HTMLElement} button
 * @param {(call: Call) => void} use
 */
async function withCall(button, use) {
  const id = button.closest("li")?.dataset.record;
  try {
    const call = id ? await findCall(id) : null;
    if (call) use(call);
  } catch (error) {
    notice("records_unreadable", messageOf(error));
  }
}

export function watchRecords() {
  watchChanges();
  watchImport();
  watchUpkeep();
  deskTakenOver.on(() => PARTS.forEach((part) => void localChanged.emit(part)));
  onReview(() => isOpen("records") && list());
  onSheet("records", () => {
    most = PAGE;
    if (!upkeepPaused()) list();
    review();
  });
  onDo("more", () => {
    most += PAGE;
    list();
  });
  onDo("summary", (button) => withCall(button, openSummary));
  for (const name of ["reopen", "resume"]) {
    onDo(name, (button) =>
      withCall(button, (call) => {
        closeSheet();
        dispatch({ type: "take-up", call });
      }),
    );
  }
}
