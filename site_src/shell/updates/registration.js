// What the call screen and the crew reference both ask of their service workers.

/**
 * A service worker's answer to a message.
 * @param {ServiceWorker | null} worker
 * @param {"status" | "verify" | "update" | "rollback"} message
 * @returns {Promise<import("./offline.js").Status>}
 */
export function answerOf(worker, message) {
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
export async function lookForNewer(registration) {
  // Every package's files have one date, so a host would answer the browser's own check with "not modified".
  // This puts the file as it is now into the cache that such an answer refers to.
  if (registration.active) await (await fetch(registration.active.scriptURL, { cache: "reload" })).arrayBuffer();
  await registration.update();
}
