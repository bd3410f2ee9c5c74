// A name authority record in another dialect. It is built anew, so no tag passes into a dialect that reads it otherwise.
import { emptyHeading } from "../../headings/heading.ts";
import { dataFields, type MarcRecord, subfieldValues } from "../../marc/record.ts";
import type { DialectName } from "../codes.ts";
import { DIALECTS } from "../dialects.ts";
import { dataField, insertField } from "../fields.ts";
import type { AuthorityData } from "../model.ts";
import { withCodedData } from "./coded.ts";
import { namesCarried, type Reference } from "./names.ts";
import { notesCarried } from "./notes.ts";
import { withNumbersCarried } from "./numbers.ts";
import { agencyOfRecord, dateEntered, withOrigin } from "./origin.ts";
import { Passage } from "./passage.ts";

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
  const whole = withNumbersCarried(
    passage,
    withCodedData(passage, withOrigin(passage, { ...blank, fields }, changed)),
    id,
    number,
  );
  const isWithdrawn = data.status === "DELETED" || data.status === "SPLIT";
  const converted = editor.withReferences(isWithdrawn ? withdrawn(passage, whole, successors) : whole);
  return { record: converted, lost: passage.lost() };
}

/** 682 in MARC 21, and 835 in the others: $i or $a explains, and $a or $b names what replaces the heading. */
function withdrawn(passage: Passage, converted: MarcRecord, successors: readonly string[]): MarcRecord {
  const { record, data, from, to } = passage;
  const [tag, code] = from.name === "MARC21" ? ["682", "i"] : ["835", "a"];
  passage.takeAll(tag, from.name === "MARC21" ? "ia0" : "ab3");
  const reason = dataFields(record, tag)
    .flatMap((field) => subfieldValues(field, code))
    .join(" ");
  const names = data.replacements.flatMap(({ numbers, text, isOwnHeading }) =>
    text && !isOwnHeading && numbers.length === 0 ? text : [],
  );
  const { leader, fields } = to.editor.markDeleted(converted, successors);
  if (!reason && names.length === 0) return { leader, fields };
  if (to.name !== "MARC21") {
    const notes = (names.length > 0 ? names : [null]).map((name, index) =>
      dataField("835", "  ", ["a", index === 0 ? reason : null], ["b", name]),
    );
    return { leader, fields: notes.reduce(insertField, [...fields]) };
  }
  const note = dataField(
    "682",
    "  ",
    ["i", reason || "Use instead:"],
    ...names.map((name) => ["a", name] as const),
    ...successors.map((number) => ["0", number] as const),
  );
  return {
    leader,
    fields: insertField(
      fields.filter((field) => field.tag !== note.tag),
      note,
    ),
  };
}
