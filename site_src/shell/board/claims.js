// A unit is on one trip. This decides whether a button that moves a unit may still act. Pure functions.
//
// The engine draws a button from its summaries of the calls, and the button says where it saw the unit. By the time of
// the tap, a summary may have changed, or an event may have been recorded that no summary covers yet. Both refuse it.

/** @import { Call, CallRow } from "../model/call.js" */
/** @import { Summary } from "../model/view.js" */

/** @typedef {{unit: string, run: string | null, status: string | null}} UnitWas `run` is null for a free unit. */
/** @typedef {"unit_out" | "unit_moved" | "unit_off"} Refusal */

/**
 * @typedef {object} Fleet What the page knows of the units.
 * @property {Iterable<CallRow>} rows
 * @property {Pick<Call, "events" | "row">[]} ahead The calls that have events which their summaries do not cover.
 * @property {string[]} off The units that are out of service.
 * @property {Iterable<string>} claimed The units of earlier taps that are still waiting for the store.
 */

const ENDED = ["free", "diverted"];
/** @type {Record<string, string>} The steps of a trip that are not statuses, as in engine/shirei/_calls/runs.py. */
const STATUS_AT = {
  en_route: "dispatched",
  at_patient: "on_scene",
  loaded: "on_scene",
  transferred: "at_hospital",
  at_station: "free",
};

/** @param {string} name A typed name may differ from the roster's in width, case or spaces. */
const plain = (name) => name.normalize("NFKC").replace(/\s/g, "").toLowerCase();

/** @param {Summary["runs"][0]} run */
export function statusOf({ times }) {
  const step = Object.keys(times).at(-1) ?? "";
  return STATUS_AT[step] ?? step;
}

/** @param {Pick<Call, "events" | "row">} call The events that its summary does not cover. */
export const uncovered = ({ events, row }) => events.filter(({ type }) => type !== "shown").slice(row?.summary?.events);

/**
 * The unit that an event moves, if any.
 * @param {{type: string, data: any}} event
 * @param {Call["events"]} events Those of its call.
 * @returns {string}
 */
function unitOf({ type, data }, events) {
  const subject = type === "undone" ? events.find(({ id }) => id === data.event)?.data : data;
  return String(Object(subject).unit ?? "");
}

/**
 * @param {UnitWas} was
 * @param {Fleet} fleet
 * @returns {Refusal | null} Null if the unit is still where the button saw it.
 */
export function refusal(was, { rows, ahead, off, claimed }) {
  const name = plain(was.unit);
  const isIt = (/** @type {string} */ unit) => plain(unit) === name;
  const moving = ahead.flatMap((call) => uncovered(call).map((event) => unitOf(event, call.events)));
  if ([...claimed, ...moving].some(isIt)) return "unit_moved";
  const runs = [...rows].flatMap((row) => row.summary?.runs.filter(({ unit }) => isIt(unit)) ?? []);
  if (was.run !== null) {
    // Its other trips do not matter: a merge can leave it on two, and each must still be able to end.
    return runs.some((run) => run.id === was.run && statusOf(run) === was.status) ? null : "unit_moved";
  }
  if (runs.some((run) => !ENDED.includes(statusOf(run)))) return "unit_out";
  return off.some(isIt) ? "unit_off" : null;
}
