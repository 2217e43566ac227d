// Keeps `?edit=PACK&row=ID` in the address while the editor is open, so that a reload comes back to it, and only then.

/** @import { EditorPlace } from "../rules/messages.js" */

/** @param {EditorPlace | null} place */
export function showInAddress(place) {
  const url = new URL(location.href);
  for (const name of ["edit", "row", "card"]) url.searchParams.delete(name);
  if (place) url.searchParams.set("edit", place.pack);
  if (place?.form.startsWith("row ")) url.searchParams.set("row", place.form.slice("row ".length));
  try {
    if (url.href !== location.href) history.replaceState(history.state, "", url);
  } catch {
    // A browser may refuse. The draft is kept all the same.
  }
}
