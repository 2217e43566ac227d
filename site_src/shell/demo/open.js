// All that the first page has of the demonstration's invented calls: loading them.
import { holdReportFor } from "../review/main.js";
import { messageOf, notice } from "../ui/dom.js";

/** A site that was built as a demonstration has none unless the address asks. */
export function watchInventedCalls() {
  if (!new URLSearchParams(location.search).has("demo")) return;
  const filled = import("./main.js")
    .then(({ startDemonstration }) => startDemonstration())
    .catch((error) => notice("screen_failed", messageOf(error)));
  holdReportFor(filled);
}
