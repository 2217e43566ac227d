import assert from "node:assert/strict";
import { test } from "node:test";
import { lastHours, typedPeriod } from "../../../../site_src/shell/shift/period.js";

const at = (text) => new Date(text).getTime();
const NOW = at("2027-01-10T08:30:45");

test("the last hours take in a call of this very minute", () => {
  assert.deepEqual(lastHours(8, NOW), { start: at("2027-01-10T00:31"), end: at("2027-01-10T08:31") });
});

test("a period may be long ago, and one that runs into the future stops now", () => {
  const [start, end] = ["2025-03-01T08:30", "2025-03-02T08:30"];
  assert.deepEqual(typedPeriod(start, end, NOW), { start: at(start), end: at(end) });
  assert.deepEqual(typedPeriod(start, "9999-01-01T00:00", NOW).end, at("2027-01-10T08:31"));
});

test("a bad period is refused with its cause", () => {
  const faults = [
    ["", "2027-01-10T08:00", "no_start"],
    ["0027-01-10T08:00", "2027-01-10T08:00", "no_start"],
    ["2027-01-10T08:00", "", "no_end"],
    ["2027-01-10T08:00", "2027-01-10T08:00", "backwards"],
    ["2027-01-10T08:00", "2027-01-09T20:00", "backwards"],
    ["2027-01-11T08:00", "2027-01-12T08:00", "future"],
  ];
  for (const [from, to, fault] of faults) assert.deepEqual(typedPeriod(from, to, NOW), { fault });
});
