// What is owed to each real call: an export, and in time a purge. It is written with the call's events.
import { transact } from "./database.js";
import { isPersonal } from "./validation.js";

/** @import { CallEvent } from "../types.js" */
/** @import { Stores } from "./database.js" */

/**
 * @typedef {object} Custody
 * @property {string} call
 * @property {string} [unexported] The id of its last event, until an export holds that.
 * @property {number} [exported] When it was last exported whole, or imported.
 * @property {number} [personal] When personal text was last recorded, while it has any.
 * @property {boolean} [doubted] The clock had jumped when that was recorded.
 */

export const DAY_MS = 86400000;

/**
 * Whether the clock is within a day of where it was last believed.
 * @param {number} time
 * @param {unknown} believed The setting `clock`.
 */
export function credible(time, believed) {
  return typeof believed !== "number" || Math.abs(time - believed) <= DAY_MS;
}

/**
 * @param {Stores[string]} custody
 * @param {CallEvent[]} events Just written on this device.
 * @param {unknown} clock
 */
export async function noteWritten(custody, events, clock) {
  /** @type {Map<string, Custody>} */
  const changed = new Map();
  for (const event of events.filter(({ stream }) => stream === "call")) {
    const entry = changed.get(event.call) ?? (await custody.get(event.call)) ?? { call: event.call };
    entry.unexported = event.id;
    if (isPersonal(event))
      Object.assign(entry, { personal: event.recorded, doubted: !credible(event.recorded, clock) });
    changed.set(event.call, entry);
  }
  for (const entry of changed.values()) await custody.put(entry);
}

/**
 * @param {Custody | undefined} entry
 * @param {CallEvent[]} events All the call's events, now that a file has added to them.
 * @returns {Custody}
 */
export function afterImport(entry, events) {
  const times = events.filter(isPersonal).map((event) => event.recorded);
  const personal = times.length > 0 ? { personal: Math.max(...times) } : {};
  return { ...entry, ...personal, call: events[0].call, exported: Date.now() };
}

/**
 * A call that has had another event since it was read stays unexported.
 * @param {Custody[]} entries As they stood when the export began.
 */
export async function noteExported(entries) {
  const STEP = 100;
  for (let at = 0; at < entries.length; at += STEP) {
    await transact(["custody"], ({ custody }) =>
      Promise.all(
        entries.slice(at, at + STEP).map(async (then) => {
          const { unexported, ...rest } = (await custody.get(then.call)) ?? {};
          if (unexported === then.unexported) await custody.put({ ...rest, exported: Date.now() });
        }),
      ),
    );
  }
}
