// The site's other files: fetched beside the page, or read from inside it when it is a single file.

import { memoize } from "../util/async.js";
import { site } from "./config.js";
import { open } from "./unpack.js";

/** @param {string} name The address names this page's version, so that no cache gives it a file of another. */
export function addressOf(name) {
  return new URL(`${name}?v=${site.version}`, location.href).href;
}

/**
 * Where a worker can get the file: its address, or its bytes as gzipped base64.
 * @param {string} name
 * @returns {Promise<import("./unpack.js").Source>}
 */
export async function sourceOf(name) {
  if (!site.singleFile) return { name, url: addressOf(name) };
  // The files come last in the page, and may not have been parsed yet.
  if (document.readyState === "loading") await new Promise((resolve) => addEventListener("DOMContentLoaded", resolve));
  return { name, packed: document.querySelector(`script[data-file="${name}"]`)?.textContent ?? "" };
}

/** @param {string} name */
export async function fileText(name) {
  return (await open(await sourceOf(name))).text();
}

export const cachedFileText = memoize(fileText);
