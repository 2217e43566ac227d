// Small helpers for finding, making and changing elements, and for listening to them.

import { completeFor } from "../site/later.js";

/** Its data attributes show the desk's state to the styles and to tests. The shell only writes them. */
export const root = document.documentElement;
/** Whatever can be typed in. */
export const BOXES = "input, textarea";

/**
 * @param {string} selector
 * @param {ParentNode} [within]
 * @returns {HTMLElement}
 */
export function one(selector, within = document) {
  completeFor(selector, within);
  const found = within.querySelector(selector);
  if (!(found instanceof HTMLElement)) throw new Error(`The page has no ${selector}`);
  return found;
}

/**
 * @param {string} selector
 * @param {ParentNode} [within]
 * @returns {HTMLElement[]}
 */
export function all(selector, within = document) {
  completeFor(selector, within);
  return /** @type {HTMLElement[]} */ ([...within.querySelectorAll(selector)]);
}

/** @param {string} selector A text box, or another control with a value. */
export const input = (selector) => /** @type {HTMLInputElement} */ (one(selector));

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {(Node | string)[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function create(tag, properties, ...children) {
  const element = document.createElement(tag);
  Object.assign(element, properties);
  element.append(...children);
  return element;
}

/** @param {string} selector A template, whose contents are copied. */
export const fromTemplate = (selector) =>
  document.importNode(/** @type {HTMLTemplateElement} */ (one(selector)).content, true);

/**
 * The `data-NAME` of this element or of its nearest ancestor that has one.
 * @param {HTMLElement} element
 * @param {string} name
 */
export const closestData = (element, name) => element.closest(`[data-${name}]`)?.getAttribute(`data-${name}`) ?? null;

/**
 * @param {Event} event
 * @param {string} selector
 * @returns {HTMLElement | null}
 */
export function hit(event, selector) {
  return event.target instanceof Element ? event.target.closest(selector) : null;
}

/**
 * Listens on the document, so that it goes on working when the markup is replaced.
 * @template {keyof DocumentEventMap} Type
 * @param {Type} type
 * @param {string} selector
 * @param {(element: HTMLInputElement, event: DocumentEventMap[Type]) => unknown} handle
 */
export function onEvent(type, selector, handle) {
  document.addEventListener(type, (event) => {
    const element = hit(event, selector);
    if (element) handle(/** @type {HTMLInputElement} */ (element), event);
  });
}

/**
 * Runs `handle` when a button with `data-do="name"` is pressed.
 * @param {string} name
 * @param {(button: HTMLElement) => void} handle
 */
export function onDo(name, handle) {
  onEvent("click", `[data-do="${name}"]`, (button) => handle(button));
}

/**
 * @param {HTMLElement} element
 * @param {string} text
 */
export function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

/**
 * Sets data attributes. Unchanged ones are skipped, because setting them would make the browser recompute styles.
 * @param {HTMLElement} element
 * @param {Record<string, string>} values
 */
export function setData({ dataset }, values) {
  for (const [name, value] of Object.entries(values)) if (dataset[name] !== value) dataset[name] = value;
}

/**
 * @param {HTMLElement} button
 * @param {boolean} pressed
 */
export function press(button, pressed) {
  if (button.getAttribute("aria-pressed") !== String(pressed)) button.setAttribute("aria-pressed", String(pressed));
}

/**
 * A browser's or Python's own error is in English. Where a line has `data-if-english`, a Japanese screen shows those
 * words in its place, and Settings has the error.
 * @param {HTMLElement} line
 * @param {string} detail
 */
function setDetail(line, detail) {
  const { ifEnglish } = line.dataset;
  const foreign = ifEnglish !== undefined && root.lang === "ja" && /^[^\p{sc=Hiragana}\p{sc=Katakana}]+$/u.test(detail);
  setText(one("span", line), foreign ? ifEnglish : detail);
  if (!foreign) return;
  causes.set("last", detail);
  showCauses();
}

/**
 * Shows one of the page's notices with its detail, or hides it if that is null.
 * @param {string} name
 * @param {string | null} detail
 */
export function notice(name, detail) {
  const element = one(`[data-notice="${name}"]`);
  element.hidden = detail === null;
  setDetail(element, detail ?? "");
}

/**
 * Shows the one `data-says` line of this name, with its detail, and hides the others.
 * @param {ParentNode} within
 * @param {string | null} name
 */
export function showLine(within, name, detail = "") {
  for (const line of all("[data-says]", within)) {
    line.hidden = line.dataset.says !== name;
    setDetail(line, line.hidden ? "" : detail);
  }
}

/** @type {WeakMap<HTMLElement, string>} */
const drawnFrom = new WeakMap();

/**
 * Fills a list again only if its data has changed, so that a button is not replaced under a finger for nothing.
 * @param {HTMLElement} list
 * @param {unknown} data
 * @param {() => Node[]} draw
 */
export function fillList(list, data, draw) {
  const key = JSON.stringify(data);
  if (drawnFrom.get(list) !== key) list.replaceChildren(...draw());
  drawnFrom.set(list, key);
}

/**
 * Shows this notice with the cause if the work fails, and hides it if the work succeeds.
 * @template T
 * @param {string} name
 * @param {() => Promise<T>} work
 */
export async function withNotice(name, work) {
  try {
    const result = await work();
    notice(name, null);
    return result;
  } catch (error) {
    notice(name, messageOf(error));
  }
}

/** @type {Map<string, string>} Kept so that they can be shown again in new markup. */
const causes = new Map();

/**
 * Sets a state such as `data-engine="failed"`, and the cause that is shown with it.
 * @param {string} name
 * @param {string} value
 * @param {unknown} [cause]
 */
export function setState(name, value, cause = "") {
  setData(root, { [name]: value });
  if ((causes.get(name) ?? "") === messageOf(cause)) return;
  causes.set(name, messageOf(cause));
  showCauses();
}

export function showCauses() {
  for (const element of all("[data-detail]")) setText(element, causes.get(element.dataset.detail ?? "") ?? "");
}

/** @returns {Promise<void>} Resolves once the changes so far are on the screen. */
export function afterPaint() {
  return new Promise((resolve) => (document.hidden ? resolve() : requestAnimationFrame(() => setTimeout(resolve))));
}

/** @param {unknown} error Safari's advice to refresh is left out, since nobody should do that in mid-call. */
export function messageOf(error) {
  const message = error instanceof Error ? error.message || error.name : String(error);
  return message.replace(/ Refresh the page to try again\.?/, "");
}

/**
 * Whether this key belongs to Japanese input. Safari has already cleared `isComposing` on the Enter
 * that confirms a word, and marks it only by its key code.
 * @param {KeyboardEvent} event
 */
export function composing(event) {
  return event.isComposing || event.keyCode === 229;
}
