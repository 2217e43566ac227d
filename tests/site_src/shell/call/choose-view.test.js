import assert from "node:assert/strict";
import { test } from "node:test";
import { chooseView, isLatest, provisionalRowView, updatesRow } from "../../../../site_src/shell/call/choose-view.js";
import { callWith } from "./calls.js";

const [ENGINE, PRERENDERED, FALLBACK] = ["engine", "prerendered", "fallback"].map((from) => ({ from }));
const fallback = () => FALLBACK;
const ready = { engineReady: true, language: "ja", fallback };
const stopped = { ...ready, engineReady: false };
const rendered = (count, language = "ja") => ({ view: ENGINE, count, language });

const answered = callWith("a", [["answered"]]);

test("the fallback shows the first question, and any call that the engine was not asked about", () => {
  assert.equal(chooseView(null, null, ready), FALLBACK);
  assert.equal(chooseView(answered, null, stopped), FALLBACK);
});

test("the engine's view is shown even if a field has been typed since, but not after another answer", () => {
  const [typed, answeredAgain] = ["noted", "answered"].map((type) => callWith("a", [["answered"], [type]]));
  assert.equal(chooseView(typed, { rendered: rendered(2) }, ready), ENGINE);
  assert.equal(chooseView(answeredAgain, { rendered: rendered(2) }, ready), null);
  assert.ok(isLatest(answeredAgain, rendered(2), "ja"), "it is still kept, for the fallback to continue from");
});

test("a view that is older than the last, or in the other language, is neither shown nor kept", () => {
  const call = { ...callWith("a", [["noted"], ["noted"]]), rendered: rendered(3) };
  for (const stale of [rendered(2), rendered(3, "en")]) {
    assert.equal(chooseView(call, { rendered: stale }, ready), null);
    assert.ok(!isLatest(call, stale, "ja"));
  }
  assert.equal(chooseView(call, { rendered: rendered(3) }, ready), ENGINE);
});

test("a prerendered view is shown only if the engine is there to follow it", () => {
  assert.equal(chooseView(answered, { prerendered: PRERENDERED }, ready), PRERENDERED);
  assert.equal(chooseView(answered, { prerendered: PRERENDERED }, stopped), null);
});

test("an error gives the fallback, with the reason if the engine is still running", () => {
  assert.deepEqual(chooseView(answered, { error: "no pack" }, ready), { ...FALLBACK, refused: ["no pack"] });
  assert.equal(chooseView(answered, { error: "out of memory" }, stopped), FALLBACK);
});

test("the fallback never replaces the result that the engine listed for a closed call", () => {
  const row = { tone: "red", needsReason: true, summary: { events: 2 } };
  const closed = { ...callWith("a", [["closed"]]), row };
  assert.deepEqual(provisionalRowView(closed, fallback), { ...row, overridden: true });
  assert.ok(!updatesRow(closed, FALLBACK));
  assert.ok(updatesRow(closed, { listed: { events: 3 } }));
  assert.ok(updatesRow({ ...closed, row: { summary: null } }, FALLBACK));
});

test("an open call is listed by the engine's last view, or else by the fallback", () => {
  const open = { ...answered, row: { summary: { events: 1 } } };
  assert.equal(provisionalRowView({ ...open, rendered: rendered(1) }, fallback), ENGINE);
  assert.equal(provisionalRowView(open, fallback), FALLBACK);
  assert.ok(updatesRow(open, FALLBACK));
});
