// Registers the service worker, and shows whether every file of the site is on this device.

import { site } from "../site/config.js";
import { setState } from "../ui/dom.js";
import { signal } from "../util/signal.js";
import { messageWorker } from "./registration.js";

/** @import { Signal } from "../util/signal.js" */
/** @import { Status } from "./registration.js" */

const RECHECK_MS = 60000;

/** @type {Signal<[Status]>} */
export const workerAnswered = signal();

export const hasWorker = () => !site.singleFile && "serviceWorker" in navigator;

/**
 * Asks the service worker, and shows from its answer whether the site works offline.
 * @param {"status" | "verify" | "update" | "rollback"} message
 * @returns {Promise<Status>}
 */
export async function askWorker(message) {
  const registration = await navigator.serviceWorker.ready;
  const status = await messageWorker(registration.active, message);
  setState("offline", status.ready ? "ready" : "no", status.problem);
  workerAnswered.emit(status);
  return status;
}

async function install() {
  try {
    await navigator.serviceWorker.register("service-worker.js", { updateViaCache: "none" });
  } catch (error) {
    if (!(await navigator.serviceWorker.getRegistration())?.active) return setState("offline", "no", error);
  }
  await askWorker("status");
}

export function watchOffline() {
  if (site.singleFile) return setState("offline", "ready");
  if (!hasWorker()) {
    setState("insecure", "yes");
    return setState("offline", "no");
  }
  navigator.serviceWorker.addEventListener("controllerchange", () => askWorker("status"));
  addEventListener("online", install);
  document.addEventListener("visibilitychange", () => document.hidden || install());
  // The browser can clear its caches under an open page.
  setInterval(install, RECHECK_MS);
  install();
}
