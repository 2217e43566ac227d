// Finds a newer version, and switches to it or back from it when a person asks, between calls.
import { reasonToStay } from "../board/calls.js";
import { site } from "../site/config.js";
import { journal } from "../storage/journal.js";
import { all, onDo } from "../ui/dom.js";
import { HOUR_MS } from "../util/time.js";
import { askWorker, hasWorker, offered } from "./offline.js";
import { checkForNewWorker } from "./registration.js";

/** @param {"looking" | "latest" | "unreachable" | "broken" | "busy" | "unsaved" | "failed" | null} name */
function showMessage(name) {
  for (const line of all("[data-update-says]")) line.hidden = line.dataset.updateSays !== name;
}

/** Downloads a newer version if the server has one. It is not used until a person switches to it. */
async function checkForUpdate() {
  const registration = await navigator.serviceWorker.getRegistration();
  if (!registration?.active) return "unreachable";
  try {
    await checkForNewWorker(registration);
  } catch {
    return "unreachable";
  }
  const incoming = registration.installing ?? registration.waiting;
  while (incoming && !["activated", "redundant"].includes(incoming.state)) {
    await new Promise((resolve) => incoming.addEventListener("statechange", resolve, { once: true }));
  }
  await askWorker("status");
  return incoming?.state === "redundant" ? "broken" : offered.update ? null : "latest";
}

/** @param {"update" | "rollback"} direction */
async function switchVersion(direction) {
  await journal.flushed();
  if (reasonToStay()) return showMessage(reasonToStay());
  const { active } = await askWorker(direction);
  if (!active || active === site.version) return showMessage("failed");
  // A call that came meanwhile goes on in this version, whose files are still served to this page.
  if (reasonToStay()) showMessage(reasonToStay());
  else location.reload();
}

export function watchUpdates() {
  if (!hasWorker()) return;
  onDo("update", () => switchVersion("update"));
  onDo("rollback", () => switchVersion("rollback"));
  onDo("update-look", async () => {
    showMessage("looking");
    showMessage(await checkForUpdate());
  });
  addEventListener("online", checkForUpdate);
  setInterval(checkForUpdate, HOUR_MS);
  checkForUpdate();
}
