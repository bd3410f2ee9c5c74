// How large a record may be. A heading gives a name for each of its levels, so its cost grows with the square of its length.
import type { Problem } from "../../marc/problem.ts";
import { type DataField, isDataField, type MarcRecord } from "../../marc/record.ts";
import { say } from "../../messages/message.ts";
import { effectiveTag } from "../marc21/headings.ts";
import type { DialectName, RecordKind } from "./codes.ts";

/** docs/server.md lists these. Each is several times what a large real record has. */
const MOST = {
  fields: 20_000,
  subfields: 5_000,
  headings: 5_000,
  headingSubfields: 100,
  headingCharacters: 10_000,
  allHeadingSubfields: 20_000,
};

/** The fields that hold a heading. Notes, contents, keywords and holdings may be much longer. */
const HEADING_TAGS: Readonly<Record<DialectName, Readonly<Record<RecordKind, RegExp>>>> = {
  MARC21: { AUTHORITY: /^[1457][0-8]\d/, BIBLIOGRAPHIC: /^[1678](?:00|1[01]|30)|^6(?:4[78]|5[015])|^751/ },
  UNIMARC: { AUTHORITY: /^[2457][0-8]\d/, BIBLIOGRAPHIC: /^(?:60|7[0-2])\d/ },
  COMARC: { AUTHORITY: /^[2457][0-8]\d/, BIBLIOGRAPHIC: /^(?:60|7[0-2]|9[016])\d/ },
};

/** The first limit that the record is beyond. */
export function excessOf(record: MarcRecord, dialect: DialectName, kind: RecordKind): Problem | null {
  const fields = record.fields.filter(isDataField);
  const headings = fields.filter((field) => HEADING_TAGS[dialect][kind].test(effectiveTag(field)));
  const subfields = (field: DataField): number => field.subfields.length;
  const characters = (field: DataField): number => field.subfields.reduce((sum, { value }) => sum + value.length, 0);
  const beyond = (what: keyof typeof MOST, size: number, field: string | null = null): Problem | null =>
    size > MOST[what]
      ? { kind: "oversized-record", field, message: say("record-beyond-limit", { what, size, limit: MOST[what] }) }
      : null;
  const anyBeyond = (what: keyof typeof MOST, some: DataField[], sizeOf: typeof subfields): Problem | null => {
    const field = some.find((own) => sizeOf(own) > MOST[what]);
    return field ? beyond(what, sizeOf(field), field.tag) : null;
  };
  return (
    beyond("fields", record.fields.length) ??
    anyBeyond("headingSubfields", headings, subfields) ??
    anyBeyond("headingCharacters", headings, characters) ??
    anyBeyond("subfields", fields, subfields) ??
    beyond("headings", headings.length) ??
    beyond(
      "allHeadingSubfields",
      headings.reduce((sum, field) => sum + subfields(field), 0),
    )
  );
}
