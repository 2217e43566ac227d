// Saves calls as one JSON file, which needs no engine, or as CSV for Excel (docs/records.md).

import { flushFields } from "../call/fields.js";
import { task } from "../engine/background-worker.js";
import { demonstration, site } from "../site/config.js";
import { transact } from "../storage/database.js";
import { journal, save } from "../storage/journal.js";
import { packText } from "../storage/packs.js";
import { afterExport } from "../storage/retention.js";
import { withTimeout } from "../storage/timeout.js";
import { isPersonal, redacted } from "../storage/validation.js";
import { all, messageOf, onDo, one, press } from "../ui/dom.js";
import { saveFile } from "../ui/save-file.js";
import { Gathering } from "./gather.js";
import { review } from "./upkeep.js";
import { say, tell } from "./words.js";

/** @import { Exported, Period } from "./gather.js" */
/** @typedef {{count: number, file: Blob, whole: string[]}} Made `whole` are the calls that it holds all of. */

const FLUSH_MS = 500;

let busy = false;

/**
 * The calls a few at a time, without their personal text if that is to be left out.
 * @param {Gathering} gathering
 * @param {boolean} personal
 * @param {Omit<Made, "file">} tally
 * @returns {AsyncGenerator<Exported[]>}
 */
async function* told(gathering, personal, tally) {
  for await (const calls of gathering.calls()) {
    tally.count += calls.length;
    tally.whole.push(...calls.filter((call) => personal || !call.events.some(isPersonal)).map((call) => call.id));
    tell("export", "working", say("exporting", { n: tally.count, total: gathering.total }));
    if (calls.length > 0)
      yield personal ? calls : calls.map((call) => ({ ...call, events: call.events.map(redacted) }));
  }
}

/** @param {Exported} call */
export const hashOf = (call) => /** @type {string} */ (call.events[0].data.hash);

/**
 * Kept as text, so that each still matches its hash.
 * @param {Iterable<string>} hashes
 * @param {string[]} problems
 */
export async function packTexts(hashes, problems) {
  /** @type {Record<string, string>} */
  const packs = {};
  for (const hash of hashes) {
    try {
      packs[hash] = await packText(hash);
    } catch (error) {
      problems.push(messageOf(error));
    }
  }
  return packs;
}

/**
 * One call to a line, and the calls last, so that a reader need not hold them all.
 * @param {Gathering} gathering
 * @param {boolean} personal
 * @returns {Promise<Made>}
 */
async function asJson(gathering, personal) {
  const tally = { count: 0, whole: [] };
  const [parts, hashes] = [/** @type {Blob[]} */ ([]), new Set()];
  for await (const calls of told(gathering, personal, tally)) {
    parts.push(new Blob([parts.length > 0 ? ",\n" : "", calls.map((call) => JSON.stringify(call)).join(",\n")]));
    for (const call of calls) hashes.add(hashOf(call));
  }
  const packs = await packTexts(hashes, gathering.problems);
  const head = {
    kind: "shirei-records",
    format: site.exportFormat,
    exported: Date.now(),
    period: gathering.period,
    personal,
    personalFields: site.personalFields,
    problems: gathering.problems,
    // Nothing can be known of what a damaged record holds.
    damaged: personal ? gathering.damaged : gathering.damaged.map(({ call, found }) => ({ call, found })),
    schema: site.recordsSchema,
    packs,
  };
  const lines = Object.entries(head).map(([key, value]) => `"${key}":${JSON.stringify(value)},\n`);
  const file = new Blob(["{", ...lines, '"calls":[\n', ...parts, "\n]}\n"], { type: "application/json" });
  return { ...tally, file };
}

/**
 * @param {Gathering} gathering
 * @param {boolean} personal
 * @returns {Promise<Made>}
 */
