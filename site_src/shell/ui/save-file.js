import { isoDateTime } from "../util/time.js";

/**
 * Has the browser download a file named `STEM-YYYYMMDDHHMM.EXTENSION`.
 * @param {string} stem
 * @param {string} extension
 * @param {Blob} contents
 */
export function saveFile(stem, extension, contents) {
  const download = `${stem}-${isoDateTime(Date.now()).replace(/\D/g, "").slice(0, 12)}.${extension}`;
  const href = URL.createObjectURL(contents);
  Object.assign(document.createElement("a"), { href, download }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}
