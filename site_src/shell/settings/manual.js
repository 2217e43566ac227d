// Shows the manual inside the app, so that sudden collapse stays one tap away while it is read.
import { fileText } from "../site/files.js";
import { messageOf, onEvent, one } from "../ui/dom.js";
import { onSheet } from "../ui/sheets.js";

/** @type {WeakSet<HTMLElement>} The sheet's element is a new one after a change of language or pack. */
const filled = new WeakSet();

async function loadManual() {
  const place = one("#manual");
  if (filled.has(place)) return;
  try {
    const page = await fileText("manual.html");
    // Only the article is taken. The CSP would refuse its page's style, and the app has the same rules.
    place.innerHTML = page.slice(page.indexOf("<article"), page.lastIndexOf("</article>"));
    filled.add(place);
  } catch (error) {
    place.textContent = messageOf(error);
  }
}

export function watchManual() {
  onSheet("manual", loadManual);
  onEvent("click", '#manual a[href^="#"]', (link, event) => {
    event.preventDefault();
    document.getElementById(decodeURIComponent(link.getAttribute("href")?.slice(1) ?? ""))?.scrollIntoView();
  });
}
