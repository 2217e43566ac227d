// What the first page carries compressed: the browser passes over it quickly, and no tap waits for a network to have it.

import { gunzipSync } from "fflate";
import { fromBase64 } from "../util/base64.js";
import { open } from "./unpack.js";

/** @type {Map<string, string>} Each is kept until it is taken. */
const inflated = new Map();

/** @param {string} name */
const packedAs = (name) => document.querySelector(`script[data-packed="${name}"]`)?.textContent ?? "";

/** @param {string} name The browser inflates it ahead of its use, several times faster than `packedText` would. */
export async function inflateAhead(name) {
  try {
    inflated.set(name, await (await open({ name, packed: packedAs(name) })).text());
  } catch {
    // `packedText` then does it.
  }
}

/**
 * It never waits, so a tap that comes before `inflateAhead` has finished is answered within its own task.
 * @param {string} name
 * @returns {string | null} Null if the page does not carry it.
 */
export function packedText(name) {
  const [text, packed] = [inflated.get(name), packedAs(name)];
  inflated.delete(name);
  return text ?? (packed ? new TextDecoder().decode(gunzipSync(fromBase64(packed))) : null);
}
