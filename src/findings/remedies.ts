import type { EditKind } from "../editing/edit-kinds.ts";
import type { RecordRef } from "../graph/model.ts";
import type { Finding, FindingKind } from "./findings.ts";

interface Remedy {
  readonly edit: EditKind;
  readonly record: RecordRef;
  /** The record to merge with, refer to or link to. */
  readonly other?: RecordRef;
}

const EDITS: Readonly<Record<FindingKind, EditKind>> = {
  INVALID_FIELD: "MARC",
  ORPHAN_VARIANT: "MARC",
  AMBIGUOUS_LINK: "LINK",
  MISSING_AUTHORITY: "ESTABLISH",
  OUTDATED_HEADING: "LINK",
  UNESTABLISHED_NAME: "ESTABLISH",
  PROPOSED_VARIANT: "VARIANTS",
  DUPLICATE_HEADING: "MERGE",
  PROBABLE_DUPLICATE: "MERGE",
  VARIANT_CONFLICT: "VARIANTS",
  BLIND_REFERENCE: "MARC",
  ONE_WAY_REFERENCE: "REFERENCES",
  CYCLE: "REFERENCES",
  UNUSED_AUTHORITY: "DELETE",
  WRONG_ENTITY_TYPE: "LINK",
  EDIT_CONFLICT: "MARC",
};

/** The edit that usually mends a finding. */
export function remedyFor({ kind, records: [record, other] }: Finding): Remedy | null {
  if (!record) return null;
  const edit = EDITS[kind];
  // A proposed variant goes into the authority record, and only an access point can be linked.
  if (kind === "PROPOSED_VARIANT") return other ? { edit, record: other } : { edit: "MARC", record };
  if (edit === "LINK" && record.kind === "AUTHORITY") return { edit: "MARC", record };
  const namesOther = edit === "MERGE" || kind === "ONE_WAY_REFERENCE" || kind === "OUTDATED_HEADING";
  return { edit, record, other: namesOther ? other : undefined };
}
