import assert from "node:assert/strict";
import { test } from "node:test";
import { targetOf } from "../../../../site_src/shell/call/aim.js";

const MEANINGS = [null, "a", "b"];
const BOTH = [false, true];
const CHOICES = {
  pressed: MEANINGS,
  pressedNow: MEANINGS,
  hit: MEANINGS,
  moved: BOTH,
  pressedUnseen: BOTH,
  hitUnseen: BOTH,
};
const every = Object.entries(CHOICES).reduce(
  (aims, [key, values]) => aims.flatMap((aim) => values.map((value) => ({ ...aim, [key]: value }))),
  [{}],
);
const does = (aim) => ({ hit: aim.hit, pressed: aim.pressedNow, nothing: null })[targetOf(aim)];

test("a button that moved, changed or went under the finger does what it was shown to do, or nothing", () => {
  for (const aim of every.filter((each) => each.pressed && (each.moved || each.pressedNow !== each.pressed))) {
    assert.ok([null, aim.pressed].includes(does(aim)), JSON.stringify(aim));
  }
});

test("a button that came after the finger went down does nothing of its own", () => {
  for (const aim of every) {
    if (aim.pressed && aim.pressedUnseen) assert.equal(does(aim), null);
    if (aim.hit && aim.hitUnseen && aim.hit !== aim.pressed) assert.notEqual(does(aim), aim.hit);
  }
});

test("a tap is not lost when its button only moves, or is replaced by its like", () => {
  for (const aim of every.filter((each) => each.pressed && !each.pressedUnseen)) {
    if (aim.hit === aim.pressed || (aim.moved && aim.pressedNow === aim.pressed)) assert.equal(does(aim), aim.pressed);
  }
});

test("on a screen that has not changed, the browser's own choice of button stands", () => {
  const still = every.filter((each) => !each.moved && !each.pressedUnseen && !each.hitUnseen);
  for (const aim of still.filter((each) => each.pressed === each.pressedNow)) assert.equal(does(aim), aim.hit);
});
