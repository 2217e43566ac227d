// Damage for the fuzz tests, as in tests/support/fuzz.py, and the files that earlier releases stored.
import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { seeded } from "./seeded.js";

const NUMBERS = [0, -1, 1.5, 1e15, 1e308];
const TEXTS = ["", " ", "x".repeat(5001), "\ud800", "救急1", "constructor", "__proto__"];
const ODD = [null, true, ...NUMBERS, ...TEXTS, [], [[]], [null], {}, { name: "a" }];

export const frozen = (name) =>
  JSON.parse(gunzipSync(readFileSync(new URL(`../../formats/${name}.json.gz`, import.meta.url))));

const placesIn = (value) =>
  Object.entries(value).flatMap(([key, inner]) => [[value, key], ...(Object(inner) === inner ? placesIn(inner) : [])]);

/** Yields the same ways of doing damage once for each round. SHIREI_FUZZ multiplies the rounds. */
export function* rounds(count) {
  const { chance, pick } = seeded(118 + Number(process.env.SHIREI_SEED ?? 1));
  const damage = {
    pick,
    /** A copy in which one part is lost, is of another type, or belongs elsewhere. */
    value(whole) {
      const copy = { whole: structuredClone(whole) };
      const [[owner, key], [donor, other]] = [pick(placesIn(copy)), pick(placesIn(copy))];
      if (chance(0.2)) delete owner[key];
      else owner[key] = structuredClone(chance(0.6) ? pick(ODD) : donor[other]);
      return JSON.parse(JSON.stringify(copy.whole ?? null));
    },
    /** Up to three of a text's letters, or of some bytes, are lost, added or replaced. */
    items(whole, noise) {
      const items = [...whole];
      for (let faults = pick([1, 2, 3]); faults > 0; faults--) {
        items.splice(pick([...items.keys()]), pick([0, 1, 1, 1, 9]), ...(chance(0.75) ? [pick(noise)] : []));
      }
      return items;
    },
    text: (whole) => damage.items(whole, [..."A27-:/ \n\0ー７%?#", "\ud800"]).join(""),
    bytes: (whole) => Uint8Array.from(damage.items(whole, [0, 1, 2, 3, 8, 64, 127, 128, 255])),
  };
  for (let left = count * Number(process.env.SHIREI_FUZZ ?? 1); left > 0; left--) yield damage;
}
