// How many downgrades a comparison found.

/**
 * @param {Pick<import("../rules/messages.js").Checked, "proved" | "changed">} checked
 * @returns {{kinds: number, calls: number} | null} The kinds of call that get less, and how many of this desk's past
 *   calls would have. Null unless every pack was compared, since none found must never stand for none looked for.
 */
export function downgradesIn({ proved, changed }) {
  if (!proved || changed.some(({ diff }) => !diff)) return null;
  const sections = changed.flatMap(({ diff }) => diff?.sections ?? []).filter(({ direction }) => direction === "down");
  return {
    kinds: sections.reduce((sum, { kinds }) => sum + kinds, 0),
    calls: changed.reduce((sum, { past }) => sum + (past?.down ?? 0), 0),
  };
}
