// The dossier of the proved draft, to read or print before approving it.

import { builtDossier, pageAddress } from "../approval/dossier.js";
import { ownDossier } from "../approval/own-dossier.js";
import { all, create } from "../ui/dom.js";
import { screen } from "../ui/screen.js";
import { showStatus } from "./frame.js";
import { currentResult } from "./session.js";
import { word } from "./words.js";

/** @type {Map<string, string>} The last address of each pack's. */
const addresses = new Map();

/** @param {DOMStringMap} button It becomes a link, since a browser opens a tab only within a tap. */
export async function makeDossier({ pack = "" }) {
  const checked = currentResult();
  if (!checked?.proved) return;
  showStatus("checking", word("dossier_making"));
  const html = await ownDossier({ draft: checked.draft, pack, live: false }, await builtDossier(pack, screen.language));
  const [button] = all("[data-editor=dossier]").filter(({ dataset }) => dataset.pack === pack);
  if (!button || currentResult() !== checked) return;
  URL.revokeObjectURL(addresses.get(pack) ?? "");
  const link = create("a", { className: "button", href: pageAddress(html), target: "_blank" }, word("dossier_open"));
  addresses.set(pack, link.href);
  link.dataset.draftDossier = pack;
  button.replaceWith(link);
  link.focus();
}
