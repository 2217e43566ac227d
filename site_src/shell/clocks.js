// The running clocks. They count by the wall clock, which goes on while the device sleeps.
import { one, setText } from "./dom.js";
import { twoDigits } from "./record.js";

/** @type {Record<string, number | null>} */
let starts = {};
let timer = 0;

/** @param {number} time */
export function timeOfDay(time) {
  const date = new Date(time);
  return [date.getHours(), date.getMinutes(), date.getSeconds()].map(twoDigits).join(":");
}

/**
 * @param {number | null} call When the call began.
 * @param {number | null} compressions
 */
export function setClocks(call, compressions) {
  starts = { "#call-clock": call, "#cpr-clock": compressions };
  clearInterval(timer);
  if (call !== null) timer = window.setInterval(tick, 250);
  tick();
}

function tick() {
  for (const [selector, start] of Object.entries(starts)) {
    const seconds = Math.max(0, Math.floor((Date.now() - (start ?? 0)) / 1000));
    setText(one(selector), start === null ? "" : `${twoDigits(Math.floor(seconds / 60))}:${twoDigits(seconds % 60)}`);
  }
}
