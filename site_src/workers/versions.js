// The versions of the site on this device. Each has its own cache, which takes only files that match their hashes.
import { POINTER, pointer, prefix, scope } from "./pointer.js";

/** @typedef {{version: string, files: Record<string, string>}} Manifest SHA-256 by path. */

const worker = /** @type {ServiceWorkerGlobalScope & {MANIFEST: Manifest}} */ (/** @type {unknown} */ (self));

/** The version that this worker came with, which is the newest known. */
export const own = worker.MANIFEST;

/** @type {Record<string, string>} Windows hosts often get these wrong. */
const TYPES = { wasm: "application/wasm", js: "text/javascript; charset=utf-8", html: "text/html; charset=utf-8" };

/**
 * @param {Manifest} manifest
 * @param {string} path
 */
export function held(manifest, path) {
  return caches.match(scope + path, { cacheName: prefix + manifest.version });
}

/** @param {Manifest} manifest */
async function missing(manifest) {
  const kept = new Set((await (await caches.open(prefix + manifest.version)).keys()).map((request) => request.url));
  return Object.keys(manifest.files).filter((path) => !kept.has(scope + path));
}

/** @param {Manifest | undefined} manifest */
export async function isWhole(manifest) {
  return manifest !== undefined && (await missing(manifest)).length === 0;
}

/** @param {ArrayBuffer} bytes */
async function hashOf(bytes) {
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes));
  return [...digest].map((byte) => byte.toString(16).padStart(2, "0")).join("");
}

/**
 * Stores a file if it is the one that was built.
 * @param {Manifest} manifest
 * @param {string} path
 * @param {Response | undefined} response
 */
async function keep(manifest, path, response) {
  if (response?.ok === false) throw new Error(`${path}: HTTP ${response.status}`);
  const bytes = await response?.arrayBuffer().catch(() => undefined);
  if (!response || !bytes) throw new Error(`${path}: no connection`);
  if ((await hashOf(bytes)) !== manifest.files[path]) throw new Error(`${path}: not the file that was built`);
  const headers = { "Content-Type": TYPES[path.split(".").pop() ?? ""] ?? response.headers.get("Content-Type") ?? "" };
  const sound = new Response(bytes, { headers });
  await (await caches.open(prefix + manifest.version)).put(scope + path, sound.clone());
  return sound;
}

/**
 * Gets a file from another version that has the same one, or else from the server.
 * @param {Manifest} manifest
 * @param {string} path
 */
export async function obtain(manifest, path) {
  const other = manifest.version === own.version ? (await pointer())?.active : own;
  const twin = other?.files[path] === manifest.files[path] ? await held(other, path) : undefined;
  const copied = twin && (await keep(manifest, path, twin).catch(() => undefined));
  const address = `${scope}${path}?v=${manifest.version}`;
  return copied ?? keep(manifest, path, await fetch(address, { cache: "no-cache" }).catch(() => undefined));
}

/** @param {Manifest} manifest */
export async function fill(manifest) {
  const results = await Promise.allSettled((await missing(manifest)).map((path) => obtain(manifest, path)));
  for (const result of results) if (result.status === "rejected") throw result.reason;
}

/** @param {Manifest} manifest Each file that no longer matches its hash is dropped, and so counts as missing. */
export async function verify(manifest) {
  const cache = await caches.open(prefix + manifest.version);
  for (const [path, hash] of Object.entries(manifest.files)) {
    const bytes = await (await cache.match(scope + path))?.arrayBuffer().catch(() => undefined);
    if (!bytes || (await hashOf(bytes)) !== hash) await cache.delete(scope + path);
  }
}

/** Deletes every version but the one served, the one before it, and the newest. */
export async function prune() {
  const now = await pointer();
  const wanted = [POINTER, ...[own, now?.active, now?.previous].map((each) => prefix + each?.version)];
  const stale = (await caches.keys()).filter((name) => name.startsWith(prefix) && !wanted.includes(name));
  await Promise.all(stale.map((name) => caches.delete(name)));
}
