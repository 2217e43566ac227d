// A call keeps the pack that it began on. While one from an earlier version is on the screen, a banner names that
// pack, and the top bar gives the approval that it had when the call was received.
import { isDrill } from "../call/events.js";
import { recordPainted } from "../call/paint.js";
import { currentCall } from "../call/session.js";
import { site } from "../site/config.js";
import { openedData } from "../storage/call-row.js";
import { all, one, setText } from "../ui/dom.js";
import { say } from "../ui/messages.js";
import { onScreen, screen } from "../ui/screen.js";
import { packTitle } from "./pack-title.js";

async function paint() {
  const [call, line, banner] = [currentCall(), one("#old-pack"), one("#old-pack-title")];
  const opened = call && !isDrill(call) ? openedData(call.events) : null;
  const isCurrent = site.packs.some(
    ({ hash, clinical }) => hash === opened?.hash && clinical === (opened.clinical ?? clinical),
  );
  for (const part of [line, banner]) part.toggleAttribute("hidden", !opened || isCurrent);
  if (!opened || isCurrent) return;
  for (const words of all("[data-ran]", line)) words.hidden = words.dataset.ran !== opened.approval;
  if (line.dataset.hash !== opened.hash) setText(banner, say("old_pack", { title: opened.pack }));
  line.dataset.hash = opened.hash;
  const title = (await packTitle(opened.hash))[screen.language];
  if (title && line.dataset.hash === opened.hash) setText(banner, say("old_pack", { title }));
}

export function watchOldPack() {
  onScreen(paint);
  recordPainted.on(paint);
}
