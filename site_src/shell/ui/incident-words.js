// An incident's type in words, for the lists that must show it without the engine.

import { MEDICAL, typeOfOutcome } from "../model/incident.js";
import { site } from "../site/config.js";
import { screen } from "./screen.js";

/** @import { CallRow } from "../model/call.js" */

/** @param {string | null} type A medical call is the usual one, and is not labelled. */
export const typeLabel = (type) =>
  !type || type === MEDICAL ? "" : (site.incidents.types[type]?.label[screen.language] ?? type);

/** @param {CallRow} row One stored by release 1 has only its outcome. */
export const typeOfRow = (row) => row.incident ?? typeOfOutcome(row.outcome);

/** @param {CallRow} row Its type and its result, in one line. */
export const briefOf = (row) => [typeLabel(typeOfRow(row)), row.brief[screen.language]].filter(Boolean).join(" · ");

/** @param {CallRow} row How it was ended, or what its type gives if that was corrected afterwards. */
export const outcomeOf = (row) =>
  row.retyped ? (site.incidents.types[row.incident ?? MEDICAL]?.outcome ?? "other") : row.outcome;
