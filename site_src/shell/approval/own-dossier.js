// The dossier of rules that were made in the app, which the rules worker renders.

import { askRules } from "../rules/client.js";
import { knownApprovals } from "../storage/approvals.js";
import { liveDraft } from "../storage/live-rules.js";
import { memoize } from "../util/async.js";

/** @import { Draft } from "../rules/messages.js" */

/** What no rule changes. It is in the built dossier, and empty in the worker's. */
const UNCHANGING = /<div id="unchanging">[\s\S]*?\n<\/div>\n/;

/**
 * @param {{draft: Draft | null, pack: string, live: boolean}} rules
 * @param {string} built The pack's dossier as the site was built, in the screen's language.
 */
export async function ownDossier(rules, built) {
  const own = await askRules("dossier", { ...rules, approvals: knownApprovals() });
  return own.replace(UNCHANGING, () => UNCHANGING.exec(built)?.[0] ?? "");
}

/** @type {(key: string) => Promise<string>} The live rules last as long as the page, so each is made once. */
const made = memoize(async (key) => {
  const [pack, built] = JSON.parse(key);
  return ownDossier({ draft: await liveDraft(), pack, live: true }, built);
});

/** @type {(pack: string, built: string) => Promise<string>} */
export const liveDossier = (pack, built) => made(JSON.stringify([pack, built]));
