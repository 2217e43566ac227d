// Links a desk that is in a team to the hub that its site names (docs/team.md). Any other desk opens no connection.
import { site } from "../site/config.js";
import { attachServer, rooms, roomsChanged } from "../team/links.js";
import { one, root, showLine } from "../ui/dom.js";
import { onScreen } from "../ui/screen.js";
import { HubLink } from "./link.js";

export function watchHub() {
  const { hub } = site;
  if (!hub) return;
  const link = new HubLink({ hub, connect: (url) => new WebSocket(url), attach: attachServer, changed: paint });

  function paint() {
    const [state, lines] = [link.state(), one("#hub-state")];
    if (root.dataset.hub !== state) root.dataset.hub = state;
    lines.hidden = false;
    showLine(lines, state, hub?.url);
  }

  roomsChanged.on(() => link.use(rooms()));
  addEventListener("online", () => link.hurry());
  document.addEventListener("visibilitychange", () => document.hidden || link.hurry());
  onScreen(paint);
  link.use(rooms());
}
