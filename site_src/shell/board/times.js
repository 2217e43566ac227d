// Records a time that is typed into a row of the times sheet. The engine gives each row its limits and its event.

import { isPaper } from "../storage/call-row.js";
import { all, closestData, composing, hit, input, onDo, onEvent, one, setText } from "../ui/dom.js";
import { say } from "../ui/messages.js";
import { signal } from "../util/signal.js";
import { displayDate, timeOfDay } from "../util/time.js";
import { readTime } from "../util/typed-time.js";
import { boardView, redraw } from "./view.js";
import { carryOut } from "./writes.js";

/** @import { Write } from "./writes.js" */
/** @typedef {[time: number, label: string] | null} Limit */
/** @typedef {{near: number, after: Limit, before: Limit}} Limits */

const BOXES = "[data-entry] input";

/** @type {import("../util/signal.js").Signal<[box: HTMLElement]>} */
export const timeRecorded = signal();

/** @param {number} time As MM/DD HH:MM:SS. */
export const dayAndTime = (time) => `${displayDate(time).slice(5)} ${timeOfDay(time)}`;

/**
 * Shows beside the box the day and time that its text means, or why that cannot be recorded.
 * @param {HTMLInputElement} box
 * @param {Limits} limits
 * @param {boolean} [typing] Text that is still being typed is not yet wrong.
 * @returns {number | null} Null unless it can be recorded.
 */
export function checkTime(box, { near, after, before }, typing = false) {
  const { time, problem } = readTime(box.value, { near, after: after?.[0], before: before?.[0], now: Date.now() });
  const [limit, label] = (problem === "early" ? after : before) ?? [near, ""];
  const quiet = !box.value.trim() || (typing && problem && box.value.replace(/[^\d０-９]/g, "").length < 4);
  const shown = time === null ? "" : dayAndTime(time);
  const words = problem ? say(`time_${problem}`, { time: shown, label, limit: dayAndTime(limit) }) : `→ ${shown}`;
  setText(one("output", box.parentElement ?? undefined), quiet ? "" : words);
  box.setAttribute("aria-invalid", String(Boolean(problem) && !quiet));
  return problem ? null : time;
}

/** @type {(box: HTMLElement) => Limits & {write: Write}} */
const entryOf = (box) => JSON.parse(closestData(box, "entry") ?? "");

/** @type {(write: Write, time: number) => Write} */
function withTime(write, time) {
  if (write.type === "retimed") return { ...write, data: { ...write.data, time } };
  if (write.type === "detailed") return { ...write, data: { ...write.data, value: String(time) } };
  return { ...write, occurred: time };
}

/**
 * @param {HTMLInputElement} box
 * @param {number | null} [time]
 * @returns Whether nothing is left in the box to put right.
 */
export function recordTime(box, time = checkTime(box, entryOf(box))) {
  if (time === null) return !box.value.trim();
  const typed = box.value;
  box.value = "";
  checkTime(box, entryOf(box));
  carryOut([withTime(entryOf(box).write, time)], null).then(async (recorded) => {
    if (recorded) timeRecorded.emit(box);
    else box.value ||= typed;
    await redraw();
    // The limits have changed, and drawing has wiped the messages of the boxes that were refused.
    for (const other of /** @type {HTMLInputElement[]} */ (all(BOXES))) {
      if (other.value) checkTime(other, entryOf(other), other === document.activeElement);
    }
  });
  return true;
}

/** @param {KeyboardEvent} event Escape closes the sheet, and leaving the box must not then record its text. */
function discard(event) {
  const box = event.key === "Escape" && hit(event, BOXES);
  if (!(box instanceof HTMLInputElement)) return;
  box.value = "";
  checkTime(box, entryOf(box));
}

/** On a desk with no units, gives a tick its trip. As with mutual aid, the unit must not be out on another. */
async function nameTrip() {
  const box = input("#trip-unit");
  const unit = box.value.trim();
  if (!unit) return box.focus();
  const [sent, ...rest] = JSON.parse(one("#trip-kind :checked").dataset.trip ?? "");
  const was = isPaper(boardView.subject) ? null : { unit, run: null, status: null };
  if (await carryOut([{ ...sent, data: { ...sent.data, unit } }, ...rest], was)) box.value = "";
}

export function watchTimes() {
  onDo("name-trip", nameTrip);
  onEvent("keydown", "#trip-unit", (_, event) => event.key === "Enter" && !composing(event) && nameTrip());
  document.addEventListener("keydown", discard, { capture: true });
  onEvent("input", BOXES, (box) => checkTime(box, entryOf(box), true));
  onEvent("change", BOXES, (box) => recordTime(box));
  onEvent("keydown", BOXES, (box, event) => {
    if (event.key !== "Enter" || composing(event) || !recordTime(box)) return;
    const boxes = all(`#times ${BOXES}`);
    if (boxes.includes(box)) boxes[boxes.indexOf(box) + 1]?.focus();
  });
}
