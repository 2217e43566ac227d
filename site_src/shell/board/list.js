// The board's list: what is searched for, which rows are in view, and when their order may change.
//
// Only the rows in view are rendered. All rows are equally high, so padding stands in for the others.

import { morph } from "../call/paint.js";
import { all, input, onDo, onEvent, one } from "../ui/dom.js";
import { isOpen } from "../ui/sheets.js";
import { matchRows } from "./incident-hooks.js";
import { ignoreMovedRow, pauseMovedRows } from "./pause.js";

/** @import { BoardRequest, BoardWindow } from "../engine/messages.js" */

/** Rows that are rendered beyond each edge of the view. Scrolling asks for more when half of them are used up. */
const MARGIN = 6;
/** A board that nobody has touched for this long sorts itself. */
const UNTOUCHED_MS = 15000;

const UNFILTERED = { search: "", group: "", level: "", type: "", patient: "" };

const list = {
  /** It is open, or is what the open sheet goes back to. */
  inUse: false,
  chosen: { ...UNFILTERED },
  sorting: 0,
  /** Counts the times that a person has asked to see the board from its top. Each answers the news until then. */
  reading: 0,
  /** Nobody taps its rows, so their order is never held. */
  keptSorted: false,
  scrolled: 0,
  /** A list that was hidden or replaced has lost its place, and can be scrolled again only once it has its height. */
  lostPlace: false,
  /** @type {BoardWindow} */
  window: { first: 0, total: 0, unsorted: false },
  touchedAt: 0,
  sortedItself: false,
  /** The details take the focus once they have been painted. */
  focusDetails: false,
};

const rows = () => all("#board-rows .patient-row");
const rowHeight = () => Number.parseFloat(getComputedStyle(one("#board-rows")).getPropertyValue("--row"));

/** The first row that can be seen, and how many can. */
function inView() {
  const height = rowHeight();
  return [Math.floor(list.scrolled / height), Math.ceil(one("#board-list").clientHeight / height) + 1];
}

/** The first row that can be seen whole, and the first after it that cannot. Open details may cover them all. */
function wholeRows() {
  if (!isOpen("board") || list.chosen.patient) return [0, 0];
  const [height, bottom] = [rowHeight(), list.scrolled + one("#board-list").clientHeight];
  return [Math.ceil(list.scrolled / height), Math.floor((bottom - one("#board-news").offsetHeight) / height)];
}

/**
 * @param {boolean} sheetOpen Whether the board, or a sheet that it can open, is on the screen.
 * @returns {BoardRequest | null}
 */
export function listRequest(sheetOpen) {
  if (list.inUse && !sheetOpen) clearList();
  if (!list.inUse) return null;
  if (list.keptSorted) list.sorting++;
  const [top, count] = isOpen("board") ? inView() : [0, 0];
  const first = Math.max(0, top - MARGIN);
  const { chosen, sorting, reading } = list;
  return { ...chosen, sorting, reading, first, count: top + count + MARGIN - first, in_view: wholeRows() };
}

/** @param {BoardRequest | null} asked Whether it is still what the dispatcher has chosen. */
export const isLatest = (asked) => asked?.sorting === list.sorting && asked.patient === list.chosen.patient;

/** Its clocks stop with it. */
export function clearList() {
  list.inUse = isOpen("board");
  for (const part of all("[data-board-part]")) morph(part, "");
  matchRows();
}

/**
 * @param {BoardWindow} window
 * @param {() => void} paintParts
 */
export function paintList(window, paintParts) {
  const [scroller, body] = [one("#board-list"), one("#board-rows")];
  const hadFocus = body.contains(document.activeElement);
  const places = new Map(rows().map((row) => [row.id, row.ariaPosInSet]));
  paintParts();
  body.style.setProperty("--first", String(window.first));
  body.style.setProperty("--total", String(window.total));
  one("#board-partial").hidden = rows().length >= window.total;
  if (list.lostPlace) scroller.scrollTop = list.scrolled;
  matchRows();
  if (list.sortedItself) pauseMovedRows(rows().filter((row) => places.get(row.id) !== row.ariaPosInSet));
  Object.assign(list, { window, sortedItself: false, lostPlace: false });
  if (hadFocus && !body.contains(document.activeElement)) scroller.focus({ preventScroll: true });
  if (list.focusDetails) all("#board-patient h3")[0]?.focus();
  list.focusDetails = false;
}

