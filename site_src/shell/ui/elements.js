// Making, finding and listening to elements: what the features' sheets have in common.
import { all, hit, one, setText } from "./dom.js";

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
 * Shows the one `data-says` line of this name, with its detail, and hides the others.
 * @param {ParentNode} within
 * @param {string | null} name
 */
export function showLine(within, name, detail = "") {
  for (const line of all("[data-says]", within)) {
    line.hidden = line.dataset.says !== name;
    setText(one("span", line), detail);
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
