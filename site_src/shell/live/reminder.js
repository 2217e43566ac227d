// The banner that says that new rules are live. It stays until the HQ file has been saved, or a person dismisses it.

import { currentCall } from "../call/session.js";
import { hqFileSaved } from "../storage/live-rules.js";
import { onDo, one, root } from "../ui/dom.js";
import { deviceStorage } from "../util/web-storage.js";

const DUE = "shirei.rules-reminder";

export const remind = () => deviceStorage.set(DUE, "yes");

/** It does not appear during a call, where it would move the buttons, or while the rules have a banner of their own. */
export function paintReminder() {
  const due = Boolean(deviceStorage.get(DUE)) && !root.dataset.rules;
  if (!due || !currentCall()) one("#rules-reminder").hidden = !due;
}

function settle() {
  deviceStorage.set(DUE, null);
  paintReminder();
}

hqFileSaved.on(settle);
onDo("rules-reminded", settle);
