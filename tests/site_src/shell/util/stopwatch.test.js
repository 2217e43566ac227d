import assert from "node:assert/strict";
import { test } from "node:test";
import { minutesAndSeconds, Stopwatch } from "../../../../site_src/shell/util/stopwatch.js";

const START = 1_000_000_000;

/** A stopwatch, and a function that moves the wall clock and the monotonic clock. */
function onFakeClocks({ mock }) {
  const clocks = { wall: START, monotonic: 0 };
  mock.method(Date, "now", () => clocks.wall);
  mock.method(performance, "now", () => clocks.monotonic);
  const move = (wall, monotonic) =>
    Object.assign(clocks, { wall: clocks.wall + wall, monotonic: clocks.monotonic + monotonic });
  return [new Stopwatch(), move];
}

test("time asleep counts, though the monotonic clock stands still", (context) => {
  const [stopwatch, move] = onFakeClocks(context);
  assert.equal(stopwatch.elapsed(START), 0);
  move(90_000, 0);
  assert.equal(stopwatch.elapsed(START), 90_000);
});

test("setting the wall clock back changes neither a running count nor one that starts later", (context) => {
  const [stopwatch, move] = onFakeClocks(context);
  stopwatch.elapsed(START);
  move(5000 - 3_600_000, 5000);
  assert.equal(stopwatch.elapsed(START), 5000);
  const later = Date.now();
  move(2000, 2000);
  assert.deepEqual([stopwatch.elapsed(START), stopwatch.elapsed(later)], [7000, 2000]);
});

test("a duration is rounded down, is never negative, and counts minutes past the hour", () => {
  assert.deepEqual([-5000, 59_999, 60_000, 6_001_000].map(minutesAndSeconds), ["00:00", "00:59", "01:00", "100:01"]);
});

test("a start that was read from a faster clock counts from when it is first shown", (context) => {
  const [stopwatch, move] = onFakeClocks(context);
  assert.equal(stopwatch.elapsed(START + 240_000), 0);
  move(3000, 3000);
  assert.equal(stopwatch.elapsed(START + 240_000), 3000);
});
