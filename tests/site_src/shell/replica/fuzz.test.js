// Whatever comes over a link, a desk stores only valid events, and goes on exchanging them.
import assert from "node:assert/strict";
import { test } from "node:test";
import * as encoding from "lib0/encoding";
import { teamCipher } from "../../../../site_src/shell/replica/cipher.js";
import { isEvent } from "../../../../site_src/shell/replica/validators.js";
import { rounds } from "../damage.js";
import { Network, SECRET, SimulatedServer } from "./network.js";

/** Does harm to desk b, which must then still take a's next event, and give a its own. */
async function survives(onServer, harm) {
  const [network, server] = [new Network(), new SimulatedServer()];
  const [a, b] = ["a", "b"].map((device) => network.desk(device));
  const link = () => (onServer ? [a, b].map((desk) => network.link(desk, server)) : network.link(a, b));
  await network.run(1, link);
  a.note("x", "before");
  await network.settle();
  await harm({ network, server, a, b });
  await network.run(2, link);
  const later = [a.note("y", "after"), b.note("z", "after")];
  await network.run(2, link);
  for (const desk of [a, b]) {
    for (const event of later) assert.deepEqual(desk.store.get(event.id), event);
    assert.ok([...desk.store.values()].every(isEvent));
  }
  return [...b.closes, ...b.refusals];
}

for (const onServer of [true, false]) {
  test(`a message from ${onServer ? "a server" : "another desk"} with damaged bytes`, async () => {
    const said = [];
    for (const damage of rounds(15)) {
      const harm = ({ network, b }) => {
        for (const id of [...b.ends.keys()]) b.replica.receive(id, damage.bytes(damage.pick(network.traffic)));
      };
      said.push(...(await survives(onServer, harm)));
    }
    assert.ok(said.includes("damaged"));
  });
}

test("a parcel or a heartbeat that is sealed with the key, and has odd contents", async () => {
  const [cipher, said] = [await teamCipher(SECRET), []];
  for (const damage of rounds(15)) {
    const harm = async ({ network, server, a, b }) => {
      const text = { id: "t", device: "c", name: "n", time: 1, text: "" };
      const events = [{ ...a.event("w", "noted", { field: "place", text: "a" }), id: "odd" }];
      const parcel = { events, packs: [{ hash: "0".repeat(64), text: "{}" }], texts: [text] };
      const desk = { device: "c", name: "c", publicKey: "04", heard: network.time, teamTime: network.time };
      const beat = { ...desk, time: network.time, fields: {}, absent: [{ ...desk, device: "d" }], removed: { e: 1 } };
      for (let client = 1; client <= 5; client++) {
        const room = a.rooms.at(-1);
        server
          .doc(room)
          .getArray("entries")
          .push([await cipher.seal(room, damage.value(parcel))]);
        const sealed = Buffer.from(await cipher.seal(`presence ${client}`, damage.value(beat))).toString("base64");
        for (const id of b.ends.keys()) b.replica.receive(id, awareness(client, { sealed }));
      }
    };
    said.push(...(await survives(true, harm)));
  }
  assert.ok(said.includes("damaged"));
});

function awareness(client, state) {
  const update = encoding.encode((encoder) => {
    for (const number of [1, client, 1]) encoding.writeVarUint(encoder, number);
    encoding.writeVarString(encoder, JSON.stringify(state));
  });
  return encoding.encode((encoder) => {
    encoding.writeVarUint(encoder, 1);
    encoding.writeVarUint8Array(encoder, update);
  });
}
