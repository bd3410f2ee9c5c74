// What was done to a record here since it was imported. It is the stored base of the next import's merge.

import { unique } from "../collections.ts";
import { gist, withStatus } from "../dialects/writing/fields.ts";
import type { MarcRecord } from "../marc/record.ts";
import type { Difference } from "./content.ts";
import { contentOf, differenceOf, withoutFields } from "./content.ts";
import type { Conflict } from "./merge3.ts";

export interface LocalEdits extends Difference {
  readonly conflicts: readonly Conflict[];
  /** The blocks of tags whose fields were put in order here: see field-order.ts. */
  readonly arranged?: readonly string[];
}

export const NO_EDITS: LocalEdits = { removed: [], added: [], conflicts: [] };

/** The record as it was imported, from what it is now. Its fields are in no order. */
export function baseOf(present: MarcRecord | null, { removed, added }: LocalEdits): MarcRecord {
  const fields = [...withoutFields(present ? contentOf(present) : [], added), ...removed];
  // Where it was retired, that is among the fields.
  return { leader: present?.leader ? withStatus(present.leader, "c") : null, fields };
}

/** The edits that lead from the imported record to `after`, given those that led to `before`. */
export function editsAfter(earlier: LocalEdits, before: MarcRecord | null, after: MarcRecord): LocalEdits {
  return {
    ...differenceOf(baseOf(before, earlier).fields, contentOf(after)),
    conflicts: openConflicts(earlier.conflicts, after),
    arranged: earlier.arranged?.length ? unique(earlier.arranged) : undefined,
  };
}

/** A conflict is over once the field has been changed again, or ours is back. */
function openConflicts(conflicts: readonly Conflict[], record: MarcRecord): Conflict[] {
  const present = conflicts.length > 0 ? contentOf(record).map(gist) : [];
  return conflicts.filter(
    ({ ours, theirs }) => !(ours && present.includes(gist(ours))) && (!theirs || present.includes(gist(theirs))),
  );
}
