// The moves within a script, on made-up tables. test_fallback_tables.py compares the real ones with the engine.
import assert from "node:assert/strict";
import { test } from "node:test";
import * as moves from "../../../../site_src/shell/fallback/coaching.js";
import { collapse, followFindings } from "../../../../site_src/shell/fallback/following.js";

const tables = {
  constants: {
    ...{ ARREST: "arrest", NEWBORN_ARREST: "newborn_arrest", BORN: "born", CPR: "cpr", SAFETY: "safety" },
    ...{ HAZARD_PREFIX: "hazard_", IN_ARREST: ["cpr"], CONDITION: ["cpr", "arrest"], NEWBORN_CONDITION: [] },
    ...{ FROM_QUESTIONS: ["cpr"], SIZE_AGES: {}, YOUNGEST_MOTHER: 10 },
  },
  hazards: ["hazard_fire"],
  scripts: { cpr: { start: "begin", resuscitation: true }, wound: { start: "first" } },
  steps: {
    "cpr.begin": { sign: ["arrest"], route: [{ when: { age: [[0, 1]] }, go: "cpr.infant" }, { go: "cpr.adult" }] },
    "cpr.adult": { choices: { started: { go: "cpr.continue", began: true } } },
    "cpr.infant": {},
    "cpr.continue": {},
    "wound.first": { choices: { next: { go: "wound.second" } } },
    "wound.second": {},
    "safety.hazard_fire": { choices: { safe: { forget: ["hazard_fire"] } } },
  },
};
const UNKNOWN = { age: null, sex: null };

const shown = (coaching, signs = [], patient = UNKNOWN) => moves.shown(tables, patient, coaching, signs);
const open = (script, from = moves.NO_COACHING) => moves.openScript(tables, from, shown(from), script, false);
function choose(coaching, choice, signs = []) {
  const now = shown(coaching, signs);
  return moves.takeStep(tables, coaching, now, now.at, choice, 1000);
}
const pushing = choose(open("cpr"), "started");

test("routes choose the step by the age, and an unknown age takes the last route", () => {
  assert.equal(shown(open("cpr"), [], { age: 0.5, sex: null }).at, "cpr.infant");
  assert.equal(shown(open("cpr")).at, "cpr.adult");
});

test("a hazard's step comes first, and the script then goes on where it was", () => {
  const fire = ["hazard_fire"];
  assert.equal(shown(open("wound"), fire).at, "safety.hazard_fire");
  assert.equal(shown(choose(open("wound"), "safe", fire), fire).at, "wound.first");
});

test("a closed script opens again at the step where it was left", () => {
  const second = choose(open("wound"), "next");
  const closed = moves.closeScript(tables, second, shown(second));
  assert.equal(shown(closed), null);
  assert.equal(shown(open("wound", closed)).at, "wound.second");
});

test("a second tap on a step that has gone does nothing", () => {
  assert.equal(moves.takeStep(tables, pushing, shown(pushing), "cpr.adult", "started", 2000), pushing);
});

test("Back keeps the CPR clock, and only a correction that names its time stops it", () => {
  const back = moves.stepBack(tables, UNKNOWN, pushing, []);
  assert.deepEqual([shown(back).at, back.since], ["cpr.adult", 1000]);
  assert.equal(moves.withdrawClock(pushing, 999), pushing);
  const { since, began } = moves.withdrawClock(pushing, 1000);
  assert.deepEqual([since, began], [null, null]);
});

test("a finding's CPR replaces another script, and no other script replaces CPR", () => {
  const follow = (coaching, script) => followFindings(tables, coaching, shown(coaching), [], [script], false);
  assert.equal(follow(open("wound"), "cpr").script, "cpr");
  assert.equal(follow(pushing, "wound"), pushing);
});

test("sudden collapse closes a script, but not CPR", () => {
  const collapsed = (coaching) => collapse(tables, coaching, shown(coaching), []);
  assert.equal(collapsed(open("wound")).script, null);
  assert.deepEqual([shown(collapsed(pushing)).at, collapsed(pushing).since], ["cpr.continue", 1000]);
});