/** Call it before a redraw that time alone has brought. */
export function sortIfUntouched() {
  if (!isOpen("board") || performance.now() - list.touchedAt < UNTOUCHED_MS) return;
  if (list.keptSorted) return choose({}); // It may have been left scrolled past the most urgent.
  if (!list.window.unsorted) return;
  list.sorting++;
  list.sortedItself = true;
}

/** The board has been opened, or has been come back to. */
export function showList() {
  list.inUse = true;
  list.touchedAt = performance.now();
  input("#board-search").value = list.chosen.search;
  list.lostPlace = list.scrolled > 0;
}

/** @param {Partial<typeof UNFILTERED>} chosen The list starts again from its top, in order. */
function choose(chosen) {
  Object.assign(list.chosen, chosen);
  list.sorting++;
  if (list.scrolled > 0) one("#board-list").scrollTop = 0;
  list.scrolled = 0;
}

function showEverybody() {
  choose(UNFILTERED);
  list.reading++;
  input("#board-search").value = "";
}

/** The next drawing is in order. */
export const sortAgain = () => list.sorting++;

/** @param {boolean} on For a wall board, which shows everybody. */
export function keepSorted(on) {
  list.keptSorted = on;
  choose(UNFILTERED);
}

/** @param {string} call One of the patient's. Empty closes the details. */
function showDetails(call) {
  if (!call && one("#board-patient").contains(document.activeElement)) {
    (all("#board-rows [aria-expanded=true]")[0] ?? one("#board-list")).focus({ preventScroll: true });
  }
  // Another patient's buttons must not stay in reach until the engine has replied.
  if (call !== list.chosen.patient) morph(one("#board-patient"), "");
  list.chosen.patient = call;
  list.focusDetails = call !== "";
}

function needsRows() {
  const [[top, count], { first, total }] = [inView(), list.window];
  return first > Math.max(0, top - MARGIN / 2) || first + rows().length < Math.min(total, top + count + MARGIN / 2);
}

/**
 * Up and down go to the same button of the next row.
 * @param {HTMLElement} button
 * @param {KeyboardEvent} event
 */
function moveFocus(button, event) {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  const [every, row] = [rows(), button.closest(".patient-row")];
  if (!step || !(row instanceof HTMLElement)) return;
  event.preventDefault();
  const column = all("button", row).indexOf(button);
  const onward = step > 0 ? every.slice(every.indexOf(row) + 1) : every.slice(0, every.indexOf(row)).reverse();
  const targets = onward.flatMap((each) => [all("button", each)[column], ...all(".facts", each)]);
  const target = targets.find((each) => each?.matches(":enabled"));
  target?.focus({ preventScroll: true });
  target?.scrollIntoView({ block: "nearest" });
}

/** @param {() => unknown} redraw */
export function watchList(redraw) {
  /** @type {(chosen: Partial<typeof UNFILTERED>) => void} */
  const narrow = (chosen) => {
    choose(chosen);
    redraw();
  };
  // A filter that was left on would hide patients from whoever opens the board next.
  onEvent("click", "[data-sheet=board]", () => {
    showEverybody();
    clearList();
  });
  onEvent("input", "#board-search", ({ value }) => narrow({ search: value }));
  onEvent("change", "#board-filters select", ({ dataset: { filter = "" }, value }) => narrow({ [filter]: value }));
  onEvent("click", "#board-filters [data-group]", ({ dataset: { group } }) => narrow({ group }));
  onDo("sort-board", () => narrow({}));
  onEvent("click", "#board [data-news]", ({ dataset: { news = "" } }) => {
    showEverybody();
    showDetails(news);
    redraw();
  });
  onEvent("click", "#board [data-details]", (button) => {
    showDetails(button.ariaExpanded === "true" ? "" : (button.dataset.details ?? ""));
    redraw();
  });
  // The row's own button can then undo it.
  onEvent("click", "#board-patient [data-finish]", () => {
    showDetails("");
    redraw();
  });
  onEvent("keydown", "#board-rows button", moveFocus);
  for (const type of /** @type {const} */ (["pointerdown", "pointermove", "keydown"])) {
    onEvent(type, "#sheet-board", () => Object.assign(list, { touchedAt: performance.now() }));
  }
  document.addEventListener("click", ignoreMovedRow, { capture: true });
  document.addEventListener(
    "scroll",
    ({ target }) => {
      if (!(target instanceof HTMLElement && target.id === "board-list" && isOpen("board")) || list.lostPlace) return;
      Object.assign(list, { scrolled: Math.max(0, target.scrollTop), touchedAt: performance.now() });
      if (needsRows()) redraw();
    },
    { capture: true, passive: true },
  );
  addEventListener("resize", () => isOpen("board") && redraw());
}
