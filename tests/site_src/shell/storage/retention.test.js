import assert from "node:assert/strict";
import { test } from "node:test";
import {
  afterEvent,
  afterExport,
  afterImport,
  afterPurge,
  classifyDue,
  extentOf,
  isPlausible,
} from "../../../../site_src/shell/storage/retention.js";
import { DAY_MS } from "../../../../site_src/shell/util/time.js";

const NOW = 100 * DAY_MS;
const event = (id, recorded = NOW) => ({ call: "a", id, recorded });

test("the clock is trusted within a day either way, and on a device that has never stored it", () => {
  const plausible = [-DAY_MS - 1, -DAY_MS, DAY_MS, DAY_MS + 1].map((jump) => isPlausible(NOW + jump, NOW));
  assert.deepEqual(plausible, [false, true, true, false]);
  assert.equal(isPlausible(NOW, undefined), true);
});

test("every event makes a call unexported, and only personal text restarts its period", () => {
  const first = afterEvent(undefined, event("1"), true, NOW);
  assert.deepEqual(first, { call: "a", unexported: "1", personal: NOW, doubted: false });
  assert.deepEqual(afterEvent(first, event("2", NOW + 5), false, NOW), { ...first, unexported: "2" });
  assert.deepEqual(afterEvent(undefined, event("1"), false, NOW), { call: "a", unexported: "1" });
});

test("personal text that was recorded after the clock jumped is doubted", () => {
  assert.equal(afterEvent(undefined, event("1", 0), true, NOW).doubted, true);
});

test("an export clears a call only if it has had no event since the export began", () => {
  const atStart = { call: "a", unexported: "1", personal: 5 };
  assert.deepEqual(afterExport(atStart, atStart, NOW), { call: "a", personal: 5, exported: NOW });
  assert.equal(afterExport({ ...atStart, unexported: "2" }, atStart, NOW), null);
  assert.equal(afterExport(undefined, atStart, NOW), null);
});

test("an import dates a call by its latest personal text, and leaves this device's events unexported", () => {
  const entry = afterImport({ call: "a", unexported: "1" }, "a", [event("2", 9), event("3", 7)], NOW);
  assert.deepEqual(entry, { call: "a", unexported: "1", personal: 9, exported: NOW });
  assert.deepEqual(afterImport(undefined, "a", [], NOW), { call: "a", exported: NOW });
});

test("a call that has changed since it was found due is not purged", () => {
  const due = { call: "a", personal: 5, doubted: false, exported: 6 };
  assert.deepEqual(afterPurge(due, due), { call: "a", exported: 6 });
  for (const now of [{ ...due, personal: NOW }, { ...due, unexported: "9" }, undefined]) {
    assert.equal(afterPurge(now, due), null);
  }
});

const safe = { call: "a", personal: 0, exported: NOW - DAY_MS - 1 };

test("a call that was exported over a day ago is purged without asking", () => {
  const expected = { automatic: [safe], needConsent: [], clockDoubted: false };
  assert.deepEqual(classifyDue([safe], NOW, true, true), expected);
});

for (const [why, changes, plausible, clockDoubted] of [
  ["it has an event that no export holds", { unexported: "1" }, true, false],
  ["it was never exported", { exported: undefined }, true, false],
  ["it was exported only a day ago", { exported: NOW - DAY_MS }, true, false],
  ["the clock had jumped when it was recorded", { doubted: true }, true, true],
  ["the clock has jumped now", {}, false, true],
]) {
  test(`a purge waits for a person if ${why}`, () => {
    const entry = { ...safe, ...changes };
    const expected = { automatic: [], needConsent: [entry], clockDoubted };
    assert.deepEqual(classifyDue([entry], NOW, plausible, true), expected);
  });
}

test("nothing is purged without asking under a number of days that nobody has agreed to", () => {
  assert.deepEqual(classifyDue([safe], NOW, true, false), { automatic: [], needConsent: [safe], clockDoubted: false });
});

test("a purge's extent is its calls, their first and last dates, and how many are unexported", () => {
  const entries = [{ personal: 30, unexported: "e" }, { personal: 100 }, { personal: 4 }];
  assert.deepEqual(extentOf(entries), { n: 3, unexported: 1, from: 4, to: 100 });
});
