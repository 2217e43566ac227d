// Tells work that no call should meet when the desk has been left alone, and when it is touched again.

import { signal } from "../util/signal.js";
import { currentCall } from "./session.js";

const IDLE_MS = 10000;

/** Emitted every ten seconds while there is no call on the screen, and no tap or key. */
export const deskIdle = signal();
export const deskTouched = signal();

const state = { timer: 0 };

function wait() {
  clearTimeout(state.timer);
  state.timer = window.setTimeout(() => {
    wait();
    if (!currentCall()) deskIdle.emit();
  }, IDLE_MS);
}

export function watchIdle() {
  for (const type of ["pointerdown", "keydown", "click", "input"]) {
    addEventListener(type, () => deskTouched.emit(), { capture: true });
  }
  deskTouched.on(wait);
  wait();
}
