import { twoDigits } from "../util/time.js";

/**
 * Hands a file to the browser, named `STEM-YYYYMMDDHHMM.EXTENSION`.
 * @param {string} stem
 * @param {string} extension
 * @param {Blob} contents
 */
export function saveFile(stem, extension, contents) {
  const now = new Date();
  const stamp = [now.getMonth() + 1, now.getDate(), now.getHours(), now.getMinutes()].map(twoDigits).join("");
  const href = URL.createObjectURL(contents);
  const download = `${stem}-${now.getFullYear()}${stamp}.${extension}`;
  Object.assign(document.createElement("a"), { href, download }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}
