import assert from "node:assert/strict";
import { test } from "node:test";
import { isSameEvent, memberAfter, outdated } from "../../../../site_src/shell/history/desk-import.js";
import { HOUR_MS } from "../../../../site_src/shell/util/time.js";

const event = (id, type, data, hour = 0) => ({ id, type, data, occurred: hour * HOUR_MS });
const [off, declared] = [
  event("off", "service_changed", { unit: "U", off: true }),
  event("declared", "disaster_declared", {}),
];
const theirs = [off, declared, event("in", "signed_in", { operator: "B", seen: [] })];

/** The file was exported at hour 1. */
const leftOut = (ours, hour, file = theirs) => outdated(ours, file, HOUR_MS, hour * HOUR_MS).map(({ id }) => id);

test("a file of this shift gives its units out of service and its disaster, and an older one does not", () => {
  assert.deepEqual(leftOut([], 13), []);
  for (const hour of [14, -12]) assert.deepEqual(leftOut([], hour), ["off", "declared"]);
});

test("an old file still gives what has ended, which is history, and what this desk already has", () => {
  const ended = event("ended", "disaster_ended", { seen: ["declared"] });
  assert.deepEqual(leftOut([off], 99, [...theirs, ended]), []);
  assert.deepEqual(leftOut([ended], 99), ["off"]);
});

test("what this desk has ended since the file was made does not start again", () => {
  const back = (unit, hour) => event("back", "service_changed", { unit, off: false, seen: ["own"] }, hour);
  const ended = (hour) => event("ended", "disaster_ended", { seen: ["own"] }, hour);
  assert.deepEqual(leftOut([back("U", 2), ended(2)], 3), ["off", "declared"]);
  assert.deepEqual(leftOut([back("V", 2), back("U", 0.5), ended(0.5)], 3), []);
});

test("two copies of an event are the same whatever the order of their keys, and not if one is edited", () => {
  assert.equal(isSameEvent(off, { ...off, device: "b", data: { off: true, unit: "U" } }), true);
  assert.equal(isSameEvent(off, { ...off, data: { unit: "V", off: true } }), false);
});

const GAINS = {
  "is new here": { added: [1, 2] },
  "goes on in the file": { added: [2] },
  "went on in both places": { added: [2], ahead: true },
  "gains only purged text": { added: [], ahead: true },
};

for (const [handled, gain, onBoard, member] of [
  [true, "is new here", true, true],
  [true, "is new here", null, true],
  [true, "is new here", false, null],
  [true, "goes on in the file", false, null],
  [true, "went on in both places", false, true],
  [false, "is new here", true, true],
  [false, "is new here", false, null],
  [false, "goes on in the file", false, false],
  [false, "went on in both places", false, null],
  [false, "went on in both places", true, true],
  [false, "gains only purged text", true, null],
]) {
  test(`a call ${handled ? "" : "of release 1 "}that ${gain}, with onBoard ${onBoard}, gives ${member}`, () => {
    assert.equal(memberAfter({ events: [1, 2], onBoard, ...GAINS[gain] }, { handled, opened: 0 }, 0), member);
  });
}

test("a file that does not say puts only the last day's calls of release 1 on the board", () => {
  const after = (hours) => memberAfter({ events: [1], added: [1], onBoard: null }, { opened: 0 }, hours * HOUR_MS);
  assert.deepEqual([after(23), after(24)], [true, null]);
});
