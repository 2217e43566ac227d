import assert from "node:assert/strict";
import { test } from "node:test";
import { helpState } from "../../../../site_src/shell/disaster/help-state.js";

const TICKED = {
  types: ["opened", "answered", "ticked"],
  ticked: ["ambulance"],
  ambulanceItems: ["ambulance"],
  joinedTo: false,
  hasUnits: false,
};

test("on a desk with no units, a tick by hand counts as sent", () => {
  assert.equal(helpState(TICKED), "coming");
  assert.equal(helpState({ ...TICKED, ticked: [] }), "unsent");
});

test("nothing is claimed where only the engine could know", () => {
  const doubts = [
    { hasUnits: true },
    { joinedTo: true },
    { ticked: ["helicopter"] },
    ...["unit_sent", "joined", "finished"].map((type) => ({ types: [...TICKED.types, type] })),
  ];
  for (const doubt of doubts) assert.equal(helpState({ ...TICKED, ...doubt }), "unknown", JSON.stringify(doubt));
});
