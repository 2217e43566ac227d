// Counts down ten seconds from the last breath. The dispatcher, not the timer, gives the answer.
import { notice, onDo, one, setText } from "../ui/dom.js";
import { isOpen, onSheet } from "../ui/sheets.js";

const SECONDS = 10;
const GAPS_SHOWN = 6;

/** @type {{started: number, timer: number, gaps: string[]}} `gaps` are the seconds between breaths. */
const countdown = { started: 0, timer: 0, gaps: [] };

const elapsedSeconds = () => Math.max(0, Date.now() - countdown.started) / 1000;

function tick() {
  const left = Math.max(0, Math.ceil(SECONDS - elapsedSeconds()));
  setText(one("#timer-count"), String(left));
  one("#timer-over").hidden = left > 0;
  if (left === 0 || !isOpen("timer")) clearInterval(countdown.timer);
}

/** @param {string[]} gaps */
function start(gaps) {
  clearInterval(countdown.timer);
  Object.assign(countdown, { started: Date.now(), timer: window.setInterval(tick, 100), gaps });
  notice("gaps", gaps.join(", ") || null);
  tick();
}

export function watchBreathTimer() {
  onSheet("timer", () => start([]));
  onDo("breath", () => start([...countdown.gaps, elapsedSeconds().toFixed(1)].slice(-GAPS_SHOWN)));
}
