// Corrects a mistaken "pushing". It takes two taps in two places, so that no slip of the finger stops the CPR clock.
import { onDo, one } from "../ui/dom.js";

/** @param {boolean} open */
function unfold(open) {
  one("#began-correction").hidden = !open;
  one("[data-do=correct-began]").setAttribute("aria-expanded", String(open));
  if (open) one("#began-correction").scrollIntoView({ block: "nearest" });
}

/** @param {number | null} since When the compressions on the clock began. */
export function offerCorrection(since) {
  const [button, data] = [one("[data-tap=began_corrected]"), JSON.stringify({ since })];
  if (button.dataset.with === data) return;
  button.dataset.with = data;
  one("[data-do=correct-began]").hidden = since === null;
  unfold(false);
}

export function watchCorrection() {
  onDo("correct-began", (button) => unfold(button.getAttribute("aria-expanded") !== "true"));
}
