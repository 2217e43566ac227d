// Asks the device to keep the screen on and the records stored. Either may be refused.

import { journal } from "../storage/journal.js";
import { root, setState } from "../ui/dom.js";

export async function stayAwake() {
  if (document.hidden || root.dataset.awake === "yes") return;
  try {
    const lock = await navigator.wakeLock.request("screen");
    setState("awake", "yes");
    lock.addEventListener("release", () => setState("awake", "no"));
  } catch {
    setState("awake", "no");
  }
}

export function watchDevice() {
  document.addEventListener("visibilitychange", stayAwake);
  document.addEventListener("click", stayAwake);
  stayAwake();
  // Asked as the page opens, because Firefox may put the question to the user, and that must not be mid-call.
  navigator.storage?.persist?.().catch(() => {});
  addEventListener("beforeunload", (event) => {
    if (root.dataset.storage === "failed" && journal.unsaved().events.length > 0) event.preventDefault();
  });
}
