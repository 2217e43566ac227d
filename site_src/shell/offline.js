// The page's end of the service worker: whether the site is whole on this device, and updates.
import { currentCall } from "./desk.js";
import { onDo, root, setState } from "./dom.js";
import { site } from "./site.js";

/** @typedef {{ready: boolean, problem: string, update: boolean}} Status */

const RECHECK_MS = 60000;

/**
 * @param {"status" | "update"} message
 * @returns {Promise<Status>}
 */
async function ask(message) {
  const registration = await navigator.serviceWorker.ready;
  const { port1, port2 } = new MessageChannel();
  registration.active?.postMessage(message, [port2]);
  return new Promise((resolve) => {
    port1.onmessage = ({ data }) => resolve(data);
  });
}

async function check() {
  const { ready, problem, update } = await ask("status");
  setState("offline", ready ? "ready" : "no", problem);
  setState("update", update ? "ready" : "none");
}

async function install() {
  try {
    const registration = await navigator.serviceWorker.register("service-worker.js", { updateViaCache: "none" });
    if (registration.active) registration.update().catch(() => {});
  } catch (error) {
    if (!(await navigator.serviceWorker.getRegistration())?.active) return setState("offline", "no", error);
  }
  await check();
}

export function watchOffline() {
  if (site.singleFile) return setState("offline", "ready");
  if (!("serviceWorker" in navigator)) {
    root.dataset.insecure = "yes";
    return setState("offline", "no");
  }
  navigator.serviceWorker.addEventListener("controllerchange", check);
  addEventListener("online", install);
  document.addEventListener("visibilitychange", () => document.hidden || check());
  setInterval(() => root.dataset.offline === "ready" || install(), RECHECK_MS);
  onDo("update", async () => {
    if (currentCall() || root.dataset.saved !== "yes") return;
    await ask("update");
    if (!currentCall()) location.reload();
  });
  install();
}
