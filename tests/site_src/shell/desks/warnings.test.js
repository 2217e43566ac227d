import assert from "node:assert/strict";
import { test } from "node:test";
import { warningNames } from "../../../../site_src/shell/desks/warnings.js";

const LINKED = { state: "linked", since: null, waiting: 0, refused: {}, error: "" };
const names = (status, desks) => warningNames({ ...LINKED, ...status }, { offered: false, differs: false, ...desks });

test("events of a newer format are warned of, and no other refusal", () => {
  assert.deepEqual(names({ refused: { newer: 1 } }), ["newer"]);
  assert.deepEqual(names({ refused: { damaged: 1, changed: 1, key: 1, limit: 1 } }), []);
});

test("a desk is catching up while any call waits to be stored", () => {
  assert.deepEqual([names({ waiting: 1 }), names({ waiting: 0 })], [["waiting"], []]);
});

test("what may be missing from the board comes before how the desks differ", () => {
  const all = names({ since: 0, waiting: 9, refused: { newer: 2 } }, { offered: true, clock: true, differs: true });
  assert.deepEqual(all, ["partly_cut", "newer", "waiting", "clock", "offered", "differs"]);
  assert.deepEqual(names({ state: "cut", since: 0 }), ["cut"]);
  assert.deepEqual(names({ state: "cut", since: 0, shutOut: true }), ["shut_out", "cut"]);
});
