// The page's end of the service worker: whether the whole reference is on this phone, and updates.
//
// `navigator.serviceWorker.ready` is no use here. Until the reference's own worker is active it gives
// the call screen's, whose scope is wider, and that one would answer "ready" for its own files.

import { answerOf, lookForNewer } from "../shell/updates/registration.js";

const RETRY_MS = 60000;
const root = document.documentElement;

/**
 * @param {boolean} ready
 * @param {unknown} problem
 */
function show(ready, problem) {
  root.dataset.offline = ready ? "ready" : "no";
  const why = document.querySelector("#problem");
  if (why) why.textContent = problem instanceof Error ? problem.message : String(problem);
}

/**
 * @param {ServiceWorkerRegistration} registration
 * @returns {Promise<ServiceWorker>}
 */
function activeWorker(registration) {
  return new Promise((resolve, reject) => {
    const coming = registration.installing ?? registration.waiting;
    const look = () => {
      if (registration.active) resolve(registration.active);
      else if (!coming || coming.state === "redundant") reject(new Error("the service worker did not start"));
    };
    coming?.addEventListener("statechange", look);
    look();
  });
}

/**
 * The reference's own registration, which needs no network once it exists.
 * @param {string} script
 */
async function registered(script) {
  const held = await navigator.serviceWorker.getRegistration();
  if (held?.active && held.scope === new URL(".", new URL(script, location.href)).href) return held;
  return navigator.serviceWorker.register(script, { updateViaCache: "none" });
}

/** @param {string} script The service worker's address. */
export function watchOffline(script) {
  if (!("serviceWorker" in navigator) || location.protocol === "file:") {
    root.dataset.insecure = "yes";
    return show(false, "");
  }
  /** @param {"status" | "update"} message */
  const ask = async (message) => answerOf(await activeWorker(await registered(script)), message);
  const check = async () => {
    try {
      const { ready, problem, active, newest } = await ask("status");
      show(ready, problem);
      root.dataset.update = newest && newest !== active ? "ready" : "none";
    } catch (error) {
      show(false, error);
    }
  };
  const refresh = async () => {
    await check();
    // With no network there is no newer version to find, and that is not a fault.
    await registered(script)
      .then(lookForNewer)
      .catch(() => {});
  };
  root.dataset.offline = "preparing";
  navigator.serviceWorker.addEventListener("controllerchange", check);
  addEventListener("online", refresh);
  document.addEventListener("visibilitychange", () => document.hidden || refresh());
  setInterval(() => root.dataset.offline === "ready" || check(), RETRY_MS);
  document.querySelector("[data-do=update]")?.addEventListener("click", async () => {
    await ask("update");
    // The open page may not exist in the new version.
    location.replace("index.html");
  });
  // Firefox would put this question to the user on every page of a mere visit.
  if (matchMedia("(display-mode: standalone)").matches) navigator.storage?.persist?.().catch(() => {});
  refresh();
}
