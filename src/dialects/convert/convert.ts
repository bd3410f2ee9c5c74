// A name authority record in another dialect. It is built anew, so no tag passes into a dialect that reads it otherwise.
import { emptyHeading } from "../../headings/heading.ts";
import type { MarcRecord } from "../../marc/record.ts";
import { DIALECTS } from "../dialects.ts";
import type { DialectName } from "../model/codes.ts";
import type { AuthorityData } from "../model/model.ts";
import { insertField } from "../writing/fields.ts";
import { withCodedData } from "./coded.ts";
import { namesCarried, type Reference } from "./names.ts";
import { notesCarried } from "./notes.ts";
import { traceable, withNumbersCarried } from "./numbers.ts";
import { agencyOfRecord, dateEntered, withOrigin } from "./origin.ts";
import { Passage } from "./passage.ts";
import { withdrawn } from "./withdrawn.ts";

/** A stored record, with what only the store knows of it. */
interface Original {
  readonly dialect: DialectName;
  readonly record: MarcRecord;
  readonly data: AuthorityData;
  readonly id: string;
  readonly number: string;
  readonly changed: Date;
  /** One for each of its see-alsos. */
  readonly references: readonly Reference[];
  /** The numbers of the records that replace it. */
  readonly successors: readonly string[];
}

export interface Converted {
  readonly record: MarcRecord;
  /** What had no counterpart: each a tag, or a tag and a subfield. */
  readonly lost: readonly string[];
}

/** A deleted record may have been cut down to its number. */
export function isOfName({ type, headings, status }: AuthorityData): boolean {
  return type !== "OTHER" || (headings.length === 0 && (status === "DELETED" || status === "SPLIT"));
}

export function convert(original: Original, dialect: DialectName): Converted {
  const { record, data, id, number, changed, references, successors } = original;
  const passage = new Passage(record, data, DIALECTS[original.dialect], DIALECTS[dialect]);
  const { editor } = passage.to;
  const form = { heading: data.headings[0] ?? emptyHeading(data.type) };
  const facts = { number, form, isProvisional: data.status === "PROVISIONAL" };
  const blank = editor.newAuthority(facts, agencyOfRecord(passage), dateEntered(passage) ?? changed);
  const label = blank.fields.filter(({ tag }) => !tag.startsWith(dialect === "MARC21" ? "1" : "2"));
  const fields = [...namesCarried(passage, references), ...notesCarried(passage)].reduce(insertField, label);
  const coded = withCodedData(passage, withOrigin(passage, { ...blank, fields }, changed));
  const whole = traceable(withNumbersCarried(passage, coded), dialect, id, number);
  const isWithdrawn = data.status === "DELETED" || data.status === "SPLIT";
  const converted = editor.withReferences(isWithdrawn ? withdrawn(passage, whole, successors) : whole);
  return { record: converted, lost: passage.lost() };
}
