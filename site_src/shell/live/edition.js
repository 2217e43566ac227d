// Makes a revision's edition: every file of the site that its rules change, rendered by the code that the build uses.

import { proveDraft } from "../rules/check.js";
import { askRules } from "../rules/client.js";
import { builtPacks, site } from "../site/config.js";
import { builtSourceOf } from "../site/files.js";
import { open } from "../site/unpack.js";
import { screen } from "../ui/screen.js";
import { toBase64 } from "../util/base64.js";
import { Refusal } from "./trust.js";

/** @import { Edition, Revision } from "../model/ledger.js" */
/** @import { Compiled, Draft } from "../rules/messages.js" */
/** @import { Approval, Site } from "../site/config.js" */
/** @typedef {(stage: "prove" | "render", done: number) => void} OnProgress */

/** @param {Compiled} compiled Gives the packs that differ from the site's. */
export const changedPacks = ({ packs }) =>
  packs.filter((pack) => !builtPacks.some(({ hash, clinical }) => hash === pack.hash && clinical === pack.clinical));

/**
 * Rejects unless the draft compiles and passes the proof on this device, whoever has proved it before.
 * @param {Draft} draft
 * @param {OnProgress} onProgress
 */
export async function proved(draft, onProgress) {
  const checked = await proveDraft(draft, ({ done }) => onProgress("prove", done));
  if (checked.proved) return checked;
  const [first] = [...checked.problems, ...checked.changed.flatMap(({ failures }) => failures)];
  throw new Refusal("unproved", { cause: first?.words[screen.language] ?? "" });
}

/** @param {string} text */
async function packed(text) {
  const stream = new Response(text).body?.pipeThrough(new CompressionStream("gzip"));
  return toBase64(new Uint8Array(await new Response(stream).arrayBuffer()));
}

/**
 * @param {Revision} revision
 * @param {Site["packs"]} packs Those that it changes.
 * @param {Approval[]} approvals
 * @param {OnProgress} onProgress
 * @returns {Promise<Edition>}
 */
export async function makeEdition({ draft, signature }, packs, approvals, onProgress) {
  const request = { draft: JSON.parse(draft), packs: packs.map(({ id }) => id), approvals };
  const { whole, patches } = await askRules("edition", request, ({ done }) => onProgress("render", done));
  /** @type {Edition["files"]} */
  const files = {};
  for (const [name, text] of Object.entries(whole)) files[name] = await packed(text);
  for (const [name, patch] of Object.entries(patches)) {
    const built = await (await open(await builtSourceOf(name))).json();
    files[name] = await packed(JSON.stringify({ ...built, ...patch }));
  }
  return { build: site.build, signature, draft, packs, files };
}
