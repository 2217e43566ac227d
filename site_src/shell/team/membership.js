// This desk's name, and the team that it belongs to. Both are stored, and neither needs a link.
import { nameFrom } from "../model/desk-names.js";
import { demonstration } from "../site/config.js";
import { saveSetting } from "../storage/journal.js";
import { deskTakenOver, inOtherTab, statusChanged } from "../storage/status.js";
import { readSetting } from "../storage/store.js";
import { LONG_TIMEOUT_MS } from "../storage/timeout.js";
import { signal } from "../util/signal.js";

/** @import { Membership, TeamSecret } from "../model/team.js" */

const RETRY_MS = 5000;

const state = {
  /** @type {Membership | null} */
  team: null,
  name: "",
  loaded: false,
  outdated: false,
};

/** The name, the team or its key has changed, or they have been read from the store. */
export const membershipChanged = signal();
/** False for a moment after a start, while `deskName` and `teamSecret` are still empty. */
export const membershipLoaded = () => state.loaded;
/** Another tab has had the desk since the membership was read, and may have changed the key. */
export const membershipOutdated = () => state.outdated;
export const membership = () => state.team;
export const deskName = () => state.name;
/** Null if this desk is in no team. */
export const teamSecret = () => state.team?.secret ?? null;
/** A browser has WebCrypto only on HTTPS, on localhost and in a file on disk. */
export const canEncrypt = () => Boolean(crypto.subtle);

/**
 * @param {any} value
 * @returns {value is TeamSecret}
 */
export const isTeamSecret = (value) =>
  typeof value?.id === "string" &&
  typeof value.key === "string" &&
  /^[0-9a-f]{24}:[0-9a-f]{64}$/.test(`${value.id}:${value.key}`) &&
  value.demonstration === demonstration;

async function loadMembership() {
  const before = { ...state };
  const [team, name] = await Promise.all(["team", "desk_name"].map((setting) => readSetting(setting, LONG_TIMEOUT_MS)));
  const isValid = isTeamSecret(team?.secret) && Array.isArray(team.desks) && Number.isFinite(team.offset);
  // What a person has changed meanwhile stands.
  if (state.team === before.team) state.team = isValid ? team : null;
  if (state.name === before.name) state.name = typeof name === "string" ? name : "";
  [state.loaded, state.outdated] = [true, inOtherTab()];
  membershipChanged.emit();
}

/** @param {string} name */
export function setDeskName(name) {
  state.name = nameFrom(name);
  saveSetting("desk_name", state.name);
  membershipChanged.emit();
}

/** @param {Membership | null} team */
export function setMembership(team) {
  const [before, leftOut] = [teamSecret(), state.team?.leftOut];
  state.team = team;
  saveSetting("team", team);
  if (teamSecret()?.key !== before?.key || team?.leftOut?.generation !== leftOut?.generation) membershipChanged.emit();
}

/** @param {Partial<Membership>} changes */
export function updateMembership(changes) {
  if (state.team) setMembership({ ...state.team, ...changes });
}

async function load() {
  try {
    await loadMembership();
  } catch {
    setTimeout(load, RETRY_MS); // The journal reports a store that does not work.
  }
}

export function watchMembership() {
  statusChanged.on(() => {
    state.outdated ||= inOtherTab();
  });
  deskTakenOver.on(load);
  load();
}
