// Finds a newer version, and switches to it or back from it when a person asks, between calls.
import { rows } from "../board/listings.js";
import { currentCall } from "../call/session.js";
import { site } from "../site/config.js";
import { journal } from "../storage/journal.js";
import { all, onDo, root, setState } from "../ui/dom.js";
import { askWorker, hasWorker, workerAnswered } from "./offline.js";
import { checkForNewWorker } from "./registration.js";

const EVERY_MS = 3600000;

/** @param {"looking" | "latest" | "unreachable" | "broken" | "busy" | "unsaved" | "failed" | null} name */
function tell(name) {
  for (const line of all("[data-update-says]")) line.hidden = line.dataset.updateSays !== name;
}

/** Downloads a newer version if the server has one. It is not used until a person switches to it. */
async function look() {
  const registration = await navigator.serviceWorker.getRegistration();
  if (!registration?.active) return "unreachable";
  try {
    await checkForNewWorker(registration);
  } catch {
    return "unreachable";
  }
  const coming = registration.installing ?? registration.waiting;
  while (coming && !["activated", "redundant"].includes(coming.state)) {
    await new Promise((resolve) => coming.addEventListener("statechange", resolve, { once: true }));
  }
  await askWorker("status");
  return coming?.state === "redundant" ? "broken" : root.dataset.update === "ready" ? null : "latest";
}

/** Why the page may not be loaded afresh just now. */
function hindrance() {
  if (currentCall() || [...rows.values()].some((row) => row.outcome === "open")) return "busy";
  return root.dataset.saved === "yes" ? null : "unsaved";
}

/** @param {"update" | "rollback"} way */
async function move(way) {
  await journal.flushed();
  if (hindrance()) return tell(hindrance());
  const { active } = await askWorker(way);
  if (!active || active === site.version) return tell("failed");
  // A call that came meanwhile goes on in this version, whose files are still served to this page.
  if (hindrance()) tell(hindrance());
  else location.reload();
}

export function watchUpdates() {
  if (!hasWorker()) return;
  workerAnswered.on(({ active, newest, previous }) => {
    setState("update", newest && newest !== site.version ? "ready" : "none");
    // The pointer may have gone back already, in another tab or just as a call came.
    const back = active === site.version ? previous : active && active !== newest && !previous;
    setState("rollback", back ? "ready" : "none");
  });
  onDo("update", () => move("update"));
  onDo("rollback", () => move("rollback"));
  onDo("update-look", async () => {
    tell("looking");
    tell(await look());
  });
  addEventListener("online", look);
  setInterval(look, EVERY_MS);
  look();
}
