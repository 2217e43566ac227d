import assert from "node:assert/strict";
import { test } from "node:test";
import { switchesOffered } from "../../../../site_src/shell/updates/registration.js";

for (const [when, page, [active, newest, previous], update, rollback] of [
  ["there is one version", "1", ["1", "1", null], false, false],
  ["a newer version is complete", "1", ["1", "2", null], true, false],
  ["a newer version is incomplete", "1", ["1", null, null], false, false],
  ["the desk has been updated", "2", ["2", "2", "1"], false, true],
  ["another tab has updated", "1", ["2", "2", "1"], true, false],
  ["another tab has gone back", "2", ["1", "2", null], false, true],
]) {
  test(`the switches on offer when ${when}`, () => {
    assert.deepEqual(switchesOffered({ active, newest, previous }, page), { update, rollback });
  });
}
