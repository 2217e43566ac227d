// The ledger on its way between desks: in an HQ file, and to linked desks. trust.js decides what gets in.

import { task } from "../engine/background-worker.js";
import { builtPacks, site } from "../site/config.js";
import { keyInForce, vouchedPart } from "../storage/ledger-rules.js";
import { LEDGER } from "../storage/live-rules.js";
import { deskNames } from "../team/names.js";
import { sharedTexts, shareText } from "../team/sharing.js";
import { linkingChanged } from "../team/worker.js";
import { HOUR_MS } from "../util/time.js";
import { fingerprint } from "./signing.js";
import { changeKnown, readKnown } from "./store.js";
import { admit, Refusal, revisionInUse, waitingRevision } from "./trust.js";
import { causeOf, loadWords, revisionName, words } from "./words.js";

/** @import { Offered } from "../engine/messages.js" */
/** @import { Known } from "./trust.js" */

/** The team keeps a text for two days. */
const SHARE_AGAIN_MS = 24 * HOUR_MS;

const shared = { text: "", time: 0 };
linkingChanged.on(() => Object.assign(shared, { text: "" }));

export const fromTeam = {
  /** @type {Offered | null} A ledger that this desk, having no key, takes only when a person says so. */
  offered: null,
  /** @type {{desk: string, error: unknown}[]} */
  refused: [],
};

/** @type {typeof admit} */
async function checked(known, offered) {
  if (!crypto.subtle) throw new Refusal("insecure");
  return admit(known, offered);
}

/**
 * What loading an HQ file would do to the rules, the key and the approvals.
 * @param {Offered} offered
 * @returns {Promise<{text: string, warns: boolean}[]>}
 */
export async function previewOffered(offered) {
  await loadWords();
  const known = await readKnown();
  try {
    const after = await checked(known, offered);
    const [key, theirs] = [keyInForce(after.ledger), offered.ledger?.revisions.at(-1)];
    const [waiting, inUse] = [waitingRevision(after, builtPacks), revisionInUse(known.ledger)];
    const lines = [];
    if (key && key.public !== keyInForce(known.ledger)?.public) {
      lines.push({ text: words("file_key", { by: key.by, print: await fingerprint(key) }), warns: false });
    }
    if (theirs) {
      const name = { [waiting?.signature ?? ""]: "newer", [inUse?.signature ?? ""]: "same" }[theirs.signature];
      lines.push({ text: words(`file_${name ?? "older"}`, { revision: revisionName(theirs) }), warns: !name });
    }
    return after.leftOut > 0 ? [...lines, { text: words("file_left_out", { n: after.leftOut }), warns: true }] : lines;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return [{ text: `${causeOf(error)} ${words("file_refused")}`, warns: true }];
  }
}

/**
 * Stores what the key vouches for, together with a file's local data.
 * @param {Offered} offered
 * @param {Map<string, unknown>} [settings]
 */
export function takeOffered(offered, settings = new Map()) {
  return changeKnown(async (known) => {
    const after = await checked(known, offered).catch((error) => {
      if (error instanceof Refusal) return known; // The preview has said why.
      throw error;
    });
    return { ...after, settings };
  });
}

/** @param {Known} known An HQ file with nothing else in it. */
const asText = ({ ledger, approvals }) =>
  JSON.stringify({ shirei_hq: site.localFormat, approvals, ledger: vouchedPart(ledger) });

/**
 * @param {string} text
 * @param {Known} known
 * @returns {Promise<Offered | null>} Null if it has nothing new, which is found out without starting Python.
 */
async function news(text, known) {
  const after = await checked(known, JSON.parse(text));
  return asText(after) === asText(known) ? null : task("ledger", {}, new TextEncoder().encode(text));
}

/** Takes in what the linked desks have under this desk's key, and tells them what this desk has. */
export async function exchangeWithTeam() {
  /** @type {typeof fromTeam} */
  const found = { offered: null, refused: [] };
  for (const { device, text } of sharedTexts(LEDGER)) {
    try {
      const known = await readKnown();
      const offered = await news(text, known);
      const given = known.ledger.dropped.some((each) => each.public === offered?.ledger?.keys.at(-1)?.public);
      if (offered && keyInForce(known.ledger)) await changeKnown((now) => admit(now, offered));
      else if (offered && !given) found.offered = offered;
    } catch (error) {
      found.refused.push({ desk: deskNames().get(device) ?? "", error });
    }
  }
  Object.assign(fromTeam, found);
  const known = await readKnown();
  const text = asText(known);
  const due = text !== shared.text || Date.now() - shared.time > SHARE_AGAIN_MS;
  if (due && keyInForce(known.ledger) && shareText(LEDGER, text)) Object.assign(shared, { text, time: Date.now() });
}
