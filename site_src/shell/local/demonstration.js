// The way into the demonstration and out of it. It is another address, with a database of its own.
import { currentCall } from "../call/session.js";
import { hit, notice, onDo, one, root } from "../ui/dom.js";

/** @param {boolean} demonstration */
function open(demonstration) {
  const url = new URL(location.href);
  if (demonstration) url.searchParams.set("demo", "1");
  else url.searchParams.delete("demo");
  // Replaced, so that the browser's Back cannot lead from a live call into the demonstration.
  location.replace(url);
}

export function watchDemonstration() {
  onDo("demo-leave", () => open(false));
  onDo("demo-enter", () => {
    const busy = currentCall() || !one("#held").hidden || root.dataset.saved !== "yes";
    if (busy) notice("local_demo_refused", "");
    else open(true);
  });
  document.addEventListener("click", (event) => hit(event, "[data-sheet]") && notice("local_demo_refused", null));
}
