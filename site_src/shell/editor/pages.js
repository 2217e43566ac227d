// The editor's pages, in the order of their tabs. A tab's label is the word `tab_NAME`.

/** @import { Checked, Draft } from "../rules/messages.js" */

/**
 * @typedef {object} EditorContext
 * @property {string} pack The one being edited.
 * @property {Draft | null} draft The rules in use with the director's changes. Null if there are no changes.
 * @property {Checked | null} checked What the one button found for exactly this draft.
 * @property {(page: string) => Promise<unknown>} show Opens a page, or draws the open one again.
 * @property {(draft: Draft) => Promise<unknown>} adopt Makes this the draft, in a way that can be undone.
 */

/**
 * A page without `draw` is rendered by engine/shirei_build/_rules/editor/. One with it is given an empty element.
 * @type {{name: string, draw?: (slot: HTMLElement, context: EditorContext) => unknown}[]}
 */
export const PAGES = [
  { name: "cards" },
  { name: "options" },
  { name: "flags" },
  { name: "actions" },
  { name: "scripts" },
  { name: "changes" },
];
