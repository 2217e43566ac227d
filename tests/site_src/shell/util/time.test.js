import assert from "node:assert/strict";
import { test } from "node:test";
import { displayDate, isoWithOffset, midnight } from "../../../../site_src/shell/util/time.js";

const TIME = Date.UTC(2027, 2, 31, 20, 5, 9);

for (const [zone, written, date] of [
  ["Asia/Tokyo", "2027-04-01T05:05:09+09:00", "2027/04/01"],
  ["America/St_Johns", "2027-03-31T17:35:09-02:30", "2027/03/31"],
  ["UTC", "2027-03-31T20:05:09+00:00", "2027/03/31"],
]) {
  test(`a time is written as it is in ${zone}`, () => {
    process.env.TZ = zone;
    assert.deepEqual([isoWithOffset(TIME), displayDate(TIME)], [written, date]);
  });
}

test("a day ends at the next local midnight, even when the clocks change on it", () => {
  process.env.TZ = "Europe/London";
  assert.deepEqual(
    [midnight("2027-03-28", 0), midnight("2027-03-28", 1)],
    [Date.UTC(2027, 2, 28), Date.UTC(2027, 2, 28, 23)],
  );
  assert.equal(midnight("", 1), null);
});
