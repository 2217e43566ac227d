// The site's other files: fetched beside the page, or read from inside it when it is a single file.

import { memoize } from "../util/async.js";
import { site } from "./config.js";
import { applyDelta } from "./delta.js";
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
export async function builtSourceOf(name) {
  if (!site.singleFile) return { name, url: addressOf(name) };
  // The files come last in the page, and may not have been parsed yet.
  if (document.readyState === "loading") await new Promise((resolve) => addEventListener("DOMContentLoaded", resolve));
  return { name, packed: document.querySelector(`script[data-file="${name}"]`)?.textContent ?? "" };
}

/** @type {{packed: Record<string, string>}} The files of the rules that were made on this device, by name. */
export const deviceFiles = { packed: {} };

/** @type {typeof builtSourceOf} The device's own file, if it has one of this name. */
export const sourceOf = async (name) =>
  name in deviceFiles.packed ? { name, packed: deviceFiles.packed[name] } : builtSourceOf(name);

/**
 * @param {string} name
 * @returns {Promise<Uint8Array>} The site's own file, put together if it is stored as a difference from another.
 */
async function builtBytes(name) {
  const [file, baseName] = [builtSourceOf(name).then(open), site.deltaBases[name]];
  if (!baseName) return new Uint8Array(await (await file).arrayBuffer());
  const bytes = applyDelta(...(await Promise.all([builtBytes(baseName), file.then((each) => each.json())])));
  if (!bytes) throw new Error(`${name}: not of the same version as ${baseName}`);
  return bytes;
}

/** @param {string} name */
export async function fileText(name) {
  if (name in site.deltaBases && !(name in deviceFiles.packed)) return new TextDecoder().decode(await builtBytes(name));
  return (await open(await sourceOf(name))).text();
}

export const cachedFileText = memoize(fileText);
