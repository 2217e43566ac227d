// Makes a report, by sending this device's calls and the chosen files to engine/shirei_view/_tasks/review.py.
import { task } from "../engine/background-worker.js";
import { CallReader } from "../history/call-reader.js";
import { demonstration, site } from "../site/config.js";
import { localText } from "../storage/local-data.js";
import { messageOf } from "../ui/dom.js";
import { say, showJob } from "../ui/messages.js";
import { isoDate, midnight } from "../util/time.js";
import { reportAssets } from "./frame.js";

/**
 * @typedef {object} ReportOptions
 * @property {string} first A day as YYYY-MM-DD, or empty.
 * @property {string} last
 * @property {boolean} device Whether this device's own calls are read.
 * @property {boolean} personal
 * @property {File[]} files
 * @property {File | null} outcomes
 */

/** @param {ReportOptions} options */
async function sendOwnCalls({ first, last }) {
  // A day more on each side, so that a repeat call over midnight stays with its patient.
  const reader = new CallReader([midnight(first, -1), midnight(last, 2)]);
  let n = 0;
  for await (const calls of reader.calls()) {
    await task("review", { step: "calls", calls, packs: await reader.newPacks(calls, []), problems: [] });
    n += calls.length;
    showJob("review", "working", say("review_reading", { n, total: reader.total }));
  }
  const { problems, damaged } = reader;
  if (damaged.length > 0) problems.push(say("review_damaged", { n: damaged.length }));
  await task("review", { step: "calls", calls: [], packs: {}, problems });
}

/** @param {File} file One that cannot be read is named in the report, which is made from the rest. */
async function sendFile(file) {
  const { name, size } = file;
  const read = await (size > site.largestImport ? new Blob() : file).arrayBuffer().catch(messageOf);
  const [unreadable, bytes] = typeof read === "string" ? [read] : ["", new Uint8Array(read)];
  await task("review", { step: "file", name, size, unreadable }, bytes);
  for (let more = true, calls = 0; more; ) {
    showJob("review", "working", say("review_reading_file", { file: name, n: calls }));
    ({ more, calls } = await task("review", { step: "read" }));
  }
}

/** @param {File} file */
async function readOutcomes(file) {
  try {
    return new Uint8Array(await file.slice(0, site.largestImport + 1).arrayBuffer());
  } catch {
    throw new Error(say("review_choose_again", { file: file.name }));
  }
}

/** @param {ReportOptions} options */
export async function makeReport(options) {
  const { first, last, personal, outcomes } = options;
  const settings = { assets: (await reportAssets()).text, first, last, personal, outcomes: outcomes?.name ?? "" };
  await task("review", { step: "open", ...settings }, outcomes ? await readOutcomes(outcomes) : undefined);
  if (options.device) await sendOwnCalls(options);
  for (const file of options.files) await sendFile(file);
  showJob("review", "working", say("review_counting"));
  const app = location.href.replace(/[?#].*/, "") + (demonstration ? "?demo=1" : "");
  return task("review", { step: "close", app, local: await localText("local"), today: isoDate(Date.now()) });
}
