// Has the rules worker set the binder's replacement pages, and measures their rows for it.

import { shortHash } from "../model/approval.js";
import { askRules } from "../rules/client.js";
import { demonstration, site } from "../site/config.js";
import { fileText } from "../site/files.js";
import { knownApprovals } from "../storage/approvals.js";
import { differsFromBuilt, liveDraft } from "../storage/live-rules.js";
import { afterPaint } from "../ui/dom.js";
import { deviceStorage } from "../util/web-storage.js";
import { assets } from "./assets.js";
import { measure, pageOf } from "./paper/page.js";

/** @import { LooseLeaf } from "./paper/page.js" */
/** @typedef {Record<string, {digest: string, pages: string[], hash: string}>} Filed By section of the book. */
/**
 * @typedef {object} BinderRevision As in engine/shirei_build/_render/replacement/revision.py.
 * @property {{title: string, out: string, into: string}[]} steps
 * @property {LooseLeaf[]} leaves
 * @property {Filed} filed
 * @property {string[]} others
 */
/** @typedef {Awaited<ReturnType<typeof revise>>} Revised */

/** So few that a call which comes in waits for no more than a frame or two. */
const ROWS_AT_ONCE = 25;

/**
 * @template T, R
 * @param {T[]} items
 * @param {number} size
 * @param {(some: T[]) => R[]} work
 * @param {AbortSignal} signal
 */
async function inPieces(items, size, work, signal) {
  /** @type {R[]} */
  const done = [];
  for (let at = 0; at < items.length; at += size) {
    signal.throwIfAborted();
    done.push(...work(items.slice(at, at + size)));
    await afterPaint();
  }
  return done;
}

/**
 * @param {{pack: string, language: string, whole: boolean}} wanted With `whole`, for a binder as it was first printed.
 * @param {AbortSignal} signal
 */
export async function revise({ pack, language, whole }, signal) {
  const map = JSON.parse(await fileText(`print/${pack}-${language}.json`));
  const { drawings } = assets;
  const local = site.localParts.includes("local") ? JSON.parse(await fileText("local/local.txt")) : null;
  // What was filed counts only for the book that it was filed in.
  const key = `shirei${demonstration ? ".demo" : ""}.binder.${pack}.${language}`;
  const stored = deviceStorage.parsed(key);
  /** @type {Filed} */
  const filed = stored?.book === map.book ? stored.filed : {};
  const draft = differsFromBuilt(pack) ? await liveDraft() : null;
  const request = { draft, pack, approvals: knownApprovals(), map, local, filed: whole ? {} : filed };
  signal.throwIfAborted();
  let reply = await askRules("binder", request);
  while ("measure" in reply) {
    const heights = await inPieces(reply.measure, ROWS_AT_ONCE, (rows) => measure(rows, drawings), signal);
    signal.throwIfAborted();
    reply = await askRules("binder", { heights });
  }
  const { steps, others, leaves, filed: next } = /** @type {BinderRevision} */ (reply);
  return {
    steps,
    others,
    pages: await inPieces(leaves, 1, ([leaf]) => [pageOf(leaf, drawings)], signal),
    printed: shortHash(map.hash),
    anyFiled: Object.keys(filed).length > 0,
    /** Returns whether the device could keep it. */
    markFiled() {
      const record = JSON.stringify({ book: map.book, filed: next });
      deviceStorage.set(key, record);
      return deviceStorage.get(key) === record;
    },
  };
}
