// What the first page carries compressed: the browser passes over it quickly, and no tap waits for a network to have it.

import { gunzipSync } from "fflate";
import { fromBase64 } from "../util/base64.js";

/**
 * It is inflated at once, which the browser's own decompression cannot do, so that it is there within the tap that needs it.
 * @param {string} name
 * @returns {string | null} Null if the page does not carry it.
 */
export function packedText(name) {
  const packed = document.querySelector(`script[data-packed="${name}"]`)?.textContent;
  return packed ? new TextDecoder().decode(gunzipSync(fromBase64(packed))) : null;
}
