import assert from "node:assert/strict";
import { test } from "node:test";
import { callLines, exportFile } from "../../../../site_src/shell/history/export-file.js";

const site = { exportFormat: 1, personalFields: ["place"], recordsSchema: { type: "object" } };
const damaged = [{ call: "x", label: "0401", found: 5, events: [{ data: { text: "栄3-1-2" } }] }];
const about = { period: [null, 9], personal: true, desk: [], problems: [], damaged, packs: { h: '{\n"id": "demo"}' } };
const call = (id) => ({ id, onBoard: false, events: [{ data: { text: "two\nlines" } }] });
const textOf = (changes, ...parts) => exportFile(site, { ...about, ...changes }, parts.map(callLines), 7).text();

test("the calls come last, one to a line, however they were read", async () => {
  const lines = (await textOf({}, [call("a"), call("b")], [call("c")])).split("\n");
  const [a, b, c] = ["a", "b", "c"].map((id) => JSON.stringify(call(id)));
  assert.deepEqual(lines.slice(-6), ['"calls":[', `${a},`, `${b},`, c, "]}", ""]);
});

test("an export with no calls is JSON that describes itself, with its packs unchanged", async () => {
  assert.deepEqual(JSON.parse(await textOf({})), {
    ...about,
    kind: "shirei-records",
    format: 1,
    exported: 7,
    personalFields: ["place"],
    schema: { type: "object" },
    calls: [],
  });
});

test("an export without personal fields holds nothing of what a damaged record says", async () => {
  assert.deepEqual(JSON.parse(await textOf({ personal: false })).damaged, [{ call: "x", found: 5 }]);
});
