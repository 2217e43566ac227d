// Counts down to when a step is to be asked again. It uses the events' times, so it survives a reload with no engine.
import { elapsed, TICK_MS } from "../ui/clocks.js";
import { all, one, setText } from "../ui/dom.js";

/** @import { Call } from "../model/call.js" */

/** @type {{since: number | null, timer: number}} */
const countdown = { since: null, timer: 0 };

function tick() {
  const [step] = all("#centre [data-again]");
  const { since } = countdown;
  const left = step && since !== null ? Math.ceil(Number(step.dataset.again) - elapsed(since) / 1000) : null;
  const due = left !== null && left <= 0;
  one("#again-above").hidden = !due;
  if (left === null) clearInterval(countdown.timer);
  if (!step) return;
  step.hidden = left === null;
  step.closest(".prompt")?.toggleAttribute("data-due", due);
  [one("span", step).hidden, one("strong", step).hidden] = [due, !due];
  setText(one(".clock", step), String(left));
}

/**
 * Called after each paint. Every tap in the script starts the count again.
 * @param {Call | null} call Null where no time is passing, as in a call from paper.
 */
export function countToAgain(call) {
  countdown.since =
    (call?.events.findLast(({ type }) => type.startsWith("script_")) ?? call?.events[0])?.occurred ?? null;
  clearInterval(countdown.timer);
  countdown.timer = window.setInterval(tick, TICK_MS);
  tick();
}
