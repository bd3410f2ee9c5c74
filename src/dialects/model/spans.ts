import type { DataField, Subfield } from "../../marc/record.ts";

/** What a subfield is to a name field. `control` is all that is no part of the heading: numbers, codes, a volume. */
export type Span = "name" | "title" | "subdivisions" | "relators" | "control";

/** The subfield codes of each span, for one kind of field. */
export interface SpanTable {
  readonly name: string;
  /** The codes in `name` that begin a lower body. */
  readonly units: string;
  /** The codes in `name` of a meeting's number, date and place, which a field may add to the heading of the series. */
  readonly meeting: string;
  /** From the first of these on, the codes of `name` belong to the title too. */
  readonly title: string;
  /** Codes that count only inside a title. */
  readonly inTitle: string;
  readonly subdivisions: string;
  readonly relators: string;
  /** A control subfield after which the title begins. */
  readonly beforeTitle?: (subfield: Subfield) => boolean;
}

/** The span of each subfield, in their order. */
export function divide({ subfields }: DataField, table: SpanTable): Span[] {
  let titled = false;
  return subfields.map((subfield): Span => {
    const { code } = subfield;
    titled ||= table.title.includes(code) || table.beforeTitle?.(subfield) === true;
    if (table.subdivisions.includes(code)) return "subdivisions";
    if (table.relators.includes(code)) return "relators";
    if (table.name.includes(code)) return titled ? "title" : "name";
    return titled && (table.title.includes(code) || table.inTitle.includes(code)) ? "title" : "control";
  });
}

export const HEADING_SPANS = ["name", "title", "subdivisions"] as const;
export type HeadingSpan = (typeof HEADING_SPANS)[number];

export function isHeadingSpan(span: Span | undefined): span is HeadingSpan {
  return span === "name" || span === "title" || span === "subdivisions";
}

/** The subfields of each span of the heading. */
export function headingSpans(field: DataField, table: SpanTable): Record<HeadingSpan, Subfield[]> {
  const found: Record<HeadingSpan, Subfield[]> = { name: [], title: [], subdivisions: [] };
  for (const [index, span] of divide(field, table).entries())
    if (isHeadingSpan(span)) found[span].push(field.subfields[index] as Subfield);
  return found;
}

/** The field cut off after each element of its title that more of the heading follows: the works that it is a part or a version of. */
export function shorterTitles(field: DataField, table: SpanTable): DataField[] {
  const spans = divide(field, table);
  const last = spans.findLastIndex(isHeadingSpan);
  return spans.flatMap((span, index) =>
    span === "title" && index < last ? [{ ...field, subfields: field.subfields.slice(0, index + 1) }] : [],
  );
}
