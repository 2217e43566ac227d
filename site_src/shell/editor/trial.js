// Puts a draft on the call screen as a drill: for the director to take a call with, or playing one of the proof's.

import { realCall } from "../call/session.js";
import { engineReady } from "../engine/client.js";
import { askRules } from "../rules/client.js";
import { liveDraft } from "../storage/live-rules.js";
import { isOpen, showSheet } from "../ui/sheets.js";
import { editor } from "./state.js";
import { word } from "./words.js";

/**
 * @param {string} id A pack's.
 * @param {{case: object, words: Record<string, string>} | {card: string} | null} example A call and what the proof says
 *   of it; or a card to drill, which is empty for a free call; or null for the list of drills.
 * @param {() => unknown} back Opens the editor again.
 * @returns The reason why it cannot start, if there is one.
 */
export async function startTrial(id, example, back) {
  if (realCall()) return word("trial_in_call");
  if (!engineReady()) return word("trial_no_engine");
  const draft = editor.history.now.draft ?? liveDraft();
  const [pack, drills] = await Promise.all([askRules("trial", { draft, pack: id }), import("../drill/main.js")]);
  if (realCall() || !isOpen("editor")) return;
  if (example && "card" in example) return void (await drills.tryCall(pack, example.card, back));
  if (example) return void (await drills.playCase(pack, example.case, example.words, back));
  drills.tryPack(pack, back);
  showSheet("drill", "editor"); // So that closing the list of drills comes back here.
}
