import type { Heading } from "../../headings/heading.ts";
import type { DataField, Field, MarcRecord } from "../../marc/record.ts";
import type { Agency } from "../model/agency.ts";
import type { RecordKind, Relation, VariantKind } from "../model/codes.ts";
import type { DescriptionRules } from "../model/description.ts";
import type { MergeRules } from "./inherit.ts";
import type { Citable, LinkRules } from "./links.ts";
import type { Form, HeadingRules, Setting } from "./wording.ts";

export interface NewAuthority {
  readonly number: string;
  readonly form: Form;
  readonly isProvisional: boolean;
}

/** How a dialect writes what the operations mean. Each function leaves alone all that it need not touch. */
export interface Editor {
  readonly headings: HeadingRules;
  readonly links: LinkRules;
  readonly merging: MergeRules;
  readonly description: DescriptionRules;
  newAuthority(facts: NewAuthority, agency: Agency, at: Date): MarcRecord;
  /** A record that has just got its first see or see-also fields, with the codes that tell of those. */
  withReferences(record: MarcRecord): MarcRecord;
  /** The record with this number as its id. It had none. */
  numbered(record: MarcRecord, number: string): MarcRecord;
  /** A record that was not in the store, with the fields that say who made it and when, where it lacks them. */
  created(record: MarcRecord, kind: RecordKind, agency: Agency, at: Date): MarcRecord;
  /** A changed record, with the time and the status that say so. `before` tells whether the edit itself set a status. */
  corrected(record: MarcRecord, before: MarcRecord, at: Date): MarcRecord;
  /** `replacements` are citations. Two or more mean a split. */
  markDeleted(record: MarcRecord, replacements: readonly string[]): MarcRecord;

  /** For a field that a record has once, or as one of several tags: a name that those tags share. */
  slotOf(tag: string, kind: RecordKind): string | null;

  variantField(form: Form, kind: VariantKind, setting: Setting): DataField;
  /** Without its number: see `withLink`. */
  /** `answers` is the other record's field, in this dialect, whose code may say more than the relation does. */
  seeAlsoField(form: Form, relation: Relation, setting: Setting, answers?: DataField): DataField;
  /** A heading field of an authority record, as a variant. */
  demoted(headingField: DataField): DataField;
  /** For the record's own heading field: sets the language and script, where the heading has them. */
  withDetails(field: DataField, heading: Heading): DataField;

  /** The positions of the fields that repeat this one in other scripts, and have no link of their own. */
  otherScripts(record: MarcRecord, index: number): number[];
  /** One of those, under the tag that its partner has now. */
  pairedWith(other: DataField, partner: DataField): DataField;

  /** Whether a number in this bibliographic field would point into `source`, when the record's do. */
  takesNumber(field: DataField, source: string | null, files: readonly (string | null)[]): boolean;
  /** How this dialect's fields may cite one of its own records, the best way first. */
  citations(record: MarcRecord, number: string): string[];
  /** The rest of what citing it takes. */
  citable(record: MarcRecord, number: string): Pick<Citable, "ownNumbers" | "system">;
  /** Where fields must name an agency: a citation with the library's, and the field that makes the record answer to it. */
  localCitation(number: string, agency: Agency): { citation: string; field: Field } | null;
}
