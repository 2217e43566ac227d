// Declares and ends disaster mode, and shows it on every screen. None of this needs the engine.

import { deskChanged, deskState, recordDesk } from "../storage/desk-stream.js";
import { all, input, onDo, root, setData, setText } from "../ui/dom.js";
import { onScreen } from "../ui/screen.js";
import { showSheet } from "../ui/sheets.js";
import { displayDate, hourAndMinute } from "../util/time.js";
import { watchWithoutEngine } from "./no-engine.js";

function paintMode() {
  const { disaster } = deskState();
  setData(root, { disaster: disaster ? "on" : "off" });
  const since = disaster ? `${displayDate(disaster.since).slice(5)} ${hourAndMinute(disaster.since)}` : "";
  for (const each of all("[data-disaster-since]")) setText(each, since);
  for (const each of all("[data-disaster-by]")) setText(each, disaster?.operator ?? "");
}

/** @param {boolean} declared A button that another tab has overtaken does nothing. */
function decide(declared) {
  const operator = input("#disaster-operator").value.trim();
  if (declared !== Boolean(deskState().disaster)) {
    recordDesk(declared ? "disaster_declared" : "disaster_ended", { operator });
  }
  showSheet("board");
}

export function watchDisaster() {
  onScreen(paintMode);
  deskChanged.on(paintMode);
  onDo("open-disaster", () => {
    input("#disaster-operator").value = deskState().operator;
    showSheet("disaster", "board");
  });
  onDo("declare-disaster", () => decide(true));
  onDo("end-disaster", () => decide(false));
  watchWithoutEngine();
}
