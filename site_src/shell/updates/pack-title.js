// The title of any pack on this device, including one from an earlier version.
import { packText } from "../storage/packs.js";
import { memoize } from "../util/async.js";

/** @type {(hash: string) => Promise<Record<string, string>>} By language. Empty if the pack is not on this device. */
export const packTitle = (hash) => readTitle(hash).catch(() => ({}));

const readTitle = memoize(async (hash) => JSON.parse(await packText(hash)).title);
