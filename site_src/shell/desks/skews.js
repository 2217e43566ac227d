// Corrects the running clocks of a call that was begun by another desk's clock.

import { listings } from "../board/calls.js";
import { currentCall } from "../call/session.js";
import { deviceAt, latestSkews } from "../model/skews.js";
import { DATABASE } from "../storage/database.js";
import { otherDesks, teamChanged } from "../team/presence.js";
import { correctClocks } from "../ui/clocks.js";
import { deviceStorage } from "../util/web-storage.js";

const KEY = `${DATABASE}.skews`;

/** @type {{skews: Record<string, number>}} */
const state = { skews: {} };

/** @param {number} since */
function skewOf(since) {
  if (Object.keys(state.skews).length === 0) return 0;
  const onScreen = deviceAt(currentCall()?.events ?? [], since);
  return state.skews[onScreen || (listings.onHold().find((row) => row.timedBy?.[since])?.timedBy?.[since] ?? "")] ?? 0;
}

function noteSkews() {
  if (otherDesks().length === 0) return;
  const skews = latestSkews(state.skews, otherDesks());
  if (JSON.stringify(skews) !== JSON.stringify(state.skews)) deviceStorage.set(KEY, JSON.stringify(skews));
  state.skews = skews;
}

export function watchSkews() {
  state.skews = Object(deviceStorage.parsed(KEY));
  correctClocks(skewOf);
  teamChanged.on(noteSkews);
}
