// Runs the replica while this desk is in a team and this tab has the desk, and ends a desk's place in the team.
import { afterChange } from "../replica/key-history.js";
import { site } from "../site/config.js";
import { journal } from "../storage/journal.js";
import { hasDesk, statusChanged } from "../storage/status.js";
import { root } from "../ui/dom.js";
import { sleep } from "../util/async.js";
import { watchLinks } from "./links.js";
import {
  canEncrypt,
  membership,
  membershipChanged,
  membershipOutdated,
  setMembership,
  updateMembership,
} from "./membership.js";
import { teamChanged, teamStatus, watchPresence } from "./presence.js";
import { watchSharing } from "./sharing.js";
import { host, startReplica, stopReplica, tell, workerFailed } from "./worker.js";

const RETRY_MS = 5000;
/** How long a farewell is given to go out before the links are closed. */
const FAREWELL_MS = 300;

const state = {
  /** The device and the key that the replica was started with, or empty. */
  started: "",
};

function startOrStop() {
  const [team, device] = [membership(), journal.deviceId()];
  const wanted =
    team && device && hasDesk() && !membershipOutdated() && canEncrypt() ? `${device} ${team.secret.key}` : "";
  if (wanted === state.started) return;
  state.started = wanted;
  if (team && wanted) startReplica({ membership: team, device, eventFormat: site.eventFormat });
  else stopReplica();
}

/** Tells the desks that are present, and forgets the key. The calls stay on this desk. */
export async function leaveTeam() {
  tell("leave");
  await sleep(FAREWELL_MS);
  setMembership(null);
}

/**
 * Changes the team's key, and so shuts out every desk but these. Each is sent the new key, encrypted to itself alone.
 * One that is absent gets it when it next meets a server, or a desk that has it.
 * It is made here and not in the replica, which another desk's change may be replacing at this moment.
 * @param {string[]} keep The devices that stay, apart from this one.
 */
export function changeKey(keep) {
  const team = membership();
  if (team) updateMembership(afterChange(team, journal.deviceId(), keep));
}

/** @param {string} device An absent desk is no longer waited for by any desk. It keeps the key, and can come back. */
export const forgetDesk = (device) => tell("forget", device);

export function watchTeam() {
  watchLinks();
  watchPresence();
  watchSharing();
  host.remember = updateMembership;
  teamChanged.on(() => {
    const { state: now } = teamStatus();
    if (root.dataset.team !== now) root.dataset.team = now;
  });
  membershipChanged.on(startOrStop);
  statusChanged.on(startOrStop);
  workerFailed.on(() =>
    setTimeout(() => {
      state.started = "";
      startOrStop();
    }, RETRY_MS),
  );
}

/** Comes once every listener is in place. The membership may have been read before they were. */
export function startTeam() {
  startOrStop();
  teamChanged.emit();
}
