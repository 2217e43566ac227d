// The bundle that links this desk to the others.
import { watchDesks } from "../desks/main.js";
import { watchHub } from "../hub/main.js";
import { watchPairing } from "../pairing/main.js";
import { watchInbox } from "../sync/inbox.js";
import { watchOutbox } from "../sync/outbox.js";
import { startTeam, watchTeam } from "../team/main.js";

export function startLinking() {
  watchTeam();
  watchHub();
  watchOutbox();
  watchInbox();
  watchPairing();
  watchDesks();
  startTeam();
}
