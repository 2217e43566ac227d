// Prints the shell's pre-engine view after each event of each call. Usage: node replay_opening.mjs INPUT
import { readFileSync } from "node:fs";
import { openingView } from "../../site_src/shell/opening.js";

const { opening, calls } = JSON.parse(readFileSync(process.argv[2], "utf8"));
const views = calls.map((events) =>
  events.map((_, at) => openingView(opening, { events: events.slice(0, at + 1), rendered: null }, true)),
);
console.log(JSON.stringify(views));
