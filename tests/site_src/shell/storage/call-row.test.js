import assert from "node:assert/strict";
import { test } from "node:test";
import { callOf, rowOf } from "../../../../site_src/shell/storage/call-row.js";

const view = { tone: "red", brief: { en: "R1" }, since: 3, overridden: false };
const note = (field, text, more) => ["noted", { field, text, ...more }];

function rowAfter(events, changes = {}, opened = {}) {
  const all = [["opened", { label: "0401-090000", pack: "demo", hash: "h", ...opened }], ...events];
  const call = callOf(all.map(([type, data = {}], occurred) => ({ call: "a", stream: "call", type, data, occurred })));
  return rowOf(call, { ...view, ...changes });
}

test("a row has the latest place, and does not count what was only shown", () => {
  const { place, phone, events } = rowAfter([note("place", "栄"), ["shown"], note("place", "栄3")]);
  assert.deepEqual([place, phone, events], ["栄3", "", 3]);
});

test("closing a call stops its CPR clock, and reopening it starts it again", () => {
  const close = ["closed", { outcome: "ambulance" }];
  const summary = ({ outcome, closed, since }) => [outcome, closed, since];
  assert.deepEqual(summary(rowAfter([close])), ["ambulance", 1, null]);
  assert.deepEqual(summary(rowAfter([close, ["reopened"]])), ["open", null, 3]);
});

test("a call that is entered from paper has no CPR clock", () => {
  assert.equal(rowAfter([], {}, { paper: true }).since, null);
});

test("an override needs a reason until one is given, and a purge does not ask for it again", () => {
  const needsReason = (...events) => rowAfter(events, { overridden: true }).needsReason;
  assert.equal(needsReason(), true);
  assert.equal(needsReason(note("override_reason", " ")), true);
  assert.equal(needsReason(note("override_reason", "the caller insisted")), false);
  assert.equal(needsReason(note("override_reason", "", { redacted: true })), false);
});
