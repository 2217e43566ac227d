import assert from "node:assert/strict";
import { test } from "node:test";
import { approvalStatus, mergeApprovals, validApprovals } from "../../../../site_src/shell/storage/approval-rules.js";

const pack = { id: "demo", clinical: "new" };
const given = (hash, at = "2027-04-01T09:00:00+09:00") => ({ pack: "demo", hash, by: "Dr Sato", at });
const withdrawn = (approval) => ({ ...approval, withdrawn: "2027-05-01T09:00:00+09:00" });

test("whatever is stored, only complete approvals are read from it", () => {
  assert.deepEqual(validApprovals([null, 7, { pack: "demo" }, { ...given("a"), by: 1 }, given("a")]), [given("a")]);
  for (const stored of [undefined, null, "text", given("a")]) assert.deepEqual(validApprovals(stored), []);
});

test("an older copy of an approval never undoes its withdrawal", () => {
  const [before, after] = [given("a"), withdrawn(given("a"))];
  assert.deepEqual(mergeApprovals([before, after]), [after]);
  assert.deepEqual(mergeApprovals([after, before]), [after]);
});

test("approvals are ordered by the moment that they were given, whatever their time zones", () => {
  const [tokyo, london] = [given("a", "2027-04-01T09:00:00+09:00"), given("a", "2027-04-01T01:00:00+00:00")];
  assert.deepEqual(mergeApprovals([london, tokyo]), [tokyo, london]);
});

test("a pack is approved by an approval of its own content, even if other content was approved later", () => {
  const expected = { state: "approved", matching: [given("new")], latest: given("new") };
  assert.deepEqual(approvalStatus([given("new"), given("old")], pack), expected);
});

test("a pack has changed if only other content is approved", () => {
  const expected = { state: "changed", matching: [], latest: given("old") };
  assert.deepEqual(approvalStatus([given("old"), withdrawn(given("new"))], pack), expected);
});

test("another pack's approval and a withdrawn one count for nothing", () => {
  assert.equal(approvalStatus([{ ...given("new"), pack: "other" }, withdrawn(given("new"))], pack).state, "none");
});
