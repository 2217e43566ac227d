// Feeds this device's calls and the chosen files to engine/shirei_view/_tasks/review.py.

import { flushFields } from "../call/fields.js";
import { task } from "../engine/background-worker.js";
import { hashOf, midnight, packTexts } from "../history/export.js";
import { Gathering } from "../history/gather.js";
import { dayOf, say, tell } from "../history/words.js";
import { site } from "../site/config.js";
import { journal } from "../storage/journal.js";
import { localText } from "../storage/local-data.js";
import { messageOf } from "../ui/dom.js";
import { assets } from "./frame.js";

/**
 * @typedef {object} Order
 * @property {string} first A day as YYYY-MM-DD, or nothing.
 * @property {string} last
 * @property {boolean} device Whether this device's own calls are read.
 * @property {boolean} personal
 * @property {File[]} files
 * @property {File | null} outcomes
 */
/** @typedef {import("../engine/messages.js").ReviewReport} Made */

const FLUSH_MS = 500;

/** @param {Order} order */
async function giveOwnCalls({ first, last }) {
  flushFields();
  await journal.flushed(FLUSH_MS);
  // A day more on each side, so that a repeat call over midnight stays with its patient.
  const gathering = new Gathering([midnight(first, -1), midnight(last, 2)]);
  const sent = new Set();
  let n = 0;
  for await (const calls of gathering.calls()) {
    const hashes = new Set(calls.map(hashOf).filter((hash) => !sent.has(hash)));
    for (const hash of hashes) sent.add(hash);
    await task("review", { step: "calls", calls, packs: await packTexts(hashes, []), problems: [] });
    n += calls.length;
    tell("review", "working", say("review_reading", { n, total: gathering.total }));
  }
  const { problems, damaged } = gathering;
  if (damaged.length > 0) problems.push(say("review_damaged", { n: damaged.length }));
  await task("review", { step: "calls", calls: [], packs: {}, problems });
}

/**
 * One that cannot be read is named in the report, and the rest go on.
 * @param {File} file
 */
async function giveFile(file) {
  const { name, size } = file;
  const read = await (size > site.largestImport ? new Blob() : file).arrayBuffer().catch(messageOf);
  const [unreadable, bytes] = typeof read === "string" ? [read] : ["", new Uint8Array(read)];
  await task("review", { step: "file", name, size, unreadable }, bytes);
  for (let more = true, calls = 0; more; ) {
    tell("review", "working", say("review_reading_file", { file: name, n: calls }));
    ({ more, calls } = await task("review", { step: "read" }));
  }
}

/** @param {File} file */
async function outcomeBytes(file) {
  try {
    return new Uint8Array(await file.slice(0, site.largestImport + 1).arrayBuffer());
  } catch {
    throw new Error(say("review_choose_again", { file: file.name }));
  }
}

/**
 * @param {Order} order
 * @returns {Promise<Made>}
 */
export async function makeReport(order) {
  const { first, last, personal, outcomes } = order;
  const opening = { assets: await assets(), first, last, personal, outcomes: outcomes?.name ?? "" };
  await task("review", { step: "open", ...opening }, outcomes ? await outcomeBytes(outcomes) : undefined);
  if (order.device) await giveOwnCalls(order);
  for (const file of order.files) await giveFile(file);
  tell("review", "working", say("review_counting"));
  const today = dayOf(Date.now()).replaceAll("/", "-");
  return task("review", { step: "close", local: await localText("local"), today });
}
