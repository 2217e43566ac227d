// Shows the state of storage, as attributes of the page's root that the styles turn into lamps and banners.
import { builtInFailed } from "../storage/local-data.js";
import { status, statusChanged } from "../storage/status.js";
import { messageOf, notice, setState } from "../ui/dom.js";

export function watchLamps() {
  statusChanged.on(() => {
    setState("saved", status.saved ? "yes" : "no");
    if (status.role !== "undecided") setState("tab", status.role);
    if (status.health !== "untried") setState("storage", status.health, status.error);
    if (status.newerFormat) setState("newer", "yes");
  });
  builtInFailed.on((error) => notice("local_failed", error === null ? null : messageOf(error)));
}
