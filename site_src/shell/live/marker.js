// Sets the marker that has a starting page wait for the store, before this desk has any rules of its own.
//
// A browser can take a minute to write localStorage to disk. If it were killed just after the first revision went
// live, a marker set only then would be lost, and the next start would show the built-in rules.

import { RULES_MARKER } from "../site/config.js";
import { liveDraft, NOT_YET } from "../storage/live-rules.js";
import { root } from "../ui/dom.js";
import { deviceStorage } from "../util/web-storage.js";

/** A draft has been saved, or a revision is waiting or being made. */
export function expectOwnRules() {
  if (deviceStorage.get(RULES_MARKER) === null) deviceStorage.set(RULES_MARKER, NOT_YET);
}

/**
 * The draft has been given up, so the first question need not wait any longer. A kill can leave NOT_YET on a desk that
 * does have its own rules, and there the marker stays, as it does under any banner about the rules.
 */
export function expectNoOwnRules() {
  const hasNone = !liveDraft() && !root.dataset.rules;
  if (hasNone && deviceStorage.get(RULES_MARKER) === NOT_YET) deviceStorage.set(RULES_MARKER, null);
}
