// Decides what a tap does when the screen has changed under the finger. Pure functions.

/**
 * @typedef {object} Aim What is known when the finger lifts. A meaning is all that a button would do, and to which call.
 * @property {string | null} pressed The meaning of the button that the finger went down on, at that moment.
 * @property {string | null} pressedNow Its meaning now. Null if it has left the screen.
 * @property {boolean} moved Whether it is no longer where it was.
 * @property {string | null} hit The meaning of the button that is under the finger now.
 * @property {boolean} pressedUnseen The finger was already down when `pressed` came there: the page was too busy to say.
 * @property {boolean} hitUnseen The same of `hit`.
 */

/**
 * @param {Aim} aim
 * @returns {"hit" | "pressed" | "nothing"} What the tap is to act on.
 */
export function targetOf({ pressed, pressedNow, moved, hit, pressedUnseen, hitUnseen }) {
  if (pressed === null) return hit !== null && hitUnseen ? "nothing" : "hit";
  if (pressedUnseen) return "nothing";
  if (hit === pressed) return "hit";
  if (pressedNow !== pressed) return "nothing";
  if (moved) return "pressed";
  return hitUnseen ? "nothing" : "hit"; // The finger slid off, or the browser chose a neighbour.
}
