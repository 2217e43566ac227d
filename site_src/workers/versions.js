// The versions of the site on this device. Each has its own cache, which takes only files that match their hashes.
import { toHex } from "../shell/util/ids.js";
import { CACHE_PREFIX, POINTER_CACHE, readPointer, scope, worker } from "./pointer.js";
import { keptVersions } from "./version-rules.js";

/** @import { Manifest } from "./version-rules.js" */

/** The version that this worker came with, which is the newest known. */
export const NEWEST = worker.MANIFEST;

/** @param {Manifest} manifest */
const cacheName = (manifest) => CACHE_PREFIX + manifest.version;

/** @type {Record<string, string>} Windows hosts often get these wrong. */
const CONTENT_TYPES = {
  wasm: "application/wasm",
  js: "text/javascript; charset=utf-8",
  html: "text/html; charset=utf-8",
};

/**
 * @param {Manifest} manifest
 * @param {string} path
 */
export function cachedFile(manifest, path) {
  return caches.match(scope + path, { cacheName: cacheName(manifest) });
}

/** @param {Manifest} manifest */
async function missingPaths(manifest) {
  const cached = new Set((await (await caches.open(cacheName(manifest))).keys()).map((request) => request.url));
  return Object.keys(manifest.files).filter((path) => !cached.has(scope + path));
}

/** @param {Manifest | undefined} manifest */
export async function isComplete(manifest) {
  return manifest !== undefined && (await missingPaths(manifest)).length === 0;
}

/** @param {ArrayBuffer} bytes */
const hashOf = async (bytes) => toHex(new Uint8Array(await crypto.subtle.digest("SHA-256", bytes)));

/**
 * Stores a file if it matches its hash, and throws if it does not.
 * @param {Manifest} manifest
 * @param {string} path
 * @param {Response | undefined} response
 */
async function storeVerified(manifest, path, response) {
  if (response?.ok === false) throw new Error(`${path}: HTTP ${response.status}`);
  const bytes = await response?.arrayBuffer().catch(() => undefined);
  if (!response || !bytes) throw new Error(`${path}: no connection`);
  if ((await hashOf(bytes)) !== manifest.files[path]) throw new Error(`${path}: not the file that was built`);
  const headers = {
    "Content-Type": CONTENT_TYPES[path.split(".").pop() ?? ""] ?? response.headers.get("Content-Type") ?? "",
  };
  const verified = new Response(bytes, { headers });
  await (await caches.open(cacheName(manifest))).put(scope + path, verified.clone());
  return verified;
}

/**
 * Gets a file from another version that has the same one, or else from the server.
 * @param {Manifest} manifest
 * @param {string} path
 */
export async function fetchFile(manifest, path) {
  const other = manifest.version === NEWEST.version ? (await readPointer())?.active : NEWEST;
  const identical = other?.files[path] === manifest.files[path] ? await cachedFile(other, path) : undefined;
  const copied = identical && (await storeVerified(manifest, path, identical).catch(() => undefined));
  const address = `${scope}${path}?v=${manifest.version}`;
  return copied ?? storeVerified(manifest, path, await fetch(address, { cache: "no-cache" }).catch(() => undefined));
}

/** @param {Manifest} manifest */
export async function fetchMissing(manifest) {
  const results = await Promise.allSettled((await missingPaths(manifest)).map((path) => fetchFile(manifest, path)));
  for (const result of results) if (result.status === "rejected") throw result.reason;
}

/** @param {Manifest} manifest Each file that no longer matches its hash is dropped, and so counts as missing. */
export async function verify(manifest) {
  const cache = await caches.open(cacheName(manifest));
  for (const [path, hash] of Object.entries(manifest.files)) {
    const bytes = await (await cache.match(scope + path))?.arrayBuffer().catch(() => undefined);
    if (!bytes || (await hashOf(bytes)) !== hash) await cache.delete(scope + path);
  }
}

/** Deletes every version but the one served, the one before it, and the newest. */
export async function prune() {
  const wanted = [POINTER_CACHE, ...keptVersions(await readPointer(), NEWEST).map(cacheName)];
  const stale = (await caches.keys()).filter((name) => name.startsWith(CACHE_PREFIX) && !wanted.includes(name));
  await Promise.all(stale.map((name) => caches.delete(name)));
}
