// Shows the manual inside the app, so that sudden collapse stays one tap away while it is read.

import { fileText } from "../site/files.js";
import { hit, messageOf, one } from "../ui/dom.js";
import { onSheet } from "../ui/sheets.js";

async function show() {
  const place = one("#manual");
  if (place.querySelector("article")) return;
  try {
    const page = await fileText("manual.html");
    // Only the article: its page's own style is not allowed here, and the app has the same.
    place.innerHTML = page.slice(page.indexOf("<article"), page.lastIndexOf("</article>"));
  } catch (error) {
    place.textContent = messageOf(error);
  }
}

export function watchManual() {
  onSheet("manual", show);
  document.addEventListener("click", (event) => {
    const link = hit(event, '#manual a[href^="#"]')?.getAttribute("href");
    if (!link) return;
    event.preventDefault();
    document.getElementById(decodeURIComponent(link.slice(1)))?.scrollIntoView();
  });
}
