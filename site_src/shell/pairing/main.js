// The team's sheet (docs/team.md), and the lamp that asks for a scan.
import { choice, currentCall } from "../call/session.js";
import { canEncrypt } from "../team/membership.js";
import { otherDesks, teamChanged, teamStatus } from "../team/presence.js";
import { one } from "../ui/dom.js";
import { onScreen, screen } from "../ui/screen.js";
import { isOpen, onSheet, showSheet } from "../ui/sheets.js";
import { paintCodes, watchCodes } from "./codes-panel.js";
import { forgetQuestion, paintDesksPanel, standingOf, watchDesksPanel } from "./desks-panel.js";
import { handshake, routesChanged, watchDirectLinks } from "./direct-links.js";

const state = { askedByAddress: new URLSearchParams(location.search).has("team") };

/** Among desks that are still linked, it is the absent one that asks, if it is running at all. */
const needsScan = () => teamStatus().state === "cut" && otherDesks().some((desk) => standingOf(desk) === "scan");

function paint() {
  const [lamp, isQuiet] = [one("#pair-lamp"), !needsScan()];
  // It can make the top bar taller, and no button may move during a call.
  if (lamp.hidden !== isQuiet && !currentCall()) lamp.hidden = isQuiet;
  if (!isOpen("team")) return;
  one("#pair-insecure").hidden = canEncrypt();
  paintDesksPanel();
  paintCodes();
}

/** The address's language and pack may still be on their way, and would close the sheet. */
function openIfAsked() {
  if (!state.askedByAddress || choice().language !== screen.language || choice().pack !== screen.pack.id) return;
  state.askedByAddress = false;
  if (!currentCall()) showSheet("team");
}

export function watchPairing() {
  watchDirectLinks();
  watchDesksPanel();
  watchCodes();
  for (const each of [routesChanged, teamChanged, handshake.changed]) each.on(paint);
  onSheet("team", () => {
    forgetQuestion();
    if (handshake.stage === "done") handshake.cancel();
    paint();
  });
  onScreen(paint);
  onScreen(openIfAsked);
}
