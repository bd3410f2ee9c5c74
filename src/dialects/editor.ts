import type { EntityType, Heading } from "../headings/heading.ts";
import type { DataField, Field, MarcRecord, Subfield } from "../marc/record.ts";
import type { GovernmentLevel, Nationality, Relation, VariantKind } from "./model.ts";

export interface NewAuthority {
  readonly number: string;
  readonly heading: Heading;
  readonly nationality: readonly Nationality[];
  readonly governmentLevel: GovernmentLevel | null;
  readonly isMeeting: boolean;
}

/** How a dialect writes what the operations mean. Each function leaves alone all that it need not touch. */
export interface Editor {
  newAuthority(facts: NewAuthority): MarcRecord;
  variantField(heading: Heading, kind: VariantKind): DataField;
  /** Without its number: see `withNumber`. */
  seeAlsoField(heading: Heading, relation: Relation): DataField;
  /** The record's own heading field, as a variant. */
  demoted(headingField: DataField): DataField;
  /** The field with another name. Relators, subject subdivisions and control and local subfields stay. */
  withName(field: DataField, heading: Heading): DataField;
  /** For the record's own heading field: sets the language and script, where the heading has them. */
  withDetails(field: DataField, heading: Heading): DataField;
  /** The field citing `number`. `outdated` tells which of the numbers that it has are to go. */
  withNumber(field: DataField, number: string, outdated: (numbers: readonly string[]) => boolean): DataField;
  /** Whether a number in this bibliographic field would point into `source`, when the record's do. */
  takesNumber(field: DataField, source: string | null, home: string | null): boolean;
  /** How this dialect's fields cite one of its own records. */
  citation(record: MarcRecord, number: string): string;
  /** `replacements` are citations. Two or more mean a split. */
  withdrawn(record: MarcRecord, replacements: readonly string[]): MarcRecord;
  /** The tags of the notes, sources and parallel headings that outlive a merge. */
  readonly inherited: RegExp;
}

/** The heading's parts with its non-filing words marked again. */
export function markedParts({ parts, text, filingText }: Heading): readonly Subfield[] {
  const [first, ...rest] = parts;
  const skipped = filingText && text.endsWith(filingText) ? text.slice(0, text.length - filingText.length) : "";
  if (!first || !skipped || !first.value.startsWith(skipped)) return parts;
  return [{ code: first.code, value: `\u0098${skipped}\u009c${first.value.slice(skipped.length)}` }, ...rest];
}

/** Puts `replacements` where the first subfield that `matches` was, or else at `fallback`, and drops the others. */
export function replaceSubfields(
  field: DataField,
  matches: (subfield: Subfield, index: number) => boolean,
  replacements: readonly Subfield[],
  fallback: "start" | "end",
): DataField {
  const found = field.subfields.findIndex(matches);
  const at = found >= 0 ? found : fallback === "start" ? 0 : field.subfields.length;
  const kept = (from: number, to?: number): Subfield[] =>
    field.subfields.slice(from, to).filter((subfield, index) => !matches(subfield, from + index));
  return { ...field, subfields: [...kept(0, at), ...replacements, ...kept(at)] };
}

/** After the last field whose tag is no higher. */
export function insertField(fields: readonly Field[], added: Field): Field[] {
  return fields.toSpliced(fields.findLastIndex(({ tag }) => tag <= added.tag) + 1, 0, added);
}

/** Takes pairs of a code and a value, and leaves out those without a value. */
export function dataField(
  tag: string,
  indicators: string,
  ...pairs: readonly (readonly [string, string | null | undefined])[]
): DataField {
  const subfields = pairs.flatMap(([code, value]) => (value ? [{ code, value }] : []));
  return { tag, ind1: indicators.charAt(0), ind2: indicators.charAt(1), subfields };
}

/** The first code of a table that has this meaning. */
export function codeFor<T extends EntityType | string>(
  table: ReadonlyMap<string, T>,
  meaning: T | null | undefined,
): string | undefined {
  return [...table].find(([, candidate]) => candidate === meaning)?.[0];
}
