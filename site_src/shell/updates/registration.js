// What the call screen and the crew reference both ask of their service workers.

/**
 * @typedef {object} Status
 * @property {boolean} ready Every file of the active version is cached.
 * @property {string} problem
 * @property {string | null} [active] The version that a restart would give.
 * @property {string | null} [newest] Null unless every file of it is cached.
 * @property {string | null} [previous] The same.
 */

/**
 * Whether a page of this version can offer an update, and a way back.
 * @param {Status} status
 * @param {string | null | undefined} version
 */
export function switchesOffered({ active, newest, previous }, version) {
  // The pointer may have gone back already, in another tab or just as a call came. A reload then completes it.
  const rollback = active === version ? previous : active && active !== newest && !previous;
  return { update: Boolean(newest && newest !== version), rollback: Boolean(rollback) };
}

/**
 * Sends a message to a service worker, and gives its answer.
 * @param {ServiceWorker | null} worker
 * @param {"status" | "verify" | "update" | "rollback"} message
 * @returns {Promise<Status>}
 */
export function messageWorker(worker, message) {
  const { port1, port2 } = new MessageChannel();
  worker?.postMessage(message, [port2]);
  return new Promise((resolve) => {
    port1.onmessage = ({ data }) => resolve(data);
  });
}

/**
 * Has the browser install a newer worker if the server has one. Rejects if the server does not answer.
 * @param {ServiceWorkerRegistration} registration
 */
export async function checkForNewWorker(registration) {
  // The files of every release have the same date, so a host answers the browser's own check with "not modified".
  // Fetching the script first puts the current one into the HTTP cache, to which that answer refers.
  if (registration.active) await (await fetch(registration.active.scriptURL, { cache: "reload" })).arrayBuffer();
  await registration.update();
}
