import assert from "node:assert/strict";
import { test } from "node:test";
import { paperTime, receivedAt, setPaperTime, timeOfTap } from "../../../../site_src/shell/call/paper-time.js";

const NOW = 9_000_000;
const MOVE = { unit: "A", status: "transporting" };

/** A call from paper, received at 1000 and typed in at NOW. Each event is [type, data, occurred]; its id is its place. */
function paperCall(...events) {
  const all = [["opened", { paper: true }, 1000], ...events];
  return {
    events: all.map(([type, data, occurred = NOW], at) => ({ id: `${at}`, type, data, occurred, recorded: NOW })),
  };
}

test("a call from paper goes on at the time last typed, or after a reload at that of its last back-dated event", () => {
  const call = paperCall(["ticked", {}, 2000], ["held", {}]);
  assert.equal(timeOfTap(call, "answered", {}, true), 2000);
  setPaperTime(call, 6000);
  assert.equal(paperTime(call), 6000);
  assert.equal(receivedAt(paperCall(["retimed", { event: "0", time: 500 }])), 500);
});

test("once the call has ended, a trip from paper keeps to the slip until a step of it is set to now", (t) => {
  t.mock.method(Date, "now", () => NOW);
  const trip = [
    ["unit_sent", { unit: "A" }, 2000],
    ["unit_moved", { unit: "A", status: "on_scene" }, 2000],
  ];
  const next = (...more) => timeOfTap(paperCall(...trip, ...more), "unit_moved", MOVE, false);
  assert.equal(next(), 2000);
  assert.equal(next(["retimed", { event: "2", time: 7000 }]), 7000);
  assert.equal(next(["retimed", { event: "2", time: 7000 }], ["undone", { event: "3" }]), 2000);
  assert.equal(next(["retimed", { event: "2", time: NOW }]), NOW);
});

test("a patient from paper who is still waiting is sent a unit at the real time", (t) => {
  t.mock.method(Date, "now", () => NOW);
  assert.equal(timeOfTap(paperCall(), "unit_sent", { unit: "A" }, false), NOW);
  assert.equal(timeOfTap(paperCall(["unit_sent", { unit: "A" }]), "unit_moved", MOVE, false), NOW);
});
