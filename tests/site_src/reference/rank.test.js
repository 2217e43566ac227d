import assert from "node:assert/strict";
import { test } from "node:test";
import { rank } from "../../../site_src/reference/rank.js";

const entry = (title, codes, phrases, minor) => ({ title, codes, phrases, minor });
const ENTRIES = [
  entry("question", [], ["does the chest pain spread", "takes 11 tablets"], true),
  entry("1", ["1"], ["breathing difficulty"]),
  entry("11", ["11"], ["chest pain", "胸が痛い"]),
  entry("12A", ["12A"], ["headache"]),
  entry("R2", ["R2"], []),
  entry("MED7", ["MED7"], []),
];

for (const [typed, titles, near = false] of [
  ["11", ["11"]],
  ["コード１１", ["11"]],
  ["11番", ["11"]],
  ["1", ["1"]],
  ["12", ["12A"]],
  ["med 7", ["MED7"]],
  ["11 R2", ["11", "R2"]],
  ["chest pain", ["11", "question"]],
  ["胸が痛くて", ["11"]],
  ["difficulty breathes badly now", []],
  ["difficulty walking", ["1"], true],
  [" 、 ", []],
]) {
  test(`"${typed}" finds ${titles.join(" and then ") || "nothing"}${near ? ", as a near miss" : ""}`, () => {
    const result = rank(typed, ENTRIES);
    assert.deepEqual([result.found.map(({ title }) => title), result.near], [titles, near]);
  });
}
