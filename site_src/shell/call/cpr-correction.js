// Corrects a mistaken "pushing". It takes two taps in two places, so that no slip of the finger stops the CPR clock.
import { onDo, one } from "../ui/dom.js";
import { onScreen } from "../ui/screen.js";

const correction = {
  /** @type {number | null | undefined} The start time that the button would withdraw. Undefined in new markup. */
  since: undefined,
  unfolded: false,
};

/** @param {boolean} unfolded */
function unfold(unfolded) {
  correction.unfolded = unfolded;
  one("#began-correction").hidden = !unfolded;
  one("[data-do=correct-began]").setAttribute("aria-expanded", String(unfolded));
  if (unfolded) one("#began-correction").scrollIntoView({ block: "nearest" });
}

/** @param {number | null} since When the compressions on the clock began. */
export function offerCorrection(since) {
  if (since === correction.since) return;
  correction.since = since;
  one("[data-tap=began_corrected]").dataset.with = JSON.stringify({ since });
  one("[data-do=correct-began]").hidden = since === null;
  unfold(false);
}

export function watchCorrection() {
  onScreen(() => Object.assign(correction, { since: undefined, unfolded: false }));
  onDo("correct-began", () => unfold(!correction.unfolded));
}
