import { isoDateTime } from "../util/time.js";
import { create } from "./dom.js";

/**
 * Has the browser download a file named `STEM-YYYYMMDDHHMM.EXTENSION`.
 * @param {string} stem
 * @param {string} extension
 * @param {Blob} contents
 */
export function saveFile(stem, extension, contents) {
  const download = `${stem}-${isoDateTime(Date.now()).replace(/\D/g, "").slice(0, 12)}.${extension}`;
  const href = URL.createObjectURL(contents);
  create("a", { href, download }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}
