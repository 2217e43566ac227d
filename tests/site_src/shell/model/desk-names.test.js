import assert from "node:assert/strict";
import { test } from "node:test";
import { distinctNames, nameFrom } from "../../../../site_src/shell/model/desk-names.js";

test("names that read alike are kept as typed, and told apart by their tags", () => {
  const typed = ["1番台", "１番台\u3000", "ガイド a", "ｶﾞｲﾄﾞA", " ", "2番台"];
  const desks = typed.map((each, at) => ({ device: String(at), name: nameFrom(each), tag: `KM${at + 1}` }));
  assert.deepEqual(
    [...distinctNames(desks).values()],
    ["1番台 KM1", "１番台 KM2", "ガイド a KM3", "ｶﾞｲﾄﾞA KM4", "KM5", "2番台"],
  );
});
