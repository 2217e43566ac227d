import assert from "node:assert/strict";
import { test } from "node:test";
import { firstTag, initialsOf, isTag, nextTag } from "../../../../site_src/shell/model/desk-tags.js";
import { seeded } from "../seeded.js";

test("a desk in no team has two letters that cannot be read as digits", () => {
  for (let byte = 0; byte < 256; byte++) {
    assert.match(initialsOf(byte.toString(16).padStart(2, "0").repeat(12)), /^[A-HJ-NP-Z]{2}$/);
  }
});

test("a desk numbers those that it lets in after itself", () => {
  assert.deepEqual(
    [
      firstTag("090b"),
      nextTag("KM1", 1),
      nextTag("KM1", 10),
      nextTag("KM11", 1),
      nextTag("KM2", 25),
      nextTag("KM2A", 1),
    ],
    ["KM1", "KM2", "KM11", "KM11A", "KM2AA", "KM2A1"],
  );
});

test("whichever desks let which in, with no word between them, no tag is given twice or is a lone desk's", () => {
  for (let seed = 1; seed <= 300; seed++) {
    const { pick, chance } = seeded(seed);
    const desks = [{ tag: firstTag("090b"), admitted: 0 }];
    while (desks.length < 300) {
      const giver = pick(chance(seed / 300) ? desks.slice(0, 4) : desks);
      desks.push({ tag: nextTag(giver.tag, ++giver.admitted), admitted: 0 });
    }
    assert.equal(new Set(desks.map(({ tag }) => tag)).size, desks.length, `seed ${seed}`);
    assert.ok(desks.every(({ tag }) => isTag(tag) && /\d/.test(tag)));
  }
});
