// The panels that open over the middle of the screen, one at a time.
import { all, hit, one } from "./dom.js";

/** @type {Map<string, () => void>} */
const openers = new Map();

/** @type {string | null} The sheet that "close" goes back to. */
let behind = null;

const openSheet = () => all(".sheet:not([hidden])").at(0);

/** The breathing timer alone leaves the question in view. */
export function leadCovered() {
  const sheet = openSheet();
  return sheet !== undefined && sheet.id !== "sheet-timer";
}

/** @param {string} name */
export function isOpen(name) {
  return openSheet()?.id === `sheet-${name}`;
}

/**
 * @param {string} name
 * @param {() => void} opened
 */
export function onSheet(name, opened) {
  openers.set(name, opened);
}

/** @param {boolean} [timerToo] */
export function closeSheet(timerToo = true) {
  const sheet = openSheet();
  if (!sheet || !(timerToo || leadCovered())) return;
  const hadFocus = sheet.contains(document.activeElement);
  sheet.hidden = true;
  cover(false);
  if (hadFocus) one("#lead h2").focus({ preventScroll: true });
}

/**
 * @param {string} name
 * @param {string | null} [from]
 */
export function showSheet(name, from = null) {
  closeSheet();
  behind = from;
  const sheet = one(`#sheet-${name}`);
  sheet.hidden = false;
  cover(leadCovered());
  openers.get(name)?.();
  one("h2", sheet).focus();
}

/**
 * What a sheet covers is taken out of the keyboard's reach too.
 * @param {boolean} covered
 */
function cover(covered) {
  const over = covered ? openSheet()?.parentElement : null;
  for (const part of all("main, #centre")) part.toggleAttribute("data-covered", part === over);
}

export function watchSheets() {
  document.addEventListener("click", (event) => {
    const name = hit(event, "[data-sheet]")?.dataset.sheet;
    if (name === undefined) return;
    if (name && !isOpen(name)) showSheet(name);
    else if (!name && behind) showSheet(behind);
    else closeSheet();
  });
}
