import { fromBase64 } from "../util/base64.js";

/** @typedef {{name: string, url?: string, packed?: string}} Source */

/**
 * The file's contents. Rejects with an error that names it.
 * @param {Source} source
 * @returns {Promise<Response>}
 */
export async function open({ name, url, packed }) {
  if (url) {
    const response = await nativeFetch(url).catch(() => null);
    if (!response?.ok) throw new Error(`${name}: ${response ? `HTTP ${response.status}` : "no connection"}`);
    return response;
  }
  if (!packed) throw new Error(`${name}: not in this file`);
  // Not by way of a Blob, which WebKit cannot read in a worker of a page on disk.
  return new Response(new Response(fromBase64(packed)).body?.pipeThrough(new DecompressionStream("gzip")));
}

// The engine's worker replaces `fetch` with one that calls `open`.
const nativeFetch = fetch.bind(globalThis);
