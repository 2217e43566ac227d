// Asks the device to keep the screen on and the records stored. Either may be refused.
import { journal } from "../storage/journal.js";
import { status } from "../storage/status.js";
import { setState } from "../ui/dom.js";

const state = { awake: false };

/** @param {boolean} awake */
function setAwake(awake) {
  state.awake = awake;
  setState("awake", awake ? "yes" : "no");
}

/** @returns {Promise<boolean>} Whether the screen is being kept on. */
export async function stayAwake() {
  if (document.hidden || state.awake) return state.awake;
  try {
    const lock = await navigator.wakeLock.request("screen");
    setAwake(true);
    lock.addEventListener("release", () => setAwake(false));
  } catch {
    setAwake(false);
  }
  return state.awake;
}

export function watchDevice() {
  document.addEventListener("visibilitychange", stayAwake);
  document.addEventListener("click", stayAwake);
  stayAwake();
  // Asked as the page opens, because Firefox may prompt the user, and that must not happen in mid-call.
  navigator.storage?.persist?.().catch(() => {});
  addEventListener("beforeunload", (event) => {
    if (status.health === "failed" && journal.unsaved().events.length > 0) event.preventDefault();
  });
}
