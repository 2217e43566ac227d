// Fills the demonstration with invented calls, timed from now, and resets it (docs/calls.md).
import { listings, listingsChanged, listingsLoaded, reasonToStay } from "../board/calls.js";
import { sortAgain } from "../board/list.js";
import { findCall } from "../call/cache.js";
import { latest } from "../call/events.js";
import { record } from "../call/session.js";
import { offerOutcomes } from "../review/main.js";
import { fileText } from "../site/files.js";
import { boardMembers } from "../storage/desk-stream.js";
import { journal } from "../storage/journal.js";
import { storePack } from "../storage/packs.js";
import { hasDesk, statusChanged } from "../storage/status.js";
import { membership } from "../team/membership.js";
import { BOXES, create, one, root, setText, withNotice } from "../ui/dom.js";
import { onScreen, screen } from "../ui/screen.js";
import { coveringSheet, showSheet } from "../ui/sheets.js";
import { HOUR_MS } from "../util/time.js";
import { eraseRecords, inventedId, inventedIds, madeAt, writeBoard, writePast } from "./store.js";

/** @import { InventedCall } from "./store.js" */
/** @typedef {{words: Record<string, Record<string, string>>, hash: string} & Record<"board" | "past", InventedCall[]>} Demo */

const ASKING_MS = 4000;
/** Calls this fresh are never replaced, so the reload that follows a replacement cannot lead to another. */
const FRESH_MS = 60000;

const isReload = () =>
  /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"))[0]?.type === "reload";

/**
 * A reload keeps what the visitor has done with the invented calls, and so does a desk that others are working with.
 * @param {number} made When the present ones were made.
 */
const isKept = (made) =>
  membership() || reasonToStay() === "busy" || Date.now() - made < (isReload() ? HOUR_MS : FRESH_MS);

/** The engine reads the calls one by one, and the board would keep them in the order in which they came. */
function showBoard() {
  let arriving = true;
  listingsChanged.on(() => {
    if (arriving) sortAgain();
    arriving &&= boardMembers().some((id) => listings.stale.has(id));
  });
  showSheet("board");
}

/** @param {Demo} demo */
async function fill(demo) {
  if (!hasDesk()) await new Promise((resolve) => statusChanged.on(() => hasDesk() && resolve(null)));
  await Promise.all([journal.flushed(Number.POSITIVE_INFINITY), listingsLoaded()]);
  const ids = await inventedIds();
  // Another desk's recent calls may be here too, but never its oldest.
  let made = Math.max(
    0,
    ...ids.filter((id) => id === inventedId(madeAt(id), "past", demo.past.length - 1)).map(madeAt),
  );
  const isDue = made ? !isKept(made) : ids.length === 0 || reasonToStay() !== "busy";
  if (isDue) {
    made = Date.now();
    await writeBoard(demo.board, made, ids);
  }
  const typing = document.activeElement?.matches(BOXES);
  if (!(reasonToStay() === "busy" || coveringSheet() || typing)) showBoard();
  if (isDue) {
    await writePast(demo.past, made);
    await storePack(demo.hash);
  }
  // The engine may have been given the old ones by now, and it never forgets a patient who is waiting.
  if (isDue && ids.length > 0) return journal.flushed().then(() => location.reload());
  const rows = demo.past.map(({ outcome }, position) => `${inventedId(made, "past", position)},${outcome}\n`);
  offerOutcomes(new File(["Call ID,Severity,Arrest\n", ...rows], demo.words.outcomes[screen.language]));
  root.dataset.invented = "yes";
}

/** @type {Set<string>} */
const cancelled = new Set();

/** @param {string} id */
async function cancel(id) {
  cancelled.add(id);
  const call = await findCall(id);
  if (!call || latest(call, "finished")?.why === "cancelled") return;
  for (const sent of call.events.filter(({ type }) => type === "unit_sent")) record(call, "undone", { event: sent.id });
  record(call, "finished", { why: "cancelled" });
}

/** Linked desks, or an import, bring another set of the same incidents, which would claim the same units. */
function cancelOlderSets() {
  const invented = boardMembers().filter((id) => madeAt(id) && listings.rows.has(id));
  const newest = Math.max(...invented.map(madeAt));
  for (const id of invented) {
    if (hasDesk() && madeAt(id) < newest && !cancelled.has(id)) cancel(id).catch(() => cancelled.delete(id));
  }
}

/** @param {Demo["words"]} words It takes a second tap, since the visitor's own calls go too. */
function addResetButton(words) {
  const button = create("button", { type: "button", id: "demo-reset" });
  const show = (/** @type {string} */ name) => setText(button, words[name][screen.language]);
  let asking = false;
  button.dataset.when = "idle";
  button.onclick = async ({ detail }) => {
    const refusal = membership() ? "reset_linked" : reasonToStay() && "reset_busy";
    if (asking && !refusal && detail < 2)
      return withNotice("screen_failed", () => eraseRecords().then(() => location.reload()));
    asking = !refusal;
    show(refusal ?? "reset_sure");
    setTimeout(() => {
      asking = false;
      show("reset");
    }, ASKING_MS);
  };
  show("reset");
  one(".demo-banner [data-do=demo-leave]").before(button);
}

export async function startDemonstration() {
  /** @type {Demo} */
  const demo = JSON.parse(await fileText("demo/calls.json"));
  onScreen(() => addResetButton(demo.words));
  listingsChanged.on(cancelOlderSets);
  await fill(demo);
}
