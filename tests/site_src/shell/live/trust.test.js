// What desks sign, take and refuse, with real keys.
import assert from "node:assert/strict";
import { test } from "node:test";
import { reasonsBetween } from "../../../../site_src/shell/live/reasons.js";
import { unlock } from "../../../../site_src/shell/live/signing.js";
import {
  admit,
  givesWayTo,
  Refusal,
  revisionInUse,
  waitingRevision,
  withLive,
  withNewKey,
  withNewRevision,
  withoutKey,
} from "../../../../site_src/shell/live/trust.js";
import { approvalStatus, mergeApprovals } from "../../../../site_src/shell/storage/approval-rules.js";
import { byRank, keyInForce, vouchedPart, withBuilt } from "../../../../site_src/shell/storage/ledger-rules.js";
import { seeded } from "../seeded.js";

const BUILT = [{ id: "pack", clinical: "built" }];
const AT = "2027-04-01T09:30:00+09:00";
const NOTHING = { keys: [], revisions: [] };

const blank = (approvals = []) => ({ ledger: withBuilt(undefined, NOTHING), approvals });
const fileOf = ({ ledger, approvals }) => structuredClone({ ledger: vouchedPart(ledger), approvals });
const packsOf = ({ clinical }) => [{ id: "pack", clinical: clinical.pack }];
const unsigned = (hash) => ({ pack: "pack", hash, by: "anyone", at: AT });
const stateOf = ({ approvals }, clinical) => approvalStatus(approvals, { id: "pack", clinical }).state;
const enrol = (desk, by, previous) => withNewKey(desk, { by, at: AT, passphrase: "ｐａｓｓ", iterations: 1 }, previous);

async function revise(desk, sign, content, at = AT) {
  const given = { by: "MC", at, clinical: { pack: content }, draft: content };
  const made = await withNewRevision(desk, given, packsOf(given), sign);
  return withLive(made, made.revision, packsOf(given), 0);
}

function takeWaiting(desk) {
  const waiting = waitingRevision(desk, BUILT);
  return waiting ? withLive(desk, waiting, packsOf(waiting), 0) : desk;
}

function withdraw(desk, hash) {
  const withdrawn = desk.approvals.filter((each) => each.hash === hash).map((each) => ({ ...each, withdrawn: AT }));
  return { ...desk, approvals: mergeApprovals([...desk.approvals, ...withdrawn]) };
}

test("only the passphrase, in either width, unlocks the key", async () => {
  const key = keyInForce((await enrol(blank(), "MC")).ledger);
  assert.equal(await unlock(key, "pas"), null);
  assert.ok(await unlock(key, "pass"));
});

test("unsigned approvals from before the key stay valid everywhere, and later ones are left out", async () => {
  const keyed = await enrol(blank([unsigned("old")]), "MC");
  const other = await admit(blank(), { ...fileOf(keyed), approvals: [unsigned("old"), unsigned("new")] });
  assert.deepEqual([stateOf(other, "old"), stateOf(other, "new"), other.leftOut], ["approved", "changed", 1]);
  const withdrawal = { ...unsigned("old"), withdrawn: AT, signature: "forged" };
  assert.deepEqual((await admit(other, { approvals: [withdrawal] })).approvals, [
    { ...unsigned("old"), withdrawn: AT },
  ]);
});

test("a change to any part of a key or a revision is refused", async () => {
  const keyed = await enrol(blank(), "MC");
  const desk = await revise(keyed, keyed.sign, "first");
  const changed = (value) => (Array.isArray(value) ? ["0"] : typeof value === "object" ? { pack: "x" } : value + 1);
  for (const part of ["keys", "revisions"]) {
    for (const name of Object.keys(desk.ledger[part][0])) {
      const file = fileOf(desk);
      file.ledger[part][0][name] = changed(file.ledger[part][0][name]);
      await assert.rejects(admit(blank(), file), { message: "altered" }, `${part} ${name}`);
    }
  }
});

test("a new key is followed if the old one signed it, and else only by a desk that has given the old one up", async () => {
  const first = await enrol(blank(), "first");
  const desk = await revise(first, first.sign, "one");
  const handedOver = await enrol(desk, "second", first.sign);
  assert.equal(keyInForce((await admit(desk, fileOf(handedOver))).ledger).by, "second");
  const lost = { ...desk, ledger: withoutKey(desk.ledger, AT) };
  const replaced = await enrol(lost, "third");
  await assert.rejects(admit(desk, fileOf(replaced)), { message: "other_key" });
  for (const taker of [lost, blank()]) {
    const { ledger } = takeWaiting(await admit(taker, fileOf(replaced)));
    assert.deepEqual([keyInForce(ledger).by, revisionInUse(ledger).draft], ["third", "one"]);
  }
});

test("what a stolen key signed gives way to the rules of the key that replaced it", async () => {
  const first = await enrol(blank(), "first");
  const desk = await revise(first, first.sign, "one");
  const robbed = await revise(await revise(desk, first.sign, "thief's"), first.sign, "thief's too");
  const second = await enrol(desk, "second", first.sign);
  const healed = takeWaiting(await admit(robbed, fileOf(second)));
  assert.equal(revisionInUse(healed.ledger).draft, "one");
  assert.equal(waitingRevision(await admit(healed, fileOf(robbed)), BUILT), undefined);
  assert.equal((await admit(blank(), fileOf(healed))).ledger.revisions.length, 1);
});

