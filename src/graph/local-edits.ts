import { type LocalEdits, NO_EDITS } from "../merge/local-edits.ts";
import type { RecordContent } from "./model.ts";

/** Null for an edited record that does not say how it differs from an imported one. */
export function localEditsOf({ edited, localEdits }: RecordContent): LocalEdits | null {
  return localEdits === null ? (edited ? null : NO_EDITS) : (JSON.parse(localEdits) as LocalEdits);
}
