// The search box on the first page.
import { ranked } from "./rank.js";

/** @typedef {import("./rank.js").Findable} Findable */

const MOST = 20;

/**
 * @param {string} tag
 * @param {string} className
 * @param {(Node | string)[]} children
 */
function element(tag, className, ...children) {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}

/** @param {Findable} found */
function result({ link, kind, badge, title, tone }) {
  const made = element("a", "line", element("span", "", title, element("small", "", kind)));
  made.setAttribute("href", link);
  if (badge) made.prepend(element("span", "number", badge));
  if (tone) {
    made.dataset.tone = tone;
    made.prepend(element("span", "shape"));
  }
  return made;
}

/** @param {string} selector */
function one(selector) {
  return /** @type {HTMLElement} */ (document.querySelector(selector));
}

export function watchSearch() {
  const box = document.querySelector("#search");
  if (!(box instanceof HTMLInputElement)) return;
  /** @type {Findable[]} */
  const findables = JSON.parse(one("#findables").textContent ?? "");
  const [results, clear] = [one("#results"), one("[data-do=clear]")];
  const show = () => {
    const { found, near } = ranked(box.value, findables);
    results.replaceChildren(...found.slice(0, MOST).map(result));
    results.hidden = found.length === 0;
    one("#near-miss").hidden = !near;
    clear.hidden = box.value === "";
    one("#no-match").hidden = found.length > 0 || box.value.trim() === "";
  };
  box.addEventListener("input", show);
  box.addEventListener("keydown", (event) => {
    // The Enter that confirms a kana conversion is not a request to go. Safari tells it only by the key code.
    if (event.key !== "Enter" || event.isComposing || event.keyCode === 229) return;
    if (one("#near-miss").hidden) results.querySelector("a")?.click();
  });
  clear.addEventListener("click", () => {
    box.value = "";
    show();
    box.focus();
  });
  one('.tabs [href$="#search"]').addEventListener("click", (event) => {
    event.preventDefault();
    scrollTo(0, 0);
    box.focus();
    box.select();
  });
  addEventListener("pageshow", show);
  if (location.hash === "#search") box.focus();
  show();
}
