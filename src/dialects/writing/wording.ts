import { type Heading, isSubdivision } from "../../headings/heading.ts";
import type { DataField, MarcRecord, Subfield } from "../../marc/record.ts";
import type { DialectName, RecordKind } from "../model/codes.ts";
import { HEADING_SPANS, type HeadingSpan, headingSpans, type SpanTable } from "../model/spans.ts";

/** The record that a field stands in. */
export interface Setting {
  readonly record: MarcRecord;
  readonly kind: RecordKind;
}

/** What a field's tag and indicators say of its heading. */
export interface Entry {
  /** The last two digits of the heading's tag in an authority record. */
  readonly ending: string;
  readonly ind1: string;
  readonly ind2: string;
}

/** A heading in one dialect's own subfields, without the mark that closes it in its field. */
export type Wording = Entry & { readonly [S in HeadingSpan]: readonly Subfield[] };

/** A heading on its way to a field. One that was typed in parts has no wording yet. */
export interface Form {
  readonly heading: Heading;
  readonly written?: { readonly dialect: DialectName; readonly wording: Wording };
}

/** Where a span that was replaced ends. */
export interface Boundary {
  /** The subfield that ended there before. */
  readonly old: Subfield | undefined;
  /** The subfield of text that follows. Null at the end of the field. */
  readonly next: Subfield | null;
  readonly field: DataField;
  readonly setting: Setting;
}

/** What one dialect does in its own way when a heading is copied or typed. */
export interface HeadingRules {
  readonly dialect: DialectName;
  spanTable(field: DataField, kind: RecordKind): SpanTable;
  /** With its subdivisions. */
  read(field: DataField, kind: RecordKind): Heading;
  entryOf(field: DataField, kind: RecordKind): Entry;
  /** The field with the tag and indicators of `wording`, or null if it cannot hold that kind of heading. */
  withEntry(field: DataField, wording: Wording, kind: RecordKind, whole: boolean): DataField | null;
  /** The subfields of `wording` in the codes that this field has for them. */
  fitted(wording: Wording, field: DataField, kind: RecordKind): Wording;
  /** The last subfield of a heading, without the mark that only its field gave it. */
  opened(value: string, kind: RecordKind): string;
  /** The last subfield of a span, with the mark that its place calls for. */
  closed(value: string, boundary: Boundary): string;
  /** From parts. `like` is a heading whose kind and practice it follows where the parts leave that open. */
  spell(heading: Heading, like?: Wording, setting?: Setting): Wording;
}

export function subfieldsOf({ name, title, subdivisions }: Wording): Subfield[] {
  return name.concat(title, subdivisions);
}

export function wordingIn(rules: HeadingRules, field: DataField, kind: RecordKind): Wording {
  const spans = headingSpans(field, rules.spanTable(field, kind));
  const ending = spans[HEADING_SPANS.findLast((span) => spans[span].length > 0) ?? "name"];
  const last = ending.pop();
  if (last) ending.push({ code: last.code, value: rules.opened(last.value, kind) });
  return Object.assign(spans, rules.entryOf(field, kind));
}

export function formIn(rules: HeadingRules, field: DataField, kind: RecordKind): Form {
  return {
    heading: rules.read(field, kind),
    written: { dialect: rules.dialect, wording: wordingIn(rules, field, kind) },
  };
}

/** Within its own dialect a heading stands as it is. Only across dialects does it go through its parts. */
export function wordingOf(rules: HeadingRules, { heading, written }: Form, like?: Wording, setting?: Setting): Wording {
  return written?.dialect === rules.dialect ? written.wording : rules.spell(heading, like, setting);
}

/** A field of an authority record's block, such as "4" for a variant, that holds nothing but the heading. */
export function fieldOf(block: string, wording: Wording, controls: readonly Subfield[] = []): DataField {
  const { ending, ind1, ind2 } = wording;
  return { tag: block + ending, ind1, ind2, subfields: [...controls, ...subfieldsOf(wording)] };
}

/** A heading's parts by span. The title begins with the first part t. */
export function partsBySpan(parts: readonly Subfield[]): Record<HeadingSpan, Subfield[]> {
  const spans: Record<HeadingSpan, Subfield[]> = { name: [], title: [], subdivisions: [] };
  for (const part of parts) {
    const titled = part.code === "t" || spans.title.length > 0;
    spans[isSubdivision(part) ? "subdivisions" : titled ? "title" : "name"].push(part);
  }
  return spans;
}

/** The heading's parts with its non-filing words marked again. */
export function markedParts({ parts, text, filingText }: Heading): readonly Subfield[] {
  const [first, ...rest] = parts;
  const skipped = filingText && text.endsWith(filingText) ? text.slice(0, text.length - filingText.length) : "";
  if (!first || !skipped || !first.value.startsWith(skipped)) return parts;
  return [{ code: first.code, value: `\u0098${skipped}\u009c${first.value.slice(skipped.length)}` }, ...rest];
}
