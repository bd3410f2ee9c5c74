import type { DataField, MarcRecord } from "../../marc/record.ts";
import { recordValues } from "../../marc/record.ts";
import { dataField } from "../writing/fields.ts";

/** A record that had to be stored under another id than its own says so in 035, once it is edited. */
export const DERIVED_ID_PREFIX = "(authority-graph)";

/** Such an id ends in a hash of the record's content. */
export function isDerivedId(number: string): boolean {
  return /.-[0-9a-f]{12}(?:[0-9a-f]{8})?$/.test(number);
}

export function derivedIdField(number: string): DataField {
  return dataField("035", "  ", ["a", DERIVED_ID_PREFIX + number]);
}

export function notedIds(record: MarcRecord): string[] {
  const notes = recordValues(record, "035", "a").filter((value) => value.startsWith(DERIVED_ID_PREFIX));
  return notes.map((value) => value.slice(DERIVED_ID_PREFIX.length));
}
