// Says for a few seconds why a tap did nothing. The line lies over the top bar, so no button moves or is blocked.
import { one, showLine } from "./dom.js";

const SHOWN_MS = 6000;
const state = { timer: 0 };

/**
 * @param {string} name A line of templates/screen/toast.html.
 * @param {string} [detail]
 */
export function toast(name, detail) {
  showLine(one("#toast"), name, detail);
  clearTimeout(state.timer);
  state.timer = window.setTimeout(() => showLine(one("#toast"), null), SHOWN_MS);
}
