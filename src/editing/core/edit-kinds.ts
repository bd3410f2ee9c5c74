import type { AuthorityView } from "../../graph/authority-view.ts";
import { hasRecord, isLive } from "../../graph/model.ts";

const OF_LIVE_RECORD = ["HEADING", "NEW_NAME", "VARIANTS", "REFERENCES", "MARC", "MERGE", "SPLIT", "DELETE"] as const;

export type EditKind = (typeof OF_LIVE_RECORD)[number] | "ESTABLISH" | "LINK";

/** What may be done to an entity in the state that it is in. */
export function allowedEdits({ status, own }: AuthorityView): readonly EditKind[] {
  if (!hasRecord(status)) return ["ESTABLISH"];
  if (isLive(status)) return OF_LIVE_RECORD;
  return own?.record.creationUndone ? [] : ["MARC"];
}
