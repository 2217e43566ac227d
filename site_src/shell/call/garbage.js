// Has the browser collect the page's garbage between calls. Chromium would keep some 35 MB of old layouts until the
// next call made more, and a tablet that is short of memory closes its largest page first.

import { deskIdle } from "./idle.js";
import { onRecorded } from "./session.js";

/** A new buffer of this size starts a collection, in small steps. It is never written to, so it takes no memory. */
const PRESSURE_BYTES = 2 ** 27;

const state = { littered: false };

export function watchGarbage() {
  onRecorded(() => Object.assign(state, { littered: true }));
  deskIdle.on(() => {
    if (!state.littered) return;
    state.littered = false;
    try {
      new ArrayBuffer(PRESSURE_BYTES);
    } catch {
      // A browser that has no room for it has just collected its garbage in trying.
    }
  });
}
