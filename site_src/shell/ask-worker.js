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
