// The panels that open over the middle of the screen, one at a time.
import { all, onEvent, one } from "./dom.js";
import { revealLead } from "./reveal.js";
import { onScreen } from "./screen.js";

/** These leave the question in view, and stay open while it is answered. */
const BESIDE_QUESTION = ["timer", "foreign"];

const sheets = {
  /** @type {string | null} */
  open: null,
  /** @type {string | null} The sheet that "close" goes back to. */
  previous: null,
  /** @type {Map<string, (() => void)[]>} What to do when each is opened. */
  listeners: new Map(),
};

/** The open sheet's element, if it covers the question. */
export const coveringSheet = () =>
  sheets.open && !BESIDE_QUESTION.includes(sheets.open) ? one(`#sheet-${sheets.open}`) : null;

/** @param {string} name */
export const isOpen = (name) => sheets.open === name;

/**
 * @param {string} name
 * @param {() => void} opened
 */
export function onSheet(name, opened) {
  sheets.listeners.set(name, [...(sheets.listeners.get(name) ?? []), opened]);
}

/** @param {boolean} [any] If false, one that leaves the question in view stays open. */
export function closeSheet(any = true) {
  if (!sheets.open || !(any || coveringSheet())) return;
  const sheet = one(`#sheet-${sheets.open}`);
  const hadFocus = sheet.contains(document.activeElement);
  sheets.open = null;
  sheet.hidden = true;
  markCovered();
  if (hadFocus) one("#lead h2").focus({ preventScroll: true });
}

/**
 * @param {string} name
 * @param {string | null} [previous]
 */
export function showSheet(name, previous = null) {
  closeSheet();
  const sheet = one(`#sheet-${name}`);
  Object.assign(sheets, { open: name, previous });
  sheet.hidden = false;
  markCovered();
  for (const opened of sheets.listeners.get(name) ?? []) opened();
  one("h2", sheet).focus({ preventScroll: true });
  if (!coveringSheet()) revealLead(); // So that as much of the question as fits stays above it.
  for (const part of [sheet, one("h2", sheet)]) part.scrollIntoView({ block: "nearest" });
}

/** @param {string} name The sheet that "close" is to go back to from the one that is open. */
export const closeTo = (name) => Object.assign(sheets, { previous: name });

/** What "close" and the device's Back do. Returns whether a sheet was open. */
export function closeTopSheet() {
  if (!sheets.open) return false;
  if (sheets.previous) showSheet(sheets.previous);
  else {
    closeSheet();
    revealLead();
  }
  return true;
}

/** What a sheet covers is taken out of the keyboard's reach too. */
function markCovered() {
  const covered = coveringSheet()?.parentElement;
  for (const part of all("main, #centre")) part.toggleAttribute("data-covered", part === covered);
  one(".top").toggleAttribute("data-over-sheet", Boolean(covered));
}

/** Must come before any other listener to the screen that asks which sheet is open. */
export function watchSheets() {
  onScreen(() => Object.assign(sheets, { open: null })); // New markup has every sheet closed.
  onEvent("click", "[data-sheet]", ({ dataset: { sheet: name } }) => {
    if (name && !isOpen(name)) showSheet(name);
    else if (name) closeSheet();
    else closeTopSheet();
  });
}
