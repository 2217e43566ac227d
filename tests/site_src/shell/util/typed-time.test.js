import assert from "node:assert/strict";
import { test } from "node:test";
import { readTime } from "../../../../site_src/shell/util/typed-time.js";

const at = (text) => new Date(text).getTime();
const call = at("2026-12-31T23:50:40");
const limits = { near: call, after: call, now: at("2027-01-01T09:30") };

test("00:05 after a call at 23:50 is the next day, however it is typed", () => {
  for (const text of [
    "0005",
    "005",
    "0:05",
    "００：０５",
    " 00.05 ",
    "0時05分",
    "1/1 0005",
    "1月1日0:05",
    "2027-01-01T00:05",
  ]) {
    assert.deepEqual(readTime(text, limits), { time: at("2027-01-01T00:05"), problem: null }, text);
  }
  for (const text of ["090530", "90530", "9:05:30", "9時05分30秒"]) {
    assert.equal(readTime(text, limits).time, at("2027-01-01T09:05:30"), text);
  }
});

test("a call just after midnight can be corrected to the evening before", () => {
  const { time } = readTime("2358", { near: at("2027-01-01T00:02"), now: limits.now });
  assert.equal(time, at("2026-12-31T23:58"));
});

test("what is no time is unreadable", () => {
  for (const text of ["", "5", "05", "2400", "2360", "235960", "1:5", "2/30 0005", "13/1 0005", "abc", "1234567"]) {
    assert.deepEqual(readTime(text, limits), { time: null, problem: "unreadable" }, text);
  }
});

test("a time out of order or in the future is named as such, and is not moved to a day on which it would fit", () => {
  const later = { ...limits, before: at("2027-01-01T00:10"), now: at("2027-01-05T00:00") };
  assert.deepEqual(readTime("2340", later), { time: at("2026-12-31T23:40"), problem: "early" });
  assert.equal(readTime("2026-12-31T00:05", later).problem, "early");
  assert.equal(readTime("0011", later).problem, "late");
  assert.equal(readTime("0931", limits).problem, "future");
});

test("the minute of the time before is in order, but an earlier second of it is not", () => {
  assert.deepEqual(readTime("2350", limits), { time: call, problem: null });
  assert.equal(readTime("235039", limits).problem, "early");
});
