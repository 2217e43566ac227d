import assert from "node:assert/strict";
import { test } from "node:test";
import { readCode, writeCode } from "../../../../site_src/shell/pairing/code.js";
import { descriptionOf, endpointOf, isEndpoint } from "../../../../site_src/shell/pairing/sdp.js";

const ENDPOINT = {
  ufrag: "oXvo",
  pwd: "xw+7F68mu0V2FwcdFqwX7fl/",
  fingerprint: "c0".repeat(32),
  candidates: ["192.168.1.20 50001", "1f4712db-ea17-4bcf-a596-105139dfd8bf.local 50002", "fd00::1:2 50003"],
};
const CODE = {
  kind: "reply",
  id: "0123456789ab",
  desk: { device: "20e2891c", demonstration: true, team: "aa00bb11", generation: 12, alone: false },
  publicKey: "04".repeat(65),
  sealed: "00ff".repeat(64),
  endpoint: ENDPOINT,
};
const text = await writeCode(CODE);

test("a code has only what a QR code's alphanumeric mode takes, and reads back whole", async () => {
  assert.match(text, /^[A-Z0-9-]+$/);
  assert.deepEqual(await readCode(text), CODE);
  const bare = { ...CODE, kind: "key", publicKey: "", endpoint: null };
  assert.deepEqual(await readCode(await writeCode(bare)), bare);
});

test("it survives a quoted mail, lower case and Japanese input", async () => {
  const wide = text.replace(/./g, (letter) =>
    letter === "-" ? "ー" : String.fromCharCode(letter.charCodeAt(0) + 0xfee0),
  );
  const mailed = `Here it is:\r\n> ${text.replace(/.{60}/g, "$&\r\n> ")}\r\nThanks`;
  const chatted = text.replace(/.{20}/g, "$&\u200b\u00ad");
  for (const each of [wide, mailed, chatted, text.toLowerCase(), text.slice(0, 40) + text]) {
    assert.deepEqual(await readCode(each), CODE);
  }
});

test("no part of a code is taken, and no code with a letter changed or missing", async () => {
  for (let at = 0; at < text.length; at++) assert.equal(await readCode(text.slice(0, at)), "partial");
  assert.equal(await readCode(text.slice(99)), "partial");
  // The last letter may have bits that only fill it.
  for (let at = "SHIREI-1-".length; at < text.length - "A-END".length; at++) {
    for (const letter of ["", text[at] === "A" ? "B" : "A", "0"]) {
      assert.equal(await readCode(text.slice(0, at) + letter + text.slice(at + 1)), "damaged");
    }
  }
});

test("other text, an empty code and a later format are told apart", async () => {
  assert.equal(await readCode("$%CREW1"), "foreign");
  assert.equal(await readCode("SHIREI-1--END"), "damaged");
  assert.equal(await readCode(text.replace("-1-", "-2-")), "newer");
});

test("an endpoint can add no line to a description, and name no host to look up", async () => {
  assert.ok(isEndpoint(ENDPOINT));
  const faults = [
    { ufrag: "abcd\r\na=x" },
    { pwd: "short" },
    { fingerprint: "c0" },
    { candidates: ["desk.example 80"] },
    { candidates: ["10.0.0.1 1\n"] },
    { candidates: Array(7).fill("10.0.0.1 1") },
  ];
  for (const fault of faults) {
    assert.equal(await readCode(await writeCode({ ...CODE, endpoint: { ...ENDPOINT, ...fault } })), "damaged");
  }
  for (const value of [null, "", [], { ...ENDPOINT, candidates: 1 }]) assert.equal(isEndpoint(value), false);
});

test("a description gives its UDP host candidates, with IPv4 before IPv6", () => {
  const others = [
    "a=candidate:7 1 TCP 2105524479 192.168.1.20 9 typ host tcptype active",
    "a=candidate:8 1 udp 1686052607 203.0.113.5 4000 typ srflx raddr 0.0.0.0 rport 0",
  ];
  const [first, second, last] = ENDPOINT.candidates;
  const { sdp } = descriptionOf("offer", { ...ENDPOINT, candidates: [last, first, second, first] });
  assert.deepEqual(endpointOf(sdp + others.join("\r\n")), ENDPOINT);
});
