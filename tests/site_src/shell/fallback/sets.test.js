import assert from "node:assert/strict";
import { test } from "node:test";
import { common, minus, overlap, same, union } from "../../../../site_src/shell/fallback/sets.js";

test("a union that adds nothing is the same array, so that a state can be compared by identity", () => {
  const set = ["cpr", "unresponsive"];
  assert.equal(union(set, ["cpr"]), set);
  assert.deepEqual(union(set, ["born", "cpr"]), ["cpr", "unresponsive", "born"]);
});

test("the other operations ignore order", () => {
  assert.deepEqual(minus(["a", "b", "c"], ["c", "a"]), ["b"]);
  assert.deepEqual(common(["a", "b", "c"], ["c", "a"]), ["a", "c"]);
  assert.ok(same(["a", "b"], ["b", "a"]));
  assert.ok(!same(["a", "b"], ["a"]));
  assert.ok(!overlap(["a"], ["b"]));
});
