// What is read after the first paint: the guides' questions and notes, and the desk's contacts, plan and hospitals.

import { demonstration, site } from "../site/config.js";
import { cachedFileText } from "../site/files.js";
import { localChanged, localText } from "../storage/local-data.js";
import { create } from "../ui/dom.js";
import { onScreen, screen } from "../ui/screen.js";
import { signal } from "../util/signal.js";
import { contactList } from "./contact-list.js";

/** @import { BuiltContact, Contact } from "./contact-list.js" */

/**
 * @typedef {object} GuideFile It is made by engine/shirei_build/_render/site/incidents.py.
 * @property {string} name
 * @property {DocumentFragment} markup
 * @property {BuiltContact[]} contacts
 */

const loaded = {
  /** @type {GuideFile | null} */
  file: null,
  failed: false,
  /** @type {{contacts: Contact[], hospitals: {name: string}[], plan: Record<string, {code: string, units: string[]}[]>} | null} */
  local: null,
  /** @type {Contact[]} */
  contacts: [],
};

export const dataChanged = signal();
const fileName = () => `incidents/${screen.pack.id}-${screen.language}.json`;

/** Null until the file for the screen's pack and language has come. */
export const guideMarkup = () => (loaded.file?.name === fileName() ? loaded.file.markup : null);
export const guidesFailed = () => loaded.failed;
export const contacts = () => loaded.contacts;
export const hospitalNames = () => loaded.local?.hospitals.map(({ name }) => name) ?? [];

/** @param {string} type Its row in the response plan, for when the engine has not said what a call needs. */
export const plannedUnits = (type) =>
  (loaded.local?.plan.incidents?.find(({ code }) => code === type) ?? site.incidents.types[type])?.units ?? [];

function changed() {
  // A demonstration must not show the real numbers that its site was built with.
  const built = demonstration && !site.demonstration ? [] : (loaded.file?.contacts ?? []);
  loaded.contacts = contactList(loaded.local?.contacts ?? [], built);
  dataChanged.emit();
}

export async function loadGuides() {
  const name = fileName();
  if (guideMarkup()) return;
  try {
    const { html, contacts: built } = JSON.parse(await cachedFileText(name));
    if (name !== fileName() || guideMarkup()) return;
    loaded.file = { name, markup: create("template", { innerHTML: html }).content, contacts: built };
    loaded.failed = false;
  } catch {
    loaded.failed = true;
  }
  changed();
}

async function loadLocal() {
  loaded.local = JSON.parse((await localText("local")) ?? "null");
  changed();
}

export function startIncidentData() {
  onScreen(loadGuides);
  localChanged.on((part) => part === "local" && loadLocal());
  loadLocal();
}
