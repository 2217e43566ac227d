// This desk's name, and the team that it belongs to. Both are stored, and neither needs a link.
import { firstTag, initialsOf, isTag, nextTag } from "../model/desk-tags.js";
import { afterPairing, generationOf } from "../replica/key-history.js";
import { demonstration } from "../site/config.js";
import { journal, saveSetting } from "../storage/journal.js";
import { readSetting } from "../storage/store.js";
import { newTeamKey, uniqueId } from "../util/ids.js";
import { signal } from "../util/signal.js";

/** @import { Admission, Membership, TeamSecret } from "../model/team.js" */

const READ_MS = 20000;
const MOST_NAME_CHARACTERS = 40;

const state = {
  /** @type {Membership | null} */
  team: null,
  name: "",
  loaded: false,
};

/** The name, the team or its key has changed, or they have been read from the store. */
export const membershipChanged = signal();
/** False for a moment after a start, while `deskName` and `teamSecret` are still empty. */
export const membershipLoaded = () => state.loaded;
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
const isTeamSecret = (value) =>
  typeof value?.id === "string" &&
  typeof value.key === "string" &&
  /^[0-9a-f]{24}:[0-9a-f]{64}$/.test(`${value.id}:${value.key}`) &&
  value.demonstration === demonstration;

export async function loadMembership() {
  const before = { ...state };
  const [team, name] = await Promise.all(["team", "desk_name"].map((setting) => readSetting(setting, READ_MS)));
  const isValid = isTeamSecret(team?.secret) && Array.isArray(team.desks) && Number.isFinite(team.offset);
  // What a person has changed meanwhile stands.
  if (state.team === before.team) state.team = isValid ? team : null;
  if (state.name === before.name) state.name = typeof name === "string" ? name : "";
  state.loaded = true;
  membershipChanged.emit();
}

/** @param {string} name */
export function setDeskName(name) {
  state.name = [...name.trim()].slice(0, MOST_NAME_CHARACTERS).join("");
  saveSetting("desk_name", state.name);
  membershipChanged.emit();
}

/** @param {Membership | null} team */
export function setMembership(team) {
  const before = teamSecret();
  state.team = team;
  saveSetting("team", team);
  if (teamSecret()?.key !== before?.key) membershipChanged.emit();
}

/** @param {Partial<Membership>} changes */
export function updateMembership(changes) {
  if (state.team) setMembership({ ...state.team, ...changes });
}

/** @param {unknown} admission Whether this desk can take it. The demonstration and a live desk cannot take each other's. */
export function isAdmission(admission) {
  const { secret, generation, giver, tag } = Object(admission);
  const isTagged = isTag(tag) || secret?.id === state.team?.secret.id;
  return isTeamSecret(secret) && Number.isSafeInteger(generation) && typeof giver === "string" && isTagged;
}

/** @param {Admission} admission It replaces any other team. This desk's recent calls then go to the new one. */
export function joinTeam({ secret, generation, giver, tag }) {
  if (secret.key === teamSecret()?.key) return;
  const team = state.team?.secret.id === secret.id ? state.team : { secret, desks: [], offset: 0, tag };
  setMembership({
    ...team,
    ...(generation > 0 ? afterPairing(team, { key: secret.key, generation, giver }) : { secret }),
  });
}

/**
 * Lets another desk in, to a team that is begun if there is none.
 * @param {boolean} isMember It is in this team already, and keeps its tag.
 * @returns {Promise<Admission>} It must be handed over encrypted.
 */
export async function admitDesk(isMember) {
  const [id, giver] = [uniqueId(), journal.deviceId()];
  const team = state.team ?? {
    secret: { id, key: newTeamKey(), demonstration },
    desks: [],
    offset: 0,
    tag: firstTag(id),
  };
  const admitted = (team.admitted ?? 0) + Number(!isMember);
  setMembership({ ...team, admitted });
  await journal.flushed(); // Or a crash could have this desk give the same tag again.
  const tag = isMember ? "" : nextTag(team.tag ?? initialsOf(giver), admitted);
  return { secret: team.secret, generation: generationOf(team), giver, tag };
}
