// The setting `pairing`: what this desk must know after a reload in order to find its team again.
import { saveSetting } from "../storage/journal.js";
import { readSetting } from "../storage/store.js";
import { LONG_TIMEOUT_MS } from "../storage/timeout.js";
import { membership, teamSecret } from "../team/membership.js";
import { isSpareList } from "./spares.js";

/** @import { Spare } from "./spares.js" */

/**
 * @typedef {object} Memory
 * @property {string} team The id of the team that they are of.
 * @property {Record<string, Spare[]>} spares Those that each other desk holds for this one.
 */

const SETTING = "pairing";
const SHORT_ID_LENGTH = 8;

/** @type {Memory} */
const memory = { team: "", spares: {} };

/** @param {string} id Of a team or a device. This much of it goes into a code. */
export const shortId = (id) => id.slice(0, SHORT_ID_LENGTH);

/** @param {Partial<Memory>} changes */
const update = (changes) => saveSetting(SETTING, { ...Object.assign(memory, changes) });

export async function loadMemory() {
  const { team, spares } = (await readSetting(SETTING, LONG_TIMEOUT_MS)) ?? {};
  Object.assign(memory, {
    team: typeof team === "string" ? team : "",
    spares: Object.fromEntries(Object.entries(spares ?? {}).filter(([, list]) => isSpareList(list))),
  });
}

export const hasSpares = () => Object.keys(memory.spares).length > 0;

/** Forgets the spares of a team that this desk has left. */
export function noteTeam() {
  const team = teamSecret()?.id ?? "";
  if (team !== memory.team) update({ team, spares: {} });
}

/** @param {string} device */
export const sparesAt = (device) => (Object.hasOwn(memory.spares, device) ? memory.spares[device] : []);

/**
 * @param {string} device
 * @param {Spare[]} spares
 */
export function rememberSpares(device, spares) {
  const known = membership()?.desks.map((desk) => desk.device) ?? [];
  const kept = Object.entries(memory.spares).filter(([each]) => known.includes(each));
  update({ spares: Object.fromEntries([...kept, [device, spares]]) });
}
