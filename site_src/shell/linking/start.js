// All that a desk in no team runs of linking. The rest is loaded once it is in one, or a person opens the team's sheet.
import { paintHeld } from "../board/held.js";
import { site } from "../site/config.js";
import { membership, membershipChanged, watchMembership } from "../team/membership.js";
import { keepOwnTag } from "../team/names.js";
import { teamStatus } from "../team/presence.js";
import { messageOf, notice, one, root } from "../ui/dom.js";
import { onSheet } from "../ui/sheets.js";

const RETRY_MS = 5000;

const state = { asked: false };

async function load() {
  const linking = await import("./main.js").catch((error) => {
    notice("pair_cannot_link", messageOf(error));
    one("#pair-lamp").hidden = teamStatus().state === "alone"; // It opens the sheet that says why.
    setTimeout(load, RETRY_MS);
  });
  linking?.startLinking();
}

function loadOnce() {
  if (!state.asked) load();
  state.asked = true;
}

export function watchLinking() {
  if (site.hub) root.dataset.hub = "unused";
  membershipChanged.on(() => {
    root.dataset.team = teamStatus().state;
    keepOwnTag();
    paintHeld();
    if (membership()) loadOnce();
  });
  onSheet("team", loadOnce);
  if (new URLSearchParams(location.search).has("team")) loadOnce();
  watchMembership();
}
