export const TIMEOUT_MS = 3000;
/** For a read that may have to wait, as it does on a slow device while the page loads. */
export const LONG_TIMEOUT_MS = 20000;

export class TimeoutError extends Error {
  constructor() {
    super("IndexedDB: no answer");
  }
}

/**
 * IndexedDB can hang without ever failing, so whatever waits for it needs a time limit.
 * @template T
 * @param {Promise<T>} work
 * @returns {Promise<T>}
 */
export function withTimeout(work, ms = TIMEOUT_MS) {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new TimeoutError()), ms);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
