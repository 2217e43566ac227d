// Opens the books, the dossier and the crew reference.
//
// A browser gives each a tab. An installed app has no tabs, and on an iPad no Back either, so there a page opens in a
// sheet, below 急変, and a PDF is handed to the device.
import { builtPacks, demonstration } from "../site/config.js";
import { addressOf } from "../site/files.js";
import { open as fetchFile } from "../site/unpack.js";
import { differsFromBuilt } from "../storage/live-rules.js";
import { renewGuard } from "../ui/back.js";
import { all, create, notice, onDo, onEvent, one, withNotice } from "../ui/dom.js";
import { say } from "../ui/messages.js";
import { onPrint } from "../ui/print.js";
import { saveFile } from "../ui/save-file.js";
import { onScreen, screen } from "../ui/screen.js";
import { isOpen, showSheet } from "../ui/sheets.js";
import { deviceStorage, OUTDATED_PACKS } from "../util/web-storage.js";

const REACH_MS = 4000;

const isInstalled = () => matchMedia("(display-mode: standalone)").matches;

/**
 * @param {HTMLAnchorElement} link
 * @param {string} from The sheet that "close" goes back to.
 */
function showInSheet(link, from) {
  const frame = create("iframe", { src: link.href, title: link.textContent ?? "" });
  // F2 must work while the document has the focus.
  frame.onload = () =>
    frame.contentDocument?.addEventListener("keydown", (event) => {
      if (!/^(F\d|Escape)$/.test(event.key)) return;
      if (!document.dispatchEvent(new KeyboardEvent("keydown", event))) event.preventDefault();
    });
  one("#viewer").replaceChildren(frame);
  showSheet("viewer", from);
  renewGuard();
}

/** @param {HTMLAnchorElement} link */
async function handOverBook(link) {
  const name = link.getAttribute("href") ?? "";
  try {
    const bytes = await (await fetchFile({ name, url: addressOf(name) })).arrayBuffer();
    const book = new Blob([bytes], { type: "application/pdf" });
    await saveFile(name.replace(/^.*\/|\.pdf$/g, ""), "pdf", book, "settings");
    notice("book_failed", null);
  } catch {
    notice("book_failed", "");
  }
}

/** @param {string} url The reference is an app of its own, which is stored only once it has been opened. */
async function canOpen(url) {
  const worker = await navigator.serviceWorker?.getRegistration(url).catch(() => undefined);
  if (worker?.active && worker.scope.includes("/reference/") && (await caches.match(url))) return true;
  const asking = fetch(url, { method: "HEAD", cache: "no-store", signal: AbortSignal.timeout(REACH_MS) });
  return asking.then(({ ok }) => ok).catch(() => false);
}

/** @param {HTMLAnchorElement} link */
async function openReference(link) {
  // The tab is opened within the tap, since a browser would block it later.
  const tab = isInstalled() ? null : window.open("");
  const there = await canOpen(link.href);
  notice("reference_offline", there ? null : "");
  if (!there) {
    tab?.close();
    one("[data-notice=reference_offline]").scrollIntoView({ block: "nearest" });
  } else if (tab) {
    tab.opener = null;
    tab.location.replace(link.href);
  } else if (isOpen("settings")) {
    showInSheet(link, "settings");
  }
}

/**
 * @param {string} selector
 * @param {() => boolean} applies Otherwise the browser follows the link.
 * @param {(link: HTMLAnchorElement) => unknown} follow
 */
function onLink(selector, applies, follow) {
  onEvent("click", selector, (link, event) => {
    if (!(link instanceof HTMLAnchorElement && applies())) return;
    event.preventDefault();
    follow(link);
  });
}

/** The books and the reference keep the rules that the site was built with. */
function markOutdated() {
  notice("books_outdated", differsFromBuilt(screen.pack.id) ? "" : null);
  const hashes = builtPacks.filter(({ id }) => differsFromBuilt(id)).map(({ hash }) => hash);
  if (!demonstration) deviceStorage.set(OUTDATED_PACKS, hashes.join() || null);
}

export function watchDocuments() {
  onScreen(markOutdated);
  onDo("binder", () => withNotice("screen_failed", async () => (await import("../binder/main.js")).showBinder()));
  if (location.protocol === "file:") return; // A page on disk can read no other file, and is always in a tab.
  onLink("[data-book]", isInstalled, handOverBook);
  onLink("#approval-dossier[href]", isInstalled, (link) => showInSheet(link, "approval"));
  onLink("[data-draft-dossier]", isInstalled, (link) => showInSheet(link, "editor"));
  onLink("#reference-link", () => true, openReference);
  onPrint("viewer", () => say("print_viewer")); // A frame would be cut off at the foot of the first page.
  onDo("viewer-print", () => /** @type {HTMLIFrameElement[]} */ (all("#viewer iframe"))[0]?.contentWindow?.print());
}
