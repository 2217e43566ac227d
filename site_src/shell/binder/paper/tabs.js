// A page's thumb tab, as site_src/book/tabs.typ sets it. Lengths are in millimetres.

import { block, sized, styled } from "./words.js";

/**
 * The dark part stands where page 1 lists the card. Its name goes on the side that has more room.
 * @param {{number: string, name: string, top: number, height: number, room: number}} data
 */
export function tab({ number, name, top, height, room }) {
  const named = block(`down ${number ? "tab-name" : "dark"}`, name);
  const dark = number ? sized(block("tab-number dark", number), number.length > 3 ? 10 : 11) : named;
  styled(dark, { "min-height": `${height}mm` });
  // A name that is longer than its tab's height grows away from the nearer end of the edge.
  const low = top + height / 2 > room * (number ? 0.7 : 0.5);
  const parts = number ? [dark, named] : [dark];
  const place = low ? `0 ${room - top - height}mm` : `${top}mm 0`;
  return styled(block(`tab bold ${low ? "low-tab" : ""}`, ...parts), { height: `${room}mm`, "padding-block": place });
}

/** @param {{words: string, room: number}} data */
export const filing = ({ words, room }) => styled(block("down", words), { height: `${room}mm` });
