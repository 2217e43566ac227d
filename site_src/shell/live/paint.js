// Fills in the sheet (templates/screen/live.html).

import { builtPacks } from "../site/config.js";
import { keyInForce, vouchedPart } from "../storage/ledger-rules.js";
import { running } from "../storage/live-rules.js";
import { all, create, fillList, input, one, setText } from "../ui/dom.js";
import { dateAndTime } from "../util/time.js";
import { changesBlock } from "./changes.js";
import { fromTeam } from "./exchange.js";
import { fingerprint } from "./signing.js";
import { isWithdrawn, revisionInUse } from "./trust.js";
import { causeOf, revisionName, words } from "./words.js";

/** @import { DeskLedger, Revision } from "../model/ledger.js" */
/** @import { Draft } from "../rules/messages.js" */
/** @import { Job } from "./jobs.js" */
/** @import { Known } from "./trust.js" */

/** @type {(revision: Revision | undefined) => Draft} */
export const draftOf = (revision) => (revision ? JSON.parse(revision.draft) : { changes: {}, options: {} });

/**
 * @param {string} selector
 * @param {string[]} lines
 */
export const showLines = (selector, lines) => one(selector).replaceChildren(...lines.map((it) => create("li", {}, it)));

/** @param {number} number */
function restoreButton(number) {
  const button = create("button", { type: "button", className: "quiet" }, words("restore"));
  Object.assign(button.dataset, { do: "rules-restore", at: String(number) });
  return button;
}

/** @param {Known} known Newest first, down to the rules before any revision. */
function historyItems({ ledger, approvals }) {
  const inUse = revisionInUse(ledger);
  const items = ledger.revisions.map((revision, at) => {
    const { signature, restores } = revision;
    const notes = [
      ...(signature === running.signature ? [words("in_use")] : []),
      ...(isWithdrawn(revision, approvals, builtPacks) ? [words("is_withdrawn")] : []),
      ...(ledger.disowned.includes(signature) ? [words("is_disowned")] : []),
      ...(restores === undefined ? [] : [words(restores ? "restores" : "restores_first", { number: restores })]),
      ...ledger.used.flatMap((it) => (it.signature === signature ? words("used", { time: dateAndTime(it.time) }) : [])),
    ];
    const changes = changesBlock({ before: draftOf(ledger.revisions[at - 1]), after: draftOf(revision) });
    const head = [create("b", {}, revisionName(revision)), create("small", {}, notes.join(" · "))];
    const canRestore = inUse && revision !== inUse && revision.number <= inUse.number;
    const item = create("li", {}, create("div", {}, ...head, changes));
    item.dataset.revision = String(revision.number);
    if (canRestore) item.append(restoreButton(at));
    return item;
  });
  const first = create("li", {}, create("b", {}, words("first")), ...(inUse ? [restoreButton(-1)] : []));
  return [...items.reverse(), first];
}

/** @param {DeskLedger} ledger */
async function keyLines({ keys, dropped }) {
  const made = keys.map(async (key, at) => {
    const name = at > 0 && !key.endorsement ? "key_replaced" : "key_made";
    return [key.at, words(name, { by: key.by, print: await fingerprint(key) })];
  });
  const lost = dropped.map(async (each) => [each.at, words("key_dropped", { print: await fingerprint(each) })]);
  const lines = await Promise.all([...made, ...lost]);
  lines.sort(([one], [other]) => Date.parse(other) - Date.parse(one));
  return lines.map(([at, line]) => `${at.slice(0, 10)} · ${line}`);
}

/** @param {Known} known */
export async function paintLedger(known) {
  const { ledger } = known;
  const [key, now] = [keyInForce(ledger), ledger.revisions.find(({ signature }) => signature === running.signature)];
  setText(one("#rules-now"), words("now", { rules: now ? revisionName(now) : words("first") }));
  fillList(one("#rules-history"), known, () => historyItems(known));
  showLines(
    "#rules-refused",
    fromTeam.refused.map(({ desk, error }) => words("desk_refused", { desk, cause: causeOf(error) })),
  );
  for (const part of all("#sheet-rules [data-keyed]")) part.hidden = part.dataset.keyed !== String(Boolean(key));
  if (!crypto.subtle) return setText(one("#rules-key"), words("refused_insecure"));
  setText(one("#rules-key"), key ? words("key", { by: key.by, print: await fingerprint(key) }) : words("no_key"));
  showLines("#rules-keys", await keyLines(ledger));
}

/**
 * @param {Job | null} job
 * @param {DeskLedger} ledger
 */
export function paintJob(job, ledger) {
  one("#rules-job").hidden = !job;
  if (!job) return;
  const { name, values, needs, draft } = job;
  const [key, signs] = [keyInForce(ledger), needs === "sign" || needs === "new key"];
  const fresh = needs === "new key" || (signs && !key);
  const boxes = { by: signs, passphrase: signs && key, fresh, again: fresh, print: needs === "print" };
  for (const [box, shown] of Object.entries(boxes)) one(`#rules-job [data-box=${box}]`).hidden = !shown;
  input("#rules-by").value ||= job.by ?? key?.by ?? "";
  one("#rules-job").dataset.job = name;
  setText(one("#rules-job h3"), words(`job_${name}`, values));
  setText(one("#rules-job-note"), words(`job_${name}_note`, values));
  setText(one("#rules-job [type=submit]"), words(`job_${name}_go`));
  const now = ledger.revisions.find(({ signature }) => signature === running.signature);
  // A new revision also replaces the newest, which this page may not be running.
  const newest = vouchedPart(ledger).revisions.at(-1);
  const other = signs && newest !== now ? newest : undefined;
  fillList(one("#rules-reasons"), [name, draft, other?.signature, Boolean(job.checked)], () => {
    if (!draft) return [];
    const own = changesBlock({ before: draftOf(now), after: draft }, job.checked);
    if (!other) return [own];
    const heading = create("b", {}, words("against", { revision: revisionName(other) }));
    return [own, heading, changesBlock({ before: draftOf(other), after: draft })];
  });
}
