import { type DataField, isDataField, type MarcRecord, recordValue } from "../../marc/record.ts";
import type { RecordKind } from "../model/codes.ts";

/** A code of COMARC's 001, or of the leader where the record has that instead. */
export function labelCode(record: MarcRecord, subfield: string, leaderPosition: number): string {
  return (recordValue(record, "001", subfield) ?? record.leader?.charAt(leaderPosition).trim() ?? "").toLowerCase();
}

/** A record that was typed in may have no type. Then a heading in 2XX tells it from a title there. */
export function kindByType(type: string, { fields }: MarcRecord): RecordKind {
  if (type) return /^[xyz]$/.test(type) ? "AUTHORITY" : "BIBLIOGRAPHIC";
  const isTitle = (field: DataField): boolean => field.tag === "200" && /[01]/.test(field.ind1);
  const bibliographic = fields.some(
    (field) => (isDataField(field) && isTitle(field)) || /^(?:60[0-7]|7[012][12]|9[01][0-3])$/.test(field.tag),
  );
  return !bibliographic && fields.some(({ tag }) => tag.startsWith("2")) ? "AUTHORITY" : "BIBLIOGRAPHIC";
}
