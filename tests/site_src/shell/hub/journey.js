// Takes desks through a server's life. tests/site_src/test_servers.py runs it, and does what it asks of the server.
// Usage: node journey.js URL PROTOCOL [keeps], the last if the server keeps its documents over a restart.
import assert from "node:assert/strict";
import { createInterface } from "node:readline/promises";
import { LiveDesk, SECRET, until } from "./live-desk.js";

const [url, protocol, keeps] = process.argv.slice(2);
const terminal = createInterface({ input: process.stdin, output: process.stdout });
const server = (action) => terminal.question(`server ${action}\n`);
const open = (device, secret) => new LiveDesk(device, { url, protocol }, secret);
const texts = (desk) => [...desk.store.values()].map(({ data }) => data.text).sort();

async function expect(what, isDone) {
  console.log(`${process.uptime().toFixed(1)} s: waiting until ${what}`);
  await until(isDone);
}
const allHave = (desks, ...wanted) =>
  expect(`all have ${wanted}`, () => desks.every((desk) => String(texts(desk)) === String(wanted.sort())));

const [a, b, c] = ["a", "b", "c"].map((device) => open(device));
const stranger = open("stranger", { ...SECRET, key: "3".repeat(64) });
await expect("each sees the others", () => [a, b, c].every((desk) => desk.present.length === 2 && desk.caughtUp));
assert.equal(a.link.state(), "linked");
a.note("one", "first");
b.note("two", "second");
await allHave([a, b, c], "first", "second");

await server("kill");
await expect("all know", () => [a, b, c].every((desk) => desk.link.state() === "unreachable" && !desk.present.length));
a.note("one", "apart-a");
c.note("three", "apart-c");
await server("start");
const all = ["first", "second", "apart-a", "apart-c"];
await allHave([a, b, c], ...all);

await expect("each sees the others again", () => [a, b, c].every((desk) => desk.present.length === 2));
a.changeKey(["b"]);
await expect("b has the new key", () => b.membership.secret.key !== SECRET.key && b.present.length === 1);
a.note("one", "after");
await allHave([a, b], ...all, "after");
const late = open("late", a.membership.secret);
await allHave([late], ...all, "after");

assert.deepEqual(texts(c), all.sort());
assert.deepEqual([texts(stranger), stranger.present], [[], []]);
assert.deepEqual(
  [a, b, c, late].flatMap(({ refusals }) => refusals),
  [],
);
for (const desk of [a, b, c, late, stranger]) desk.stop();

if (keeps) {
  await server("stop");
  await server("start");
  await allHave([open("alone", a.membership.secret)], ...all, "after");
}
process.exit(0);
