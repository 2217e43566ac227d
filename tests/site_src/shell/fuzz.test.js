// Whatever the page is given or has stored is read soundly, or is refused.
import assert from "node:assert/strict";
import { test } from "node:test";
import { parseHandover } from "../../../site_src/reference/handover.js";
import { returnCode } from "../../../site_src/reference/job/code.js";
import { expire, NO_JOBS, takeHandover } from "../../../site_src/reference/job/jobs.js";
import { DraftHistory } from "../../../site_src/shell/editor/history.js";
import { parseAge } from "../../../site_src/shell/fallback/patient.js";
import { admit, Refusal } from "../../../site_src/shell/live/trust.js";
import { readCode, writeCode } from "../../../site_src/shell/pairing/code.js";
import { descriptionOf } from "../../../site_src/shell/pairing/sdp.js";
import { applyDelta } from "../../../site_src/shell/site/delta.js";
import { withBuilt } from "../../../site_src/shell/storage/ledger-rules.js";
import { readTime } from "../../../site_src/shell/util/typed-time.js";
import { resolveRequest } from "../../../site_src/workers/version-rules.js";
import { frozen, rounds } from "./damage.js";

const { pairing, crew } = frozen("links-1");
const { ledger, approvals } = frozen("ledger-1");

test("a misread pairing code is refused, or says the same", async () => {
  const faults = new Set();
  for (const damage of rounds(300)) {
    const read = await readCode(damage.text(pairing.text));
    if (typeof read === "string") faults.add(read);
    else assert.deepEqual(read, pairing.says);
  }
  assert.ok(faults.has("damaged") && faults.has("partial"));
});

test("a pairing code with odd contents adds no line to a description", async () => {
  const lines = (endpoint) => descriptionOf("offer", endpoint).sdp.split(/[\r\n]+/).length;
  const kinds = new Set();
  for (const damage of rounds(300)) {
    const { ufrag, pwd, candidates } = pairing.says.endpoint;
    const odd = [{ ufrag: damage.text(ufrag) }, { pwd: damage.text(pwd) }, { candidates: candidates.map(damage.text) }];
    const endpoint = { ...pairing.says.endpoint, ...damage.pick(odd) };
    const read = await readCode(await writeCode({ ...pairing.says, endpoint }));
    kinds.add(typeof read);
    if (read !== "damaged") assert.equal(lines(read.endpoint), lines(pairing.says.endpoint));
  }
  assert.equal(kinds.size, 2);
});

test("a hand-over with odd facts keeps its lines, and makes a job that can be shown and handed back", async () => {
  const [line, facts] = /^#job (.*)$/m.exec(crew.handover);
  const said = { ...JSON.parse(facts), to: ["港病院", "1"], asked: [["港病院", 1, 60, 0]] };
  for (const damage of rounds(300)) {
    const text = crew.handover.replace(line, () => `#job ${JSON.stringify(damage.value(said))}`);
    const read = parseHandover(text);
    assert.deepEqual(read.lines, parseHandover(crew.handover).lines);
    for (const time of [read.facts.received, ...read.facts.answers.map(({ at }) => at)]) {
      assert.ok(!Number.isNaN(new Date(time).getTime()), text);
    }
    const state = takeHandover(damage.pick([NO_JOBS, crew.jobs]), text, { now: crew.now, id: "b", evenIfOlder: true });
    assert.match(await returnCode(expire(state, crew.now).jobs.at(-1), crew.now), /^\$%SHIREIJOB1X[A-Z2-7]+$/);
  }
});

test("a typed time or age is a possible one, or is unreadable", () => {
  const read = new Set();
  for (const damage of rounds(2000)) {
    const typed = damage.text(damage.pick(["2027/12/31 09:05:30", "12月31日9時05分", "090530"]));
    const { time, problem } = readTime(typed, { near: crew.now, now: crew.now });
    assert.ok(problem === "unreadable" ? time === null : time > crew.now === (problem === "future"), typed);
    const age = damage.text(damage.pick(["約1歳6か月", "七十代後半 男性", "seventy-two M"]));
    const { years } = parseAge(age, false, 130);
    assert.ok(years === null || Number.isNaN(years) || (years >= 0 && years <= 130), age);
    read.add(`${time === null} ${years > 0}`);
  }
  assert.equal(read.size, 4);
});

test("a damaged ledger is refused, or gives only what was signed", async () => {
  const known = await admit(
    { ledger: withBuilt(undefined, { keys: [], revisions: [] }), approvals: [] },
    { ledger: { ...ledger, revisions: [] }, approvals: [] },
  );
  const ends = new Set();
  for (const damage of rounds(300)) {
    const after = await admit(known, damage.value({ ledger, approvals })).catch((error) => error);
    ends.add(after.constructor);
    if (after instanceof Error) continue;
    assert.deepEqual(after.ledger.keys, ledger.keys);
    for (const revision of after.ledger.revisions) assert.deepEqual(revision, ledger.revisions[0]);
    for (const approval of after.approvals) assert.deepEqual(approval, approvals[0]);
  }
  assert.ok(ends.has(Object) && ends.has(Refusal));
});

test("a damaged history of drafts loses at most the step that is damaged", () => {
  const draft = JSON.parse(ledger.revisions[0].draft);
  const versions = [null, { changes: {}, options: {} }, draft].map((each) => ({ draft: each, base: null }));
  for (const damage of rounds(300)) {
    const stored = damage.value({ versions, at: 2 });
    const history = new DraftHistory(stored);
    assert.ok(history.now.draft === null || history.now.draft.changes);
    if (Array.isArray(stored?.versions) && stored.versions.length === 3) assert.ok(history.versions.length >= 2);
  }
});

test("a damaged delta or base gives the very file, or none", () => {
  const base = new TextEncoder().encode("one two three");
  const delta = { length: 9, adler32: 0x10e2034b, pieces: [[0, 4], "six", [3, 2]] };
  const whole = applyDelta(base, delta);
  assert.equal(new TextDecoder().decode(whole), "one six t");
  for (const damage of rounds(500)) {
    for (const made of [applyDelta(damage.bytes(base), delta), applyDelta(base, damage.value(delta))]) {
      if (made !== null) assert.deepEqual(made, whole);
    }
  }
});

test("no address is given the files of a version that it does not name", () => {
  const [active, newest] = ["aa", "bb"].map((version) => ({ version, files: { "a/b.html": "" } }));
  const scope = "https://desk.example/shirei/";
  for (const damage of rounds(500)) {
    const address = scope + damage.text("a/b?pack=x&v=bb#top");
    const { named, manifest } = resolveRequest(address, scope, { active }, newest);
    assert.equal(manifest, named ? { aa: active, bb: newest }[named] : active);
  }
});
