import assert from "node:assert/strict";
import { test } from "node:test";
import { lastLine } from "../../../../site_src/shell/shift/last-line.js";

const noted = (occurred, field, text) => ({ id: `e${occurred}`, type: "noted", occurred, data: { field, text } });
const EVENTS = [noted(1, "log:a", "a"), noted(2, "log:b", "b"), noted(3, "log:a", "corrected"), noted(4, "place", "x")];

test("correcting an earlier line's text does not make it the last", () => {
  assert.deepEqual(lastLine(EVENTS), { at: 2, text: "b" });
});

test("a corrected time counts, and an emptied line does not", () => {
  const retimed = { id: "r", type: "retimed", occurred: 9, data: { event: "e1", time: 5 } };
  assert.deepEqual(lastLine([...EVENTS, retimed]), { at: 5, text: "corrected" });
  assert.deepEqual(lastLine([...EVENTS, noted(5, "log:b", " ")]), { at: 1, text: "corrected" });
  assert.equal(lastLine(EVENTS.slice(3)), null);
});
