import assert from "node:assert/strict";
import { test } from "node:test";
import { DraftHistory, UNCHANGED } from "../../../../site_src/shell/editor/history.js";

const version = (value) => ({ draft: { changes: {}, options: { pack: { minutes: { value } } } }, base: null });

function historyOf(...values) {
  const history = new DraftHistory();
  for (const value of values) history.push(version(value));
  return history;
}

test("steps are undone and redone, and a new one replaces those that were undone", () => {
  const history = historyOf(1, 2, 2);
  history.step(-1);
  assert.deepEqual([history.now, history.canStep(1)], [version(1), true]);
  history.push(version(3));
  assert.deepEqual(history.versions, [UNCHANGED, version(1), version(3)]);
  for (const by of [1, -1, -1, -1]) history.step(by);
  assert.deepEqual([history.now, history.canStep(-1)], [UNCHANGED, false]);
});

test("it comes back from the store as it was left", () => {
  const history = historyOf(1, 2);
  history.step(-1);
  assert.deepEqual(new DraftHistory(structuredClone({ ...history })), history);
});

test("a damaged step is left out, and the rest is kept", () => {
  const stored = { versions: [null, version(1), { draft: "x", base: null }, version(2)], at: 2 };
  assert.deepEqual(new DraftHistory(stored).now, version(2));
  for (const damaged of [undefined, "x", { versions: [1] }]) assert.equal(new DraftHistory(damaged).now, UNCHANGED);
});

test("only the oldest steps are forgotten", () => {
  const { now, versions } = historyOf(...Array(150).keys());
  assert.deepEqual([now, versions.length], [version(149), 100]);
});
