// Makes the engine's snapshot while nobody is using the desk, and gives up its room if the records need it.

import { deskIdle, deskTouched } from "../call/idle.js";
import { engineReady } from "../engine/client.js";
import { PythonWorker } from "../engine/python-worker.js";
import {
  dropSnapshot,
  ENGINE,
  noteSnapshot,
  removeSnapshot,
  SNAPSHOT_NAME,
  snapshot,
  usableSnapshot,
} from "../engine/snapshot.js";
import { demonstration, site } from "../site/config.js";
import { fileText } from "../site/files.js";
import { packText } from "../storage/packs.js";
import { hasDesk, status, statusChanged } from "../storage/status.js";
import { TimeoutError } from "../storage/timeout.js";
import { setState } from "../ui/dom.js";
import { screen } from "../ui/screen.js";

const LONGEST_MS = 120000;
/** About eight times its size, so that it never takes the room of an update or a list. */
const FREE_BYTES = 200e6;

/** What ends the making when the desk is touched. It begins again after the next pause. */
const TOUCHED = new Error("the desk is in use");

const making = { worker: /** @type {PythonWorker | null} */ (null) };

/** @param {PythonWorker} worker */
async function make(worker) {
  const { id, hash } = screen.pack;
  const [pack, trials] = await Promise.all([packText(hash), fileText(`self-test/${id}.json`), removeSnapshot()]);
  const { quota = Infinity, usage = 0 } = (await navigator.storage?.estimate?.()) ?? {};
  if (quota - usage < FREE_BYTES) throw new Error("too little room");
  const order = { cache: SNAPSHOT_NAME, pack, trials };
  noteSnapshot({ checksum: await worker.start(ENGINE, (error) => worker.stop(error), [], { order }), pack: hash });
}

async function makeIfWanted() {
  if (snapshot.ruledOut) return dropSnapshot();
  if (making.worker || usableSnapshot()?.pack === screen.pack.hash) return;
  if (!hasDesk() || !engineReady()) return;
  const worker = new PythonWorker();
  making.worker = worker;
  setState("snapshot", "making");
  const deadline = setTimeout(() => worker.stop(), LONGEST_MS);
  try {
    await make(worker);
    if (!usableSnapshot()) throw new Error("it cannot be noted");
    setState("snapshot", "kept");
  } catch (error) {
    if (error === TOUCHED) setState("snapshot", "none");
    else dropSnapshot();
  }
  clearTimeout(deadline);
  worker.stop();
  making.worker = null;
}

export function watchSnapshot() {
  // The demonstration of a live site must not replace that site's snapshot.
  if (site.singleFile || demonstration !== site.demonstration) return;
  deskIdle.on(makeIfWanted);
  deskTouched.on(() => making.worker?.stop(TOUCHED));
  statusChanged.on(() => {
    // Browsers name a full disk in several ways, but never by silence.
    if (status.health !== "failed" || status.error instanceof TimeoutError) return;
    making.worker?.stop();
    dropSnapshot();
  });
}
