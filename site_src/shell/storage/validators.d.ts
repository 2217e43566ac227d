// validators.js is not in the repository. tools/validators.js generates it whenever the shell is bundled.
import type { CallRow } from "../model/call.js";
import type { Rendered } from "../model/view.js";

export function isEvent(value: unknown): boolean;
export function isRow(value: unknown): value is CallRow;
export function isRendered(value: unknown): value is Rendered;
export function hasLocalShape(value: unknown): value is { format: number };
