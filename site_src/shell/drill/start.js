// Training's part of the first page. The rest (main.js) is loaded when it is first wanted.

import { withNotice } from "../ui/dom.js";
import { onSheet } from "../ui/sheets.js";
import { currentTraining, watchBar } from "./bar.js";

const loadTraining = () => withNotice("drill_failed", () => import("./main.js"));

export function watchDrills() {
  onSheet("drill", loadTraining);
  watchBar();
  if (currentTraining()) loadTraining();
}
