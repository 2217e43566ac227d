import assert from "node:assert/strict";
import { test } from "node:test";
import { chunks, memoize, serialQueue } from "../../../../site_src/shell/util/async.js";

test("a key is loaded once, and again only after a failure", async () => {
  let loads = 0;
  const load = memoize(async (key) => (++loads === 1 ? Promise.reject(new Error("offline")) : key + loads));
  await assert.rejects(load("a"), /offline/);
  assert.deepEqual(await Promise.all([load("a"), load("a"), load("b")]), ["a2", "a2", "b3"]);
});

test("queued jobs do not overlap, and one that fails does not stop the next", async () => {
  const [inTurn, log] = [serialQueue(), []];
  const first = inTurn(async () => {
    await new Promise(setImmediate);
    log.push("first");
    throw new Error("failed");
  });
  const second = inTurn(() => log.push("second"));
  await assert.rejects(first, /failed/);
  assert.deepEqual([await second, log], [2, ["first", "second"]]);
});

test("chunks hold every item once", () => {
  assert.deepEqual([...chunks([1, 2, 3], 2)], [[1, 2], [3]]);
  assert.deepEqual([...chunks([], 2)], []);
});
