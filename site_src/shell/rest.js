// Starts the features that no call needs. The first page carries them, and runs them once its question is painted.

import { watchApproval } from "./approval/main.js";
import { startBoard } from "./board/main.js";
import { watchGarbage } from "./call/garbage.js";
import { watchIdle } from "./call/idle.js";
import { preloadStaticCards } from "./call/static-card.js";
import { watchCrewCodes } from "./crew/main.js";
import { watchInventedCalls } from "./demo/open.js";
import { watchTakenOver } from "./desks/taken-over.js";
import { watchDisaster } from "./disaster/main.js";
import { watchEditor } from "./editor/open.js";
import { firstStartEnded } from "./engine/client.js";
import { watchExport } from "./history/export.js";
import { watchRecords } from "./history/main.js";
import { watchLinking } from "./linking/start.js";
import { watchLiveRules } from "./live/start.js";
import { watchLocal } from "./local/main.js";
import { watchLog } from "./log/main.js";
import { watchReadiness } from "./readiness/main.js";
import { watchReview } from "./review/main.js";
import { watchDevice } from "./settings/device.js";
import { watchDocuments } from "./settings/documents.js";
import { watchForeign } from "./settings/foreign.js";
import { watchSettings } from "./settings/main.js";
import { watchManual } from "./settings/manual.js";
import { watchShift } from "./shift/main.js";
import { wanted } from "./site/config.js";
import { watchBoxDrafts } from "./sync/box-drafts.js";
import { updateSpare } from "./sync/spare.js";
import { notice, root } from "./ui/dom.js";
import { onScreen } from "./ui/screen.js";
import { watchUpdates } from "./updates/main.js";
import { watchOffline } from "./updates/offline.js";
import { watchOldPack } from "./updates/old-pack.js";
import { watchPackChange } from "./updates/pack-change.js";
import { watchSnapshot } from "./updates/snapshot.js";
import { sleep } from "./util/async.js";

const OFFLINE_AFTER_MS = 4000;

/** Caching the site, or only checking that it is cached, would compete with the engine's own files. */
async function goOffline() {
  await Promise.race([firstStartEnded, sleep(OFFLINE_AFTER_MS)]);
  watchOffline();
  watchUpdates();
}

function start() {
  goOffline();
  startBoard();
  watchExport();
  watchSettings();
  watchForeign();
  watchDocuments();
  watchApproval();
  watchLocal();
  watchRecords();
  watchReview();
  watchDevice();
  watchReadiness();
  watchManual();
  watchDisaster();
  watchLog();
  watchCrewCodes();
  watchShift();
  updateSpare();
  watchTakenOver();
  watchLinking();
  watchBoxDrafts();
  watchPackChange();
  watchOldPack();
  watchLiveRules();
  watchEditor();
  watchInventedCalls();
  watchIdle();
  watchGarbage();
  watchSnapshot();
  const { notOffered } = wanted();
  onScreen(() => notice("pack_not_offered", notOffered));
  preloadStaticCards();
}

// Every lazy bundle brings this one in, and may do so before the page has settled its rules.
if (root.dataset.listening) start();
else document.addEventListener("shirei-listening", start);
