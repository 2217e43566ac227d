import assert from "node:assert/strict";
import { test } from "node:test";
import { downgradesIn } from "../../../../site_src/shell/live/downgrades.js";

const pack = (direction, kinds, down) => ({ diff: { sections: [{ direction, kinds }] }, past: { down } });

test("the downgrades of every pack are added up, and nothing else is", () => {
  const changed = [pack("down", 2, 1), pack("up", 7, 0), pack("down", 3, 4)];
  assert.deepEqual(downgradesIn({ proved: true, changed }), { kinds: 5, calls: 5 });
});

test("a pack that was not compared never counts as having no downgrades", () => {
  assert.equal(downgradesIn({ proved: true, changed: [pack("up", 1, 0), { diff: null }] }), null);
  assert.equal(downgradesIn({ proved: false, changed: [] }), null);
});
