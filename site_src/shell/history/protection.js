// Advice for a desk whose records the browser may delete.
import { site } from "../site/config.js";
import { say } from "../ui/messages.js";

/** What this desk can do about storage that the browser has not agreed to protect. Only a hosted app can be installed. */
export function protectionAdvice() {
  if (site.singleFile || !isSecureContext) return say("unprotected_file");
  return say(matchMedia("(display-mode: standalone)").matches ? "unprotected_app" : "unprotected_tab");
}
