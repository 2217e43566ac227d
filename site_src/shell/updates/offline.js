// The page's end of the service worker: whether the site is whole on this device.

import { site } from "../site/config.js";
import { root, setState } from "../ui/dom.js";
import { answerOf } from "./registration.js";

/**
 * @typedef {object} Status
 * @property {boolean} ready Every file of the version served is held.
 * @property {string} problem
 * @property {string | null} [active] The version that a restart would give.
 * @property {string | null} [newest] Null unless it is held whole.
 * @property {string | null} [previous] The same.
 */

const RECHECK_MS = 60000;

/** @type {((status: Status) => void)[]} */
const listeners = [];

/** @param {(status: Status) => void} listener */
export function onStatus(listener) {
  listeners.push(listener);
}

export const hasWorker = () => !site.singleFile && "serviceWorker" in navigator;

/**
 * Asks the service worker, and shows how the site then stands.
 * @param {"status" | "verify" | "update" | "rollback"} message
 * @returns {Promise<Status>}
 */
export async function askWorker(message) {
  const registration = await navigator.serviceWorker.ready;
  const status = await answerOf(registration.active, message);
  setState("offline", status.ready ? "ready" : "no", status.problem);
  for (const listener of listeners) listener(status);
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
    root.dataset.insecure = "yes";
    return setState("offline", "no");
  }
  navigator.serviceWorker.addEventListener("controllerchange", () => askWorker("status"));
  addEventListener("online", install);
  document.addEventListener("visibilitychange", () => document.hidden || install());
  // The browser can clear its caches under an open page.
  setInterval(install, RECHECK_MS);
  install();
}
