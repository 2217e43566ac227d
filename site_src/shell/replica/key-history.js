// Decides which key a desk uses, so that desks which changed it at the same time agree. Pure.
//
// A key has a version vector: how many changes each device has made. A desk that one of those changes left out is never
// given that key. So when neither of two keys includes the other's changes, neither is safe, and a third is made.
import { newTeamKey } from "../util/ids.js";

/** @import { KeyHistory, Membership } from "../model/team.js" */
/** @typedef {KeyHistory["changes"]} Changes */
/** @typedef {{key: string, changes: Changes, holders: string[]}} KeyOffer Another desk's key, and who may have it. */

/** @type {KeyHistory} */
const UNCHANGED = { changes: {}, holders: [] };

/** @param {Changes} changes */
const total = (changes) => Object.values(changes).reduce((sum, count) => sum + count, 0);

/** @type {(these: Changes, those: Changes) => boolean} */
const includes = (these, those) => Object.entries(those).every(([device, count]) => these[device] >= count);

/** @type {(these: Changes, those: Changes) => Changes} */
const union = (these, those) =>
  Object.fromEntries([...Object.entries(these), ...Object.entries(those)].sort(([, a], [, b]) => a - b));

/** @param {Membership | null} team How often its key has been changed. */
export const generationOf = (team) => team?.history?.paired ?? total(team?.history?.changes ?? {});

/** @type {(team: Membership, offer: KeyOffer) => Partial<Membership>} */
const using = ({ secret, desks }, { key, changes, holders }) => ({
  secret: { ...secret, key },
  history: { changes, holders },
  desks: desks.filter(({ device }) => holders.includes(device)),
});

/**
 * A person has changed the key on this desk.
 * @param {Membership} team
 * @param {string} device This desk's.
 * @param {string[]} keep The other devices that stay.
 */
export function afterChange(team, device, keep) {
  const { changes } = team.history ?? UNCHANGED;
  const counted = { ...changes, [device]: (changes[device] ?? 0) + 1 };
  return using(team, { key: newTeamKey(), changes: counted, holders: [device, ...keep] });
}

/**
 * A pairing has brought a key without its history, which the desks that have it will offer. Until then this desk offers
 * it to nobody. It forgets the desks that it knew, since some may have been shut out, and hears of the rest again.
 * @param {Membership} team
 * @param {{key: string, generation: number, giver: string}} given
 * @returns {Partial<Membership>}
 */
export function afterPairing({ secret, desks, history = UNCHANGED }, { key, generation, giver }) {
  return {
    secret: { ...secret, key },
    history: { changes: history.changes, holders: [...history.holders, giver], paired: generation },
    desks: desks.filter(({ device }) => device === giver),
  };
}

/**
 * @param {Membership} team
 * @param {KeyOffer} offer From one of `team.desks`.
 * @returns {Partial<Membership> | null} Null if it changes nothing.
 */
export function afterOffer(team, offer) {
  const { changes, holders, paired } = team.history ?? UNCHANGED;
  const [isLater, isEarlier] = [includes(offer.changes, changes), includes(changes, offer.changes)];
  if (offer.key === team.secret.key) {
    if (paired === undefined) return null;
    if (isLater) return { history: { changes: offer.changes, holders: offer.holders } };
  } else if (paired !== undefined && total(offer.changes) <= paired) return null;
  else if (isLater && !isEarlier) return using(team, offer);
  // Two desks have each made the third key. Either is safe, so all take the greater.
  else if (isLater && offer.key > team.secret.key) return { secret: { ...team.secret, key: offer.key } };
  else if (isEarlier) return null;
  const both = holders.filter((device) => offer.holders.includes(device));
  return using(team, { key: newTeamKey(), changes: union(changes, offer.changes), holders: both });
}

/**
 * An offer that this desk cannot open may show that the team has gone on without it. Any tablet that was once in the team
 * could have written it, so it is only a reason to tell a person.
 * @param {Membership} team
 * @param {string} device This desk's.
 * @param {Omit<KeyOffer, "key"> & {from: string}} offer
 * @returns {Partial<Membership> | null} Null if it changes nothing.
 */
export function afterClosedOffer(team, device, { from, changes, holders }) {
  const { changes: own, paired } = team.history ?? UNCHANGED;
  const isKnown = paired === undefined ? includes(own, changes) : total(changes) <= paired;
  if (isKnown || holders.includes(device) || team.leftOut?.generation === generationOf(team)) return null;
  return { leftOut: { generation: generationOf(team), by: from } };
}

/**
 * @param {Membership | null} team
 * @param {string[]} present The devices that can be reached now.
 */
export const seemsShutOut = (team, present) =>
  team?.leftOut?.generation === generationOf(team) && !present.includes(team.leftOut.by);

/**
 * @param {Membership} team
 * @returns {KeyOffer | null} Null for a first key, and for one whose history is not known yet.
 */
export function ownOffer({ secret: { key }, history, desks }) {
  if (!history || history.paired !== undefined || total(history.changes) === 0) return null;
  const holders = [...new Set([...history.holders, ...desks.map(({ device }) => device)])];
  return { key, changes: history.changes, holders };
}
