import assert from "node:assert/strict";
import { test } from "node:test";
import { callOf, rowOf, runsUnder } from "../../../../site_src/shell/storage/call-row.js";

const view = { tone: "red", brief: { en: "R1" }, since: 3, overridden: false };
const note = (field, text, more) => ["noted", { field, text, ...more }];

function rowAfter(events, changes = {}, opened = {}) {
  const all = [["opened", { label: "0401-090000", pack: "demo", hash: "h", ...opened }], ...events];
  const call = callOf(
    all.map(([type, data = {}, format = 1], at) => ({ format, id: `e${at}`, call: "a", type, data, occurred: at })),
  );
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

test("a row's times are the last corrections that have not been undone", () => {
  const retimed = (event, time) => ["retimed", { event, time }];
  const times = (...events) => {
    const { opened, closed } = rowAfter([["closed", { outcome: "other" }], ...events]);
    return [opened, closed];
  };
  assert.deepEqual(times(retimed("e0", -5), retimed("e1", 9), retimed("e0", -7)), [-7, 9]);
  assert.deepEqual(times(retimed("e0", -5), retimed("e0", -7), ["undone", { event: "e3" }]), [-5, 1]);
});

test("a call of release 1 stays old through a clerk's entries, and not once it is taken up again", () => {
  const isOld = (...events) => {
    const since = events.map(([type, data = {}]) => [type, data, 2]);
    return !rowAfter([["finished"], ...since]).handled;
  };
  const clerical = [
    ["retimed"],
    ["undone", { event: "e2" }],
    note("review_note", "late"),
    ["classified"],
    ["unit_moved"],
  ];
  assert.equal(isOld(...clerical), true);
  for (const event of [["reopened"], ["unit_sent"], ["undone", { event: "e1" }]]) assert.equal(isOld(event), false);
});

test("a row is retyped only by a change of type after an end that sent something", () => {
  const type = (incident) => ["classified", { incident }];
  const end = (outcome) => ["closed", { outcome }];
  const retyped = (...events) => Boolean(rowAfter(events).retyped);
  assert.equal(retyped(type("fire"), end("fire"), type("medical")), true);
  assert.equal(retyped(end("ambulance"), type("fire")), true);
  assert.equal(retyped(end("ambulance"), type("fire"), ["undone", { event: "e2" }]), false);
  assert.equal(retyped(type("fire"), end("other")), false);
  assert.equal(retyped(end("no_dispatch"), type("fire")), false);
});

test("a call does not run under its own pack with other options", () => {
  const call = { hash: "h", events: [{ type: "opened", data: { options: { minutes: 90 } } }] };
  const under = (hash, minutes) => runsUnder(call, { hash, options: { minutes } });
  assert.deepEqual([under("h", 90), under("h", 270), under("other", 90)], [true, false, false]);
});
