// Which warnings the lamp and the foot of the board give. Pure.

/**
 * @param {import("../model/team.js").TeamStatus} status
 * @param {{offered: boolean, clock: boolean, differs: boolean}} desks Whether any other desk offers its local data, has
 *   another time, or differs in any other way.
 * @returns {string[]} The most important comes first, and is the lamp's.
 */
export function warningNames({ state, since, shutOut, waiting, refused }, { offered, clock, differs }) {
  /** @type {[string, unknown][]} */
  const checks = [
    ["shut_out", shutOut],
    [state === "cut" ? "cut" : "partly_cut", since !== null],
    ["newer", refused.newer],
    ["waiting", waiting],
    ["clock", clock],
    ["offered", offered],
    ["differs", differs],
  ];
  return checks.flatMap(([name, found]) => (found ? name : []));
}