async function asCsv(gathering, personal) {
  const tally = { count: 0, whole: [] };
  const asked = { personal, utcOffset: -new Date().getTimezoneOffset() };
  /** @type {BlobPart[]} */
  const parts = [(await task("calls_csv", { ...asked, heading: true, calls: [], packs: {} })).text];
  const sent = new Set();
  for await (const calls of told(gathering, personal, tally)) {
    const hashes = new Set(calls.map(hashOf).filter((hash) => !sent.has(hash)));
    const packs = await packTexts(hashes, gathering.problems);
    for (const hash of hashes) sent.add(hash);
    const { text, problems } = await task("calls_csv", { ...asked, heading: false, calls, packs });
    parts.push(new Blob([text]));
    gathering.problems.push(...problems);
  }
  return { count: tally.count, file: new Blob(parts, { type: "text/csv" }), whole: [] };
}

/**
 * The day in this box as YYYY-MM-DD, or nothing.
 * @param {string} selector
 */
export function dayIn(selector) {
  const { value, validity } = /** @type {HTMLInputElement} */ (one(selector));
  if (validity.badInput) throw new Error(say("bad_period"));
  return value;
}

/**
 * Local midnight at the start of this day, or so many days after.
 * @param {string} value
 * @param {number} after
 */
export function midnight(value, after) {
  if (!value) return null;
  const [year, month, day] = value.split("-").map(Number);
  return new Date(year, month - 1, day + after).getTime();
}

/** @returns {{period: Period, personal: boolean}} */
function chosen() {
  const [from, to] = [midnight(dayIn("#export-from"), 0), midnight(dayIn("#export-to"), 1)];
  if (from !== null && to !== null && from >= to) throw new Error(say("bad_period"));
  return { period: [from, to], personal: one("[data-do=export-anonymous]").getAttribute("aria-pressed") !== "true" };
}

/** @param {import("../storage/retention.js").RetentionEntry[]} entries As they were when the export began. */
async function noteExported(entries) {
  for (let at = 0; at < entries.length; at += 100) {
    await transact(["custody"], ({ custody }) =>
      Promise.all(
        entries.slice(at, at + 100).map(async (atStart) => {
          const entry = afterExport(await custody.get(atStart.call), atStart, Date.now());
          if (entry) await custody.put(entry);
        }),
      ),
    );
  }
}

/**
 * @param {"json" | "csv"} form
 * @param {typeof chosen} choose
 */
async function exportAs(form, choose) {
  if (busy) return;
  busy = true;
  try {
    const { period, personal } = choose();
    tell("export", "working", say("preparing"));
    flushFields();
    await journal.flushed(FLUSH_MS);
    const gathering = new Gathering(period);
    const { count, file, ...made } = await (form === "json" ? asJson : asCsv)(gathering, personal);
    saveFile(`shirei-calls${demonstration ? "-demo" : ""}${personal ? "" : "-no-personal"}`, form, file);
    const tooLarge = form === "json" && file.size > site.largestImport;
    const whole = tooLarge ? [] : made.whole;
    const owed = whole.flatMap((id) => gathering.owed.get(id) ?? []);
    await withTimeout(noteExported(owed)).catch(() => {}); // At worst they are still counted as unexported.
    if (whole.length === count && gathering.problems.length === 0 && form === "json") {
      save((batch) => batch.settings.set("exported", Date.now()));
    }
    const { problems, damaged } = gathering;
    tell(
      "export",
      problems.length > 0 ? "failed" : "done",
      say(personal ? "exported" : "exported_anonymous", { n: count }),
      ...(whole.length < count ? [say("no_backup")] : []),
      ...(tooLarge ? [say("too_large", { most: site.largestImport / 1e6 })] : []),
      ...(damaged.length > 0 ? [say("left_damaged", { n: damaged.length })] : []),
      ...(problems.length > 0 ? [say("incomplete", { cause: problems[0] })] : []),
    );
  } catch (error) {
    tell("export", "failed", say("export_failed", { cause: messageOf(error) }));
  } finally {
    busy = false;
    review();
  }
}

export function watchExport() {
  onDo("export", () => exportAs("json", chosen));
  onDo("export-csv", () => exportAs("csv", chosen));
  onDo("export-all", () => exportAs("json", () => ({ period: [null, null], personal: true })));
  onDo("export-anonymous", (button) => {
    const anonymous = button.getAttribute("aria-pressed") !== "true";
    press(button, anonymous);
    for (const note of all("[data-anonymous]")) note.hidden = note.dataset.anonymous !== String(anonymous);
  });
}
