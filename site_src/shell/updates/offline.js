// Registers the service worker, and shows whether every file of the site is on this device.

import { site } from "../site/config.js";
import { setState } from "../ui/dom.js";
import { messageWorker, switchesOffered } from "./registration.js";

const RECHECK_MS = 60000;

/** The switches of version that the service worker's last answer allows. */
export const offered = { update: false, rollback: false };

export const hasWorker = () => !site.singleFile && "serviceWorker" in navigator;

/**
 * Asks the service worker, and shows from its answer whether the site works offline and can switch versions.
 * @param {"status" | "verify" | "update" | "rollback"} message
 * @returns {Promise<import("./registration.js").Status>}
 */
export async function askWorker(message) {
  const registration = await navigator.serviceWorker.ready;
  const status = await messageWorker(registration.active, message);
  setState("offline", status.ready ? "ready" : "no", status.problem);
  Object.assign(offered, switchesOffered(status, site.version));
  for (const [name, ready] of Object.entries(offered)) setState(name, ready ? "ready" : "none");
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
