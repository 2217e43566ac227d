import assert from "node:assert/strict";
import { test } from "node:test";
import { contactList } from "../../../../site_src/shell/incidents/contact-list.js";

const BUILT = [
  { name: "指令室", words: "Dispatch room", phone: "1", purpose: "none" },
  { name: "警察署", words: "Police", phone: "2", purpose: "police" },
];
const shown = (own) => contactList(own, BUILT).map(({ name, phone, purpose }) => `${name} ${phone} ${purpose ?? "-"}`);

test("the headquarters' contacts follow the desk's own, in the language of the screen", () => {
  assert.deepEqual(shown([{ name: "当直", phone: "3" }]), ["当直 3 -", "Dispatch room 1 -", "Police 2 police"]);
});

test("a contact that the desk has corrected, renamed or replaced is not shown as it was built", () => {
  assert.deepEqual(shown([{ name: "指令室", phone: "9" }]), ["Dispatch room 9 -", "Police 2 police"]);
  assert.deepEqual(shown([{ name: "通信室", phone: "1" }]), ["通信室 1 -", "Police 2 police"]);
  assert.deepEqual(shown([{ name: "県警", phone: "8", purpose: "police" }]), ["県警 8 police", "Dispatch room 1 -"]);
});
