// Counts down ten seconds from the last breath. The dispatcher, not the timer, gives the answer.
import { notice, onDo, one, setText } from "../ui/dom.js";
import { isOpen, onSheet } from "../ui/sheets.js";

const SECONDS = 10;

let started = 0;
let timer = 0;
/** @type {number[]} */
let gaps = [];

function tick() {
  const left = Math.max(0, Math.ceil(SECONDS - (Date.now() - started) / 1000));
  setText(one("#timer-count"), String(Math.min(left, SECONDS)));
  one("#timer-over").hidden = left > 0;
  if (left === 0 || !isOpen("timer")) clearInterval(timer);
}

function start() {
  started = Date.now();
  clearInterval(timer);
  timer = window.setInterval(tick, 100);
  notice(
    "gaps",
    gaps.length > 0
      ? gaps
          .slice(-6)
          .map((gap) => gap.toFixed(1))
          .join(", ")
      : null,
  );
  tick();
}

export function watchBreathTimer() {
  onSheet("timer", () => {
    gaps = [];
    start();
  });
  onDo("breath", () => {
    gaps.push(Math.max(0, Date.now() - started) / 1000);
    start();
  });
}
