// What may be said about the ambulance while the engine is not running. engine/shirei/_desk/help.py has the whole rule.
// This knows only the call's own ticks, so wherever units or other calls come into it, it claims nothing.

/**
 * @param {object} known
 * @param {string[]} known.types The types of the call's events.
 * @param {string[]} known.ticked The codes and actions that are ticked.
 * @param {string[]} known.ambulanceItems Those that stand for an ambulance.
 * @param {boolean} known.joinedTo Another call is joined to this one.
 * @param {boolean} known.hasUnits
 * @returns {"coming" | "unsent" | "unknown"}
 */
export function helpState({ types, ticked, ambulanceItems, joinedTo, hasUnits }) {
  if (joinedTo || types.some((type) => ["unit_sent", "joined", "finished", "classified"].includes(type))) {
    return "unknown";
  }
  if (ticked.length === 0) return "unsent";
  return !hasUnits && ticked.some((item) => ambulanceItems.includes(item)) ? "coming" : "unknown";
}
