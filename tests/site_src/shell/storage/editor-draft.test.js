import assert from "node:assert/strict";
import { test } from "node:test";
import { isSpent } from "../../../../site_src/shell/storage/editor-draft.js";

const draft = (value, locks) => ({ changes: {}, options: { pack: { minutes: { value, why: "w" } } }, locks });
const live = JSON.stringify(draft(270, { pack: "new" }));

test("a draft is spent when just its changes go live, whatever its locks", () => {
  assert.equal(isSpent({ versions: [{ draft: null }, { draft: draft(270, {}) }], at: 1 }, live), true);
});

test("a draft with anything unapproved in it is kept", () => {
  assert.equal(isSpent({ versions: [{ draft: draft(270) }, { draft: draft(240) }], at: 1 }, live), false);
  assert.equal(isSpent(undefined, live), false);
});
