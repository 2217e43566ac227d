// Writes the invented calls (engine/shirei_build/_render/site/demo/) to the demonstration's database.
import { recordsChanged } from "../call/cache.js";
import { append, newLabel } from "../call/events.js";
import { setMembership } from "../history/desk-merge.js";
import { demonstration } from "../site/config.js";
import { callOf, rowOf } from "../storage/call-row.js";
import { query, transact } from "../storage/database.js";
import { boardMembers } from "../storage/desk-stream.js";
import { CALL_STORES, UNREAD } from "../storage/store.js";
import { utcOffset } from "../util/time.js";

/** @import { Call, CallRow } from "../model/call.js" */
/** @import { Stores } from "../storage/database.js" */

/**
 * @typedef {object} InventedCall
 * @property {[type: any, data: any, offset: number][]} events Each is timed from the moment of opening.
 * @property {CallRow["tone"]} tone
 * @property {CallRow["brief"]} brief
 * @property {string} [outcome] The cells of its row in an outcomes file.
 */

const PREFIX = "demo-";
const everyInvented = () => IDBKeyRange.bound(PREFIX, `${PREFIX}~`);

/** @type {(made: number, part: string, position: number) => string} */
export const inventedId = (made, part, position) => `${PREFIX}${made}-${part}-${position}`;

/** @param {string} id When this call was invented, or 0 if a person took it. */
export const madeAt = (id) => (id.startsWith(PREFIX) ? Number(id.split("-")[1]) : 0);

/** @returns {Promise<string[]>} */
export const inventedIds = async () => (await query((db) => db.getAllKeys("calls", everyInvented()))).map(String);

/** @type {(invented: InventedCall, id: string, made: number) => Call} */
function callAt({ events }, id, made) {
  const [[, opened, start], ...rest] = events;
  const data = { ...opened, label: newLabel(new Date(made + start)), utcOffset: utcOffset(made + start) };
  const call = /** @type {Call} */ (/** @type {unknown} */ ({ id, events: [] }));
  append(call, "opened", data, made + start);
  for (const [type, each, offset] of rest) append(call, type, each, made + offset);
  return callOf(call.events.map((event) => ({ ...event, recorded: event.occurred, device: "", seq: 0 })));
}

/**
 * @template T
 * @param {(stores: Stores) => Promise<T>} work
 */
function write(work) {
  if (!demonstration) throw new Error("Invented calls are only for the demonstration");
  return transact(CALL_STORES, work);
}

/** @type {(stores: Stores, invented: InventedCall[], part: "board" | "past", made: number) => Promise<string[]>} */
async function put(stores, invented, part, made) {
  const calls = invented.map((each, position) => callAt(each, inventedId(made, part, position), made));
  const writes = calls.flatMap((call, at) => [
    ...call.events.map((event) => stores.events.put(event)),
    stores.calls.put(rowOf(call, { ...UNREAD, tone: invented[at].tone, brief: invented[at].brief })),
    stores.custody.put({ call: call.id, exported: made }), // Nothing of it needs exporting or purging.
    part === "board" && setMembership(stores, call.id, true),
  ]);
  await Promise.all(writes);
  return calls.map(({ id }) => id);
}

/**
 * Puts these on the board, in place of the invented calls that there were. Those leave their events to `writePast`.
 * @type {(invented: InventedCall[], made: number, replaced: string[]) => Promise<void>}
 */
export async function writeBoard(invented, made, replaced) {
  const added = await write(async (stores) => {
    const members = replaced.filter((id) => boardMembers().includes(id));
    await Promise.all([
      ...["calls", "custody", "views"].map((name) => stores[name].delete(everyInvented())),
      ...members.map((id) => setMembership(stores, id, false)),
    ]);
    return put(stores, invented, "board", made);
  });
  recordsChanged([...replaced, ...added]);
}

/** @type {(invented: InventedCall[], made: number) => Promise<void>} */
export async function writePast(invented, made) {
  const added = await write(async (stores) => {
    const left = await stores.events.index("call").getAllKeys(IDBKeyRange.bound(PREFIX, `${PREFIX}${made}`));
    await Promise.all(left.map((key) => stores.events.delete(key)));
    return put(stores, invented, "past", made);
  });
  recordsChanged(added);
}

/** Erases every call, drill and desk event. The settings stay. The page must then be loaded again. */
export const eraseRecords = () =>
  write((stores) =>
    Promise.all(
      CALL_STORES.filter((name) => !["settings", "packs"].includes(name)).map((name) => stores[name].clear()),
    ),
  );
