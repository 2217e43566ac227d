// Saves every call, with the packs that they used, as one JSON file (docs/records.md).
import { messageOf, notice, onDo } from "./dom.js";
import { flushFields } from "./fields.js";
import { unsaved } from "./journal.js";
import { packText } from "./packs.js";
import { twoDigits } from "./record.js";
import { site } from "./site.js";
import { readEverything } from "./store.js";

const PATIENCE_MS = 20000;

async function exportText() {
  flushFields();
  const fresh = unsaved();
  /** @type {string[]} */
  const problems = [];
  /** @type {Promise<never>} */
  const late = new Promise((_, reject) => setTimeout(() => reject(new Error("IndexedDB: no answer")), PATIENCE_MS));
  const stored = await Promise.race([readEverything(), late]).catch((error) => {
    problems.push(messageOf(error));
    return { events: [], rows: [] };
  });
  const onDisk = new Set(stored.events.map((event) => event.id));
  const calls = [...new Map([...stored.rows, ...fresh.rows.values()].map((row) => [row.id, row])).values()];
  /** @type {Record<string, string>} Kept as text, so that each still matches its hash. */
  const packs = {};
  for (const hash of new Set(calls.map((row) => row.hash))) {
    try {
      packs[hash] = await packText(hash);
    } catch (error) {
      problems.push(messageOf(error));
    }
  }
  notice("records_unreadable", problems[0] ?? null);
  return JSON.stringify({
    kind: "shirei-records",
    format: site.eventFormat,
    exported: Date.now(),
    personalFields: site.personalFields,
    problems,
    calls: calls.sort((a, b) => a.opened - b.opened),
    events: [...stored.events, ...fresh.events.filter((event) => !onDisk.has(event.id))],
    packs,
  });
}

export function watchExport() {
  onDo("export", async () => {
    const now = new Date();
    const stamp = [now.getMonth() + 1, now.getDate(), now.getHours(), now.getMinutes()].map(twoDigits).join("");
    const href = URL.createObjectURL(new Blob([await exportText()], { type: "application/json" }));
    Object.assign(document.createElement("a"), { href, download: `shirei-${now.getFullYear()}${stamp}.json` }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60000);
  });
}
