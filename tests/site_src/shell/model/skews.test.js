import assert from "node:assert/strict";
import { test } from "node:test";
import { deviceAt, latestSkews } from "../../../../site_src/shell/model/skews.js";

test("a time is by the clock of the desk that recorded its event", () => {
  const events = [{ occurred: 900, device: "fast" }, { occurred: 100, device: "slow" }, { occurred: 200 }];
  assert.deepEqual(
    [900, 100, 200, 5, null].map((time) => deviceAt(events, time)),
    ["fast", "slow", "", "", ""],
  );
});

test("a desk keeps its skew while it is absent, and loses it once its clock is right or it has left", () => {
  const desk = (present, skew) => [{ device: "a", present, skew }];
  const known = latestSkews({}, desk(true, -240_000));
  assert.deepEqual(latestSkews(known, desk(false, 0)), { a: -240_000 });
  for (const desks of [desk(true, 300), []]) assert.deepEqual(latestSkews(known, desks), {});
  assert.deepEqual(latestSkews({}, desk(false, 0)), {});
});
