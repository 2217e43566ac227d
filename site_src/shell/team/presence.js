// Who else is in the team, what each desk says of itself just now, and how the link stands.
import { seemsShutOut } from "../replica/key-history.js";
import { signal } from "../util/signal.js";
import { deskName, membership, membershipChanged } from "./membership.js";
import { host, isLinking, linkingChanged, tell, workerFailed } from "./worker.js";

/** @import { OtherDesk, Refusal, TeamStatus } from "../model/team.js" */

const state = {
  /** @type {Record<string, unknown>} */
  fields: {},
  /** @type {OtherDesk[] | null} Null until the running replica has reported. */
  desks: null,
  waiting: 0,
  /** @type {TeamStatus["refused"]} */
  refused: {},
  error: "",
};

/** What `otherDesks` or `teamStatus` gives has changed. It is not emitted for a mere heartbeat. */
export const teamChanged = signal();

/**
 * Every other desk that this one has heard from, or heard of, and that has neither left nor been shut out.
 * @returns {OtherDesk[]}
 */
export const otherDesks = () =>
  state.desks ?? membership()?.desks.map((desk) => ({ ...desk, present: false, skew: 0, fields: {} })) ?? [];

/** @returns {TeamStatus} */
export function teamStatus() {
  const desks = otherDesks();
  const heard = desks.filter(({ present }) => !present).map((desk) => desk.heard);
  const { waiting, refused, error } = state;
  return {
    state: desks.length === 0 ? "alone" : heard.length < desks.length ? "linked" : "cut",
    since: heard.length > 0 ? Math.min(...heard) : null,
    shutOut: seemsShutOut(
      membership(),
      desks.flatMap(({ device, present }) => (present ? device : [])),
    ),
    waiting,
    refused,
    error,
  };
}

const announce = () => tell("setPresence", deskName(), state.fields);

/**
 * Says something of this desk to all the others, encrypted, through any relay or server. It is state and not a message:
 * a desk that links later gets the latest value, and none is stored. It can be set at any time, in a team or not.
 * All of a desk's fields together may have 32,000 characters of JSON, and go out with every heartbeat.
 * @param {string} field Each feature has its own, such as the call on the screen or an offer to connect directly.
 * @param {unknown} value JSON. Undefined removes it.
 */
export function setPresence(field, value) {
  if (JSON.stringify(state.fields[field]) === JSON.stringify(value)) return;
  state.fields = { ...state.fields, [field]: value };
  announce();
}

/** @param {Partial<typeof state>} changes */
function update(changes) {
  Object.assign(state, changes);
  teamChanged.emit();
}

/** @param {number} waiting */
export const reportWaiting = (waiting) => void (waiting !== state.waiting && update({ waiting }));

/** @param {Refusal} why */
export const reportRefusal = (why) => update({ refused: { ...state.refused, [why]: (state.refused[why] ?? 0) + 1 } });

export function watchPresence() {
  host.desks = (desks) => update({ desks, error: "" });
  host.refused = reportRefusal;
  workerFailed.on((error) => update({ error }));
  linkingChanged.on(() => {
    if (isLinking()) announce();
    update({ desks: null });
  });
  membershipChanged.on(() => {
    announce();
    teamChanged.emit();
  });
}
