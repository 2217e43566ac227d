// Registers the service worker, shows whether the whole reference is on this phone, and offers updates.
//
// `navigator.serviceWorker.ready` is no use here. Until the reference's own worker is active it gives
// the call screen's, whose scope is wider, and that one would answer "ready" for its own files.

import { messageOf, onDo, root } from "../shell/ui/dom.js";
import { checkForNewWorker, messageWorker, switchesOffered } from "../shell/updates/registration.js";

const RETRY_MS = 60000;
const state = { ready: false };

/**
 * @param {boolean} ready
 * @param {unknown} problem
 */
function show(ready, problem) {
  state.ready = ready;
  root.dataset.offline = ready ? "ready" : "no";
  const why = document.querySelector("#problem");
  if (why) why.textContent = messageOf(problem);
}

/**
 * @param {ServiceWorkerRegistration} registration
 * @returns {Promise<ServiceWorker>}
 */
function activeWorker(registration) {
  return new Promise((resolve, reject) => {
    const incoming = registration.installing ?? registration.waiting;
    const check = () => {
      if (registration.active) resolve(registration.active);
      else if (!incoming || incoming.state === "redundant") reject(new Error("the service worker did not start"));
    };
    incoming?.addEventListener("statechange", check);
    check();
  });
}

/**
 * The reference's own registration, which needs no network once it exists.
 * @param {string} script
 */
async function ownRegistration(script) {
  const existing = await navigator.serviceWorker.getRegistration();
  if (existing?.active && existing.scope === new URL(".", new URL(script, location.href)).href) return existing;
  return navigator.serviceWorker.register(script, { updateViaCache: "none" });
}

/** @param {string} script The service worker's address. */
export function watchOffline(script) {
  if (!("serviceWorker" in navigator) || location.protocol === "file:") {
    root.dataset.insecure = "yes";
    return show(false, "");
  }
  /** @param {"status" | "update"} message */
  const ask = async (message) => messageWorker(await activeWorker(await ownRegistration(script)), message);
  const check = async () => {
    try {
      const status = await ask("status");
      show(status.ready, status.problem);
      root.dataset.update = switchesOffered(status, status.active).update ? "ready" : "none";
    } catch (error) {
      show(false, error);
    }
  };
  const refresh = async () => {
    await check();
    // With no network there is no newer version to find, and that is not a fault.
    await ownRegistration(script)
      .then(checkForNewWorker)
      .catch(() => {});
  };
  root.dataset.offline = "preparing";
  navigator.serviceWorker.addEventListener("controllerchange", check);
  addEventListener("online", refresh);
  document.addEventListener("visibilitychange", () => document.hidden || refresh());
  setInterval(() => state.ready || check(), RETRY_MS);
  onDo("update", async () => {
    await ask("update");
    // The open page may not exist in the new version.
    location.replace("index.html");
  });
  // Only an installed app asks, because Firefox would prompt a mere visitor on every page.
  if (matchMedia("(display-mode: standalone)").matches) navigator.storage?.persist?.().catch(() => {});
  refresh();
}
