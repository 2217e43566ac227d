import assert from "node:assert/strict";
import { test } from "node:test";
import { incidentState, readCount } from "../../../../site_src/shell/incidents/state.js";

const TABLE = {
  types: { fire: { police: true }, transfer: { police: false } },
  situations: {
    silent: { name: "line", value: "silent", police: true },
    dropped: { name: "line", value: "dropped", police: true },
    many: { name: "casualties", value: "many", police: false },
  },
};
const FIRE = ["classified", { incident: "fire" }];
const ANSWER = ["answered", { question: "responds", answer: "no" }];
const line = (value) => ["detailed", { name: "line", value }];

function after(...taps) {
  const events = taps.map(([type, data], at) => ({ id: `e${at}`, type, data }));
  return incidentState(events, TABLE);
}

test("a medical call has no guide", () => {
  const calm = { type: null, guides: [], leading: null, triaged: true, police: false };
  assert.deepEqual(after(ANSWER), calm);
  assert.deepEqual(after(FIRE, ANSWER, ["classified", { incident: "medical" }]), calm);
  assert.deepEqual(after(FIRE, ANSWER, ["undone", { event: "e0" }]), calm);
  assert.deepEqual(after(ANSWER, line("silent"), line("")), calm);
});

test("a guide speaks first until the next step of triage, and the latest comes first", () => {
  assert.equal(after(FIRE).leading, "fire");
  assert.equal(after(FIRE, ["noted", { field: "place", text: "x" }]).leading, "fire");
  assert.equal(after(FIRE, ANSWER).leading, null);
  assert.equal(after(FIRE, ["collapsed", {}]).leading, null);
  assert.equal(after(ANSWER, FIRE).leading, "fire");
  const { guides, leading } = after(FIRE, line("silent"), ANSWER, line("dropped"));
  assert.deepEqual([guides, leading], [["dropped", "fire"], "dropped"]);
});

test("a call that release 1 closed as a fire is a fire when it is reopened", () => {
  const { type, leading, police } = after(["closed", { outcome: "fire" }], ["reopened", {}]);
  assert.deepEqual([type, leading, police], ["fire", "fire", true]);
});

test("casualties that were counted stay in view whatever becomes of their situation", () => {
  const counted = (count) => ["counted", { colour: "red", count }];
  assert.deepEqual(after(counted(2)).guides, ["many"]);
  assert.deepEqual(after(counted(2), counted(0)).guides, []);
});

test("a count is a whole number, in either width", () => {
  assert.deepEqual(["12", " １２ ", "", "007", "9999"].map(readCount), [12, 12, 0, 7, 9999]);
  assert.deepEqual(["-1", "1.5", "1e3", "十", "10000", "1 2"].map(readCount), Array(6).fill(null));
});