test("a site's own revision replaces only an older one, and only under the desk's key", async () => {
  const [keyed, stranger] = [await enrol(blank(), "MC"), await enrol(blank(), "stranger")];
  const one = await revise(keyed, keyed.sign, "one");
  const two = await revise(one, keyed.sign, "two");
  const foreign = await revise(await revise(stranger, stranger.sign, "x"), stranger.sign, "y");
  const replaces = (desk, site) => {
    const ledger = withBuilt(desk.ledger, vouchedPart(site.ledger));
    const { draft } = site.ledger.revisions.at(-1);
    const built = ledger.revisions.find((each) => each.draft === draft);
    return givesWayTo(ledger, built);
  };
  const found = [replaces(blank(), two), replaces(one, two), replaces(two, one), replaces(one, foreign)];
  assert.deepEqual(found, [true, true, false, false]);
});

test("rules go live only with the very content that was approved, and only while they are the newest", async () => {
  const keyed = await enrol(blank(), "MC");
  const one = await revise(keyed, keyed.sign, "one");
  const [first] = one.ledger.revisions;
  const goLive = (desk, clinical) => () => withLive(desk, first, [{ id: "pack", clinical }], 0);
  assert.throws(goLive(one, "one, after an update"), { message: "other_content" });
  assert.throws(goLive(withdraw(one, "one"), "one"), { message: "withdrawn" });
  assert.throws(goLive(await revise(one, keyed.sign, "two"), "one"), { message: "older" });
});

test("in any order of events, a desk with the key runs only signed, standing and newer rules", async () => {
  const seen = new Set();
  for (let seed = 1; seed <= 25; seed++) {
    const { pick } = seeded(seed * 7919);
    const [director, forger] = [await enrol(blank(), "MC"), await enrol(blank(), "MC")];
    const signers = new Map([[keyInForce(director.ledger).public, director.sign]]);
    const desks = await Promise.all([0, 1, 2].map(() => admit(blank(), fileOf(director))));
    const files = [fileOf(director)];
    const signerOf = (desk) => signers.get(keyInForce(desk.ledger).public);
    const load = (desk, file) =>
      admit(desk, file).catch((error) => {
        if (!(error instanceof Refusal)) throw error;
        seen.add(error.message);
        return desk;
      });
    const moves = {
      // Clocks disagree, and go backwards.
      revise: (desk, step) =>
        revise(desk, signerOf(desk), `signed ${step}`, AT.replace("09:30", pick(["01:00", "23:00"]))),
      withdraw: (desk) => withdraw(desk, desk.ledger.revisions.at(-1)?.draft),
      save: (desk) => files.push(fileOf(desk)) && desk,
      load: (desk) => load(desk, pick(files)),
      link: (desk) => load(desk, fileOf(pick(desks))),
      take: takeWaiting,
      async forge(desk) {
        const file = fileOf(await revise(pick(desks), forger.sign, "forged"));
        const keys = pick([file.ledger.keys, [...file.ledger.keys, ...forger.ledger.keys], forger.ledger.keys, []]);
        const revisions = file.ledger.revisions.slice(-1);
        return load(desk, {
          ledger: pick([{ keys, revisions }, null]),
          approvals: [...file.approvals, unsigned("forged")],
        });
      },
      async rekey(desk) {
        if (desk !== desks[0]) return desk; // Two new keys at once are a fork, which people must settle.
        const made = await enrol(desk, "MC", signerOf(desk));
        signers.set(keyInForce(made.ledger).public, made.sign);
        return made;
      },
    };
    const choices = [...Object.keys(moves), "revise", "link", "link", "take", "take"];
    for (let step = 0; step < 40; step++) {
      const [at, move] = [pick([0, 1, 2]), pick(choices)];
      const before = desks[at];
      desks[at] = await moves[move](before, step);
      const [was, now] = [before, desks[at]].map(({ ledger }) => revisionInUse(ledger));
      const where = `seed ${seed}, step ${step}, ${move}`;
      assert.doesNotMatch(JSON.stringify(desks[at]), /forged/, where);
      for (const each of before.approvals.filter(({ withdrawn }) => withdrawn)) {
        assert.notEqual(stateOf(desks[at], each.hash), "approved", where);
      }
      if (was?.signature === now?.signature) continue;
      seen.add(move);
      assert.equal(stateOf(desks[at], now.draft), "approved", where);
      assert.ok(!was || byRank(was, now) < 0 || before.ledger.disowned.includes(was.signature), where);
    }
    // Once they have met, one more revision puts every desk on the same rules.
    for (const from of [0, 1, 2]) for (const to of [0, 1, 2]) desks[to] = await admit(desks[to], fileOf(desks[from]));
    const last = fileOf(await revise(desks[1], signerOf(desks[1]), "last"));
    for (const desk of desks) assert.equal(revisionInUse(takeWaiting(await admit(desk, last)).ledger).draft, "last");
  }
  assert.deepEqual([...seen].sort(), ["altered", "other_key", "revise", "take"]);
});

test("a revision is described by the reasons that it adds and drops", () => {
  const draft = (changes, value) => ({ changes: { pack: { changes } }, options: { pack: { n: { value, why: "n" } } } });
  const [kept, gone] = [{ why: "kept" }, { why: { ja: "消す", en: "gone" } }];
  const found = reasonsBetween(draft([kept, gone], 1), draft([kept], 2), "en");
  assert.deepEqual(found, { added: ["n"], dropped: ["gone"] });
});
