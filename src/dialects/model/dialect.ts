import type { Charset } from "../../marc/charsets/charset.ts";
import type { FieldProblem } from "../../marc/problem.ts";
import type { MarcRecord } from "../../marc/record.ts";
import type { Editor } from "../writing/editor.ts";
import type { DialectName, RecordKind } from "./codes.ts";
import type { AuthorityData, BibliographicData } from "./model.ts";

export interface Dialect {
  readonly name: DialectName;
  readonly editor: Editor;
  /** The field that has a record's number. */
  readonly numberTag: string;
  kindOf(record: MarcRecord): RecordKind;
  /** The record's number in its own file. */
  numberOf(record: MarcRecord): string | null;
  /** Null for a reference or explanatory record, which describes no entity. */
  readAuthority(record: MarcRecord): AuthorityData | null;
  readBibliographic(record: MarcRecord): BibliographicData;
  /** Faults that do not keep the record from being stored. */
  validate(record: MarcRecord, kind: RecordKind): FieldProblem[];
  declaredCharset(record: MarcRecord): Charset | null;
  /** A leader for a record that has none. */
  standInLeader(record: MarcRecord): string;
  /** The record as it is stored and exported: in Unicode, and saying so. */
  inUnicode(record: MarcRecord): MarcRecord;
}
