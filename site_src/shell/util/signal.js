/**
 * A list of listeners. It lets a lower layer tell a higher one of a change without importing it.
 * @template {unknown[]} [Values=[]]
 * @typedef {{on: (listener: (...values: Values) => unknown) => void, emit: (...values: Values) => void}} Signal
 */

/**
 * @template {unknown[]} [Values=[]]
 * @returns {Signal<Values>}
 */
export function signal() {
  /** @type {((...values: Values) => unknown)[]} */
  const listeners = [];
  return {
    on: (listener) => void listeners.push(listener),
    emit(...values) {
      for (const listener of listeners) listener(...values);
    },
  };
}
