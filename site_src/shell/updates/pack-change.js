// Says when another version of the app has changed the desk's pack, until a person has read that or chosen a pack.
import { choice } from "../call/session.js";
import { demonstration, preference, site } from "../site/config.js";
import { readRows } from "../storage/store.js";
import { LONG_TIMEOUT_MS, withTimeout } from "../storage/timeout.js";
import { onDo, one, setText } from "../ui/dom.js";
import { say } from "../ui/messages.js";
import { onScreen, screen } from "../ui/screen.js";
import { deviceStorage } from "../util/web-storage.js";
import { packTitle } from "./pack-title.js";

/** @typedef {{id: string, title: Record<string, string>}} Named */

/** The pack that the desk is known to be on. The preference will not do: a desk on the site's first pack has none. */
const KEY = demonstration ? "shirei.demo.pack-known" : "shirei.pack-known";

/** @type {{change: {before: Named, now: Named} | null, settled: boolean}} */
const state = { change: null, settled: false };

/** @param {string | null} id */
const offered = (id) => site.packs.find((pack) => pack.id === id);

/** @returns {Promise<{id: string, hash?: string} | undefined>} */
async function packBefore() {
  const known = deviceStorage.parsed(KEY);
  if (typeof known?.id === "string") return known;
  // Release 1 kept no note of it.
  const [last] = (await withTimeout(readRows(1), LONG_TIMEOUT_MS)).sort((a, b) => b.opened - a.opened);
  const id = preference("pack") ?? last?.pack;
  return id && !offered(id) ? { id, hash: last?.pack === id ? last.hash : undefined } : undefined;
}

function paint() {
  const { change } = state;
  one("#pack-change").hidden = !change;
  if (!change) return;
  const [before, now] = [change.before, change.now].map(({ id, title }) => title[screen.language] ?? id);
  setText(one("#pack-change span"), say("pack_changed", { before, now }));
}

/** @param {string} id */
function settle(id) {
  deviceStorage.set(KEY, JSON.stringify({ id, hash: offered(id)?.hash }));
  Object.assign(state, { change: null, settled: true });
  paint();
}

/** @type {(pack: {id: string, hash?: string}) => Promise<Named>} */
const named = async ({ id, hash }) => ({ id, title: await packTitle(offered(id)?.hash ?? hash ?? "") });

async function check() {
  if (offered(new URLSearchParams(location.search).get("pack"))) return; // The address chooses it.
  const [before, id] = [await packBefore(), choice().pack];
  if (state.settled) return;
  if (!before || before.id === id) return settle(id);
  const change = { before: await named(before), now: await named({ id }) };
  if (!state.settled) state.change = change;
  paint();
}

export function watchPackChange() {
  onScreen(paint);
  onDo("pack-change-read", () => settle(choice().pack));
  onDo("pack", ({ dataset }) => settle(dataset.pack ?? choice().pack));
  check().catch(() => {}); // It is asked again at the next start.
}
