import assert from "node:assert/strict";
import { test } from "node:test";
import { changedSince, markChanged } from "../../../../site_src/shell/ui/changes.js";

const clock = { now: 0 };
Object.defineProperty(Event.prototype, "timeStamp", { get: () => clock.now });

/** Whether a tap counts as made before the part around its button changed, which it did at 5,000. */
function isEarly(made, handled) {
  const part = { parentElement: null };
  clock.now = 5000;
  markChanged(part);
  clock.now = handled;
  return changedSince({ parentElement: part }, made);
}

test("a tap that was made before a change and handled after it is early, and a later one is not", () => {
  assert.equal(isEarly(4990, 5010), true);
  assert.equal(isEarly(5001, 5010), false);
});

test("a wrong time on the taps, or a clock that is set back, does not go on dropping them", () => {
  assert.equal(isEarly(20, 6000), false);
  assert.equal(isEarly(20, 30), false);
});
