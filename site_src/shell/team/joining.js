// What a pairing does to the membership of the desk that gives the key, and of the desk that takes it.
import { firstTag, initialsOf, isTag, nextTag } from "../model/desk-tags.js";
import { afterPairing, generationOf } from "../replica/key-history.js";
import { demonstration } from "../site/config.js";
import { journal } from "../storage/journal.js";
import { newTeamKey, uniqueId } from "../util/ids.js";
import { isTeamSecret, membership, setMembership, teamSecret } from "./membership.js";

/** @import { Admission, Membership } from "../model/team.js" */

/** @param {unknown} admission Whether this desk can take it. The demonstration and a live desk cannot take each other's. */
export function isAdmission(admission) {
  const { secret, generation, giver, tag } = Object(admission);
  const isTagged = isTag(tag) || secret?.id === teamSecret()?.id;
  return isTeamSecret(secret) && Number.isSafeInteger(generation) && typeof giver === "string" && isTagged;
}

/** @param {Admission} admission It replaces any other team. This desk's recent calls then go to the new one. */
export function joinTeam({ secret, generation, giver, tag }) {
  const held = membership();
  if (secret.key === held?.secret.key) return;
  const team = held?.secret.id === secret.id ? held : { secret, desks: [], offset: 0, tag };
  setMembership({
    ...team,
    ...(generation > 0 ? afterPairing(team, { key: secret.key, generation, giver }) : { secret }),
  });
}

/** @returns {Membership} */
function newTeam() {
  const id = uniqueId();
  return { secret: { id, key: newTeamKey(), demonstration }, desks: [], offset: 0, tag: firstTag(id) };
}

/**
 * Lets another desk in, to a team that is begun if there is none.
 * @param {boolean} isMember It is in this team already, and keeps its tag.
 * @returns {Promise<Admission>} It must be handed over encrypted.
 */
export async function admitDesk(isMember) {
  const [team, giver] = [membership() ?? newTeam(), journal.deviceId()];
  const admitted = (team.admitted ?? 0) + Number(!isMember);
  setMembership({ ...team, admitted });
  await journal.flushed(); // Or a crash could have this desk give the same tag again.
  const tag = isMember ? "" : nextTag(team.tag ?? initialsOf(giver), admitted);
  return { secret: team.secret, generation: generationOf(team), giver, tag };
}
