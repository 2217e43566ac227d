// The keyboard's short cuts (docs/calls.md). Each acts on a control that is on the screen, and css/keys.css shows it
// there. A key is known by its place on the keyboard, so Japanese input does not change it.
import { all, composing, hit, one, root } from "../ui/dom.js";
import { closeSheet, coveringSheet, isOpen } from "../ui/sheets.js";
import { flushFields } from "./fields.js";
import { pressFor } from "./guard.js";
import { focusLead } from "./paint.js";

/** @typedef {(event: KeyboardEvent) => void} KeyCommand */

const BOUNCE_MS = 250;
/** Letters that follow each other sooner than this are words that have missed their box. */
const WORD_MS = 1000;
const BOXES = "input, textarea, select";
const TICKS = ".dispatch .tick:enabled";
const NEXT_TICK = `${TICKS}[aria-pressed=false]:not(.unavailable, [data-notify], :has([data-sent]))`;

const keys = {
  last: { code: "", time: 0 },
  /** When the last letter of a word was struck outside a box. */
  strayAt: Number.NEGATIVE_INFINITY,
  /** The first digit of an override's number. */
  digit: "",
};

/** @param {string} selector */
const visible = (selector) =>
  all(selector).filter((each) => each.getClientRects().length > 0 && getComputedStyle(each).visibility !== "hidden");

/** Commits the box that has the focus, even in the middle of a Japanese word, so that the next key is not typed there. */
function leaveBox() {
  if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
  flushFields();
  focusLead();
}

/** @type {(selector: string) => KeyCommand} For a button that is always there, even if a sheet or a drill hides it. */
const clicking = (selector) => () => {
  leaveBox();
  one(selector).click();
};

/** @type {(selector: string, position?: number) => KeyCommand} */
const pressing =
  (selector, position = 0) =>
  (event) => {
    const button = visible(selector)[position];
    if (!button) return;
    if (!coveringSheet()) focusLead(); // A later Enter must not press a button that an earlier key went to.
    pressFor(button, event);
    if (button.closest(".dispatch")) button.scrollIntoView({ block: "nearest" });
  };

/** @type {(selector: string) => KeyCommand} */
const goingTo = (selector) => () => {
  if (visible(selector).length === 0 && all(selector).length > 0) closeSheet();
  visible(selector)[0]?.focus();
};

function goToNextTick() {
  const ticks = visible(TICKS);
  ticks[(ticks.findIndex((tick) => tick.matches(":focus")) + 1) % ticks.length]?.focus();
}

/** @type {Record<string, KeyCommand>} These work while typing too. */
const ANYWHERE = {
  F2: clicking(".top .collapse"),
  F4: clicking(".tools [data-sheet=scripts]"),
  F6: clicking(".top [data-sheet=board]"),
  F7: clicking("[data-do=hold]"),
  F8: clicking(".tools [data-sheet=timer]"),
  F9: goingTo("#place"),
  Escape() {
    closeSheet();
    leaveBox();
  },
};
/** In the middle of a word, Japanese input converts it with F6 to F10, and cancels it with Escape. */
const WHILE_COMPOSING = ["F2", "F4"];

/** @type {Record<string, KeyCommand>} What records something has Shift, or a letter that begins no word in romaji. */
const OUTSIDE_BOXES = {
  KeyY: pressing("#lead [data-part-reply=yes]"),
  KeyN: pressing("#lead [data-part-reply=no]"),
  KeyU: pressing("#lead [data-part-reply=unknown]"),
  Backspace: pressing("#lead [data-part-back]"),
  "Shift+KeyM": pressing(".intake [data-set=sex][data-to=male]"),
  "Shift+KeyF": pressing(".intake [data-set=sex][data-to=female]"),
  KeyV: pressing(NEXT_TICK),
  "Shift+KeyV": goToNextTick,
  KeyX: pressing(".dispatch .send"),
  "Shift+KeyX": pressing(".dispatch [data-about=units]"),
  KeyL: clicking(".tools [data-sheet=override]"),
  KeyR: goingTo(".dispatch [data-field=override_reason]"),
  // Q is beside 1 and 2, so it takes Enter as well to end a call.
  KeyQ: goingTo("[data-close=ambulance]"),
  "Shift+KeyQ": goingTo("[data-close=no_dispatch]"),
  Slash: goingTo("#search"),
};

/** @param {string} digit It is shown on the override sheet until the second comes. */
function setFirstDigit(digit) {
  keys.digit = digit;
  for (const button of all("#override [data-key]")) {
    button.toggleAttribute("data-key-begun", digit !== "" && Boolean(button.dataset.key?.startsWith(digit)));
  }
}

/**
 * Buttons are numbered in order, except red flags and overrides, which name their keys. An override has two digits.
 * @param {string} digit
 * @returns {KeyCommand}
 */
function numbered(digit) {
  if (isOpen("override")) {
    return (event) => {
      const first = keys.digit;
      setFirstDigit(first ? "" : digit);
      if (first) pressing(`#override [data-key="${first}${digit}"]`)(event);
    };
  }
  if (coveringSheet()) return pressing(".sheet .open-script", Number(digit) - 1);
  if (all("#lead .flags").length > 0) return pressing(`#lead [data-key="${digit}"]`);
  return pressing("#lead :is(.choices, .minor) button", Number(digit) - 1);
}

/**
 * @param {KeyboardEvent} event
 * @returns {KeyCommand | undefined}
 */
function commandOf(event) {
  const { code, key, shiftKey, timeStamp } = event;
  if (hit(event, BOXES)) {
    if (!composing(event)) return ANYWHERE[key];
    return WHILE_COMPOSING.includes(code) ? ANYWHERE[code] : undefined;
  }
  const digit = /^(?:Digit|Numpad)(\d)$/.exec(code)?.[1];
  if (key === "/") return OUTSIDE_BOXES.Slash;
  if (digit) return shiftKey ? pressing(`#offers [aria-keyshortcuts="Shift+${digit}"]`) : numbered(digit);
  const command = ANYWHERE[key] ?? OUTSIDE_BOXES[shiftKey ? `Shift+${code}` : code];
  if (!code.startsWith("Key") || (command && timeStamp - keys.strayAt >= WORD_MS)) return command;
  keys.strayAt = timeStamp;
}

/**
 * A key held down or bounced must not act on the question that its first press brought up.
 * @param {KeyboardEvent} event
 */
function repeated({ repeat, code, timeStamp }) {
  const again = repeat || (code === keys.last.code && timeStamp - keys.last.time < BOUNCE_MS);
  if (!again) keys.last = { code, time: timeStamp };
  return again;
}

/** @param {KeyboardEvent} event */
function onKey(event) {
  if (event.ctrlKey || event.altKey || event.metaKey) return;
  const command = commandOf(event);
  if (command || (event.key === "Enter" && event.repeat)) event.preventDefault();
  if (keys.digit && !/^(Digit|Numpad)\d$/.test(event.code)) setFirstDigit("");
  if (!command) return;
  root.dataset.keys = "shown"; // An on-screen keyboard sends none of these, so this tablet has a real one.
  if (event.key === "Escape" || !repeated(event)) command(event);
}

export function watchKeys() {
  if (matchMedia("(hover: hover) and (pointer: fine)").matches) root.dataset.keys = "shown";
  document.addEventListener("keydown", onKey);
  document.addEventListener("pointerdown", () => keys.digit && setFirstDigit(""));
}
