// Has the background worker make the summary of a period. The rows are read a few at a time, so that no tap waits.

import { listings } from "../board/calls.js";
import { cachedCall } from "../call/cache.js";
import { task } from "../engine/background-worker.js";
import { query } from "../storage/database.js";
import { boardMembers, deskState } from "../storage/desk-stream.js";
import { journal } from "../storage/journal.js";
import { localText } from "../storage/local-data.js";
import { readCall, validRows } from "../storage/store.js";
import { isDeskEvent } from "../storage/validation.js";
import { chunks } from "../util/async.js";
import { utcOffset } from "../util/time.js";
import { lastLine } from "./last-line.js";

const ROWS_AT_ONCE = 100;
const DECLARATIONS = ["disaster_declared", "disaster_ended"];

/** @param {string[]} ids The page's own rows are taken where it has them, since they can be ahead of the store. */
async function rowsOf(ids) {
  const read = await query((db) => Promise.all(ids.map(async (id) => listings.rows.get(id) ?? db.get("calls", id))));
  return validRows(read);
}

/** @param {string[]} ids */
async function lastLines(ids) {
  const calls = await Promise.all(ids.map((id) => cachedCall(id) ?? readCall(id).catch(() => null)));
  return Object.fromEntries(calls.flatMap((call) => (call ? [[call.id, lastLine(call.events)]] : [])));
}

async function declarations() {
  const stored = await query((db) => Promise.all(DECLARATIONS.map((type) => db.getAllFromIndex("desk", "type", type))));
  const events = [...stored.flat().filter(isDeskEvent), ...journal.unsaved().desk];
  return [...new Map(events.map((event) => [event.id, event])).values()].filter((e) => DECLARATIONS.includes(e.type));
}

/** @param {{start: number, end: number}} period */
export async function makeSummary({ start, end }) {
  await task("shift", { step: "open", start, end });
  const range = IDBKeyRange.bound(start, end, false, true);
  const stored = /** @type {string[]} */ (await query((db) => db.getAllKeysFromIndex("calls", "opened", range)));
  const held = [...listings.rows.values()];
  const unsaved = held.filter((row) => range.includes(row.opened)).map(({ id }) => id);
  for (const ids of chunks([...new Set([...stored, ...unsaved])], ROWS_AT_ONCE)) {
    await task("shift", { step: "period", rows: await rowsOf(ids) });
  }
  for (const rows of chunks(held, ROWS_AT_ONCE)) {
    const lines = await lastLines(rows.map(({ id }) => id).filter((id) => listings.watched.has(id)));
    await task("shift", { step: "board", rows, lines });
  }
  const desk = { watched: boardMembers(), disaster: deskState().disaster !== null, declarations: await declarations() };
  const local = await localText("local");
  return task("shift", { step: "close", ...desk, local, now: Date.now(), utcOffset: utcOffset() });
}
