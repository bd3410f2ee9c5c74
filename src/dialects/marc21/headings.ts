import { buildHeading } from "../../headings/build.ts";
import { tidy, withoutEndPunctuation, withoutNonFilingMarks, withoutNonFilingWords } from "../../headings/clean.ts";
import type { EntityType } from "../../headings/entity-types.ts";
import type { Heading } from "../../headings/heading.ts";
import { isSubdivision } from "../../headings/heading.ts";
import { type DataField, type Subfield, subfieldValue, subfieldValues } from "../../marc/record.ts";
import type { RecordKind } from "../model/codes.ts";
import type { Element, Mention } from "../model/model.ts";
import { divide, type HeadingSpan, type Span, type SpanTable, shorterTitles } from "../model/spans.ts";
import { LOCKED, NAME_FORMATS, type NameFormat, SCRIPTS, SUBDIVISION_PARTS } from "./codes.ts";

/** The tag that a field stands for: an 880 is another field in another script. */
export function effectiveTag(field: DataField): string {
  return field.tag === "880" ? (subfieldValue(field, "6")?.slice(0, 3) ?? "") : field.tag;
}

export function nameFormat(field: DataField): NameFormat | undefined {
  return NAME_FORMATS.get(effectiveTag(field).slice(1));
}

/** For a field that `nameFormat` knows. Outside the subjects of a bibliographic record, $v and $x are no subdivisions. */
export function spanTable(field: DataField, kind: RecordKind): SpanTable {
  const { spans, undivided } = nameFormat(field) as NameFormat;
  return kind === "AUTHORITY" || effectiveTag(field).startsWith("6") ? spans : undivided;
}

export function nameTypeOf({ type }: NameFormat, ind1: string): EntityType {
  return type === "PERSON" && ind1 === "3" ? "FAMILY" : type;
}

/** The heading in the field's spans up to `extent`. With a title, it is a work's and not the body's. */
export function readHeading(field: DataField, kind: RecordKind, extent: HeadingSpan): Heading {
  const format = nameFormat(field) as NameFormat;
  const spans = divide(field, spanTable(field, kind));
  const type = extent !== "name" && spans.includes("title") ? "OTHER" : nameTypeOf(format, field.ind1);
  const partOf = (code: string, span: Span | undefined): string | undefined => {
    if (span === "name") return format.parts.get(code);
    if (span === "title" && extent !== "name") return (code !== "n" && format.parts.get(code)) || "t";
    return span === "subdivisions" && extent === span ? SUBDIVISION_PARTS.get(code) : undefined;
  };
  const written = field.subfields.flatMap(({ code, value }, index) => {
    const part = partOf(code, spans[index]);
    const text = (kind === "AUTHORITY" ? value.replace(LOCKED, "") : value).trim();
    return part && text ? [{ code: part, value: text }] : [];
  });
  const heading = buildHeading(
    type,
    written.flatMap((part) => toParts(part, type, field.ind1)),
  );
  const isMeeting = effectiveTag(field).endsWith("11");
  return {
    ...heading,
    ...asWritten(written, heading),
    indicators: type === "CORPORATE_BODY" ? `${Number(isMeeting)}${field.ind1.replace(/[^012]/u, " ")}` : undefined,
    language: localCode(field, /^L:([a-z]{3})$/),
    script: localCode(field, /^U:([A-Z][a-z]{3})$/) ?? linkedScript(field),
  };
}

function isJurisdiction({ indicators, parts }: Heading): boolean {
  return indicators === "01" && parts.every(({ code }) => code === "a" || code === "c");
}

/** All of a mention but its numbers. Subdivisions belong to an authority's heading, and not to a subject's name. */
export function readName(field: DataField, kind: RecordKind): Pick<Mention, "heading" | "orPlace" | "nameTypes"> {
  const heading = readHeading(field, kind, kind === "AUTHORITY" ? "subdivisions" : "title");
  const nameType = nameTypeOf(nameFormat(field) as NameFormat, field.ind1);
  return { heading, orPlace: isJurisdiction(heading), nameTypes: nameType === heading.type ? undefined : [nameType] };
}

/** The name and the works that `heading`, which was read from this field, goes on from. */
export function elementsOf(field: DataField, kind: RecordKind, heading: Heading): Omit<Element, "field">[] {
  const isLonger = heading.type === "OTHER" || heading.parts.some(isSubdivision);
  if (!isLonger || nameFormat(field)?.type === "OTHER") return [];
  const name = readHeading(field, kind, "name");
  const works = shorterTitles(field, spanTable(field, kind)).map((work) => readHeading(work, kind, "title"));
  return [name, ...works].map((element) => ({
    role: works.includes(element) ? "TITLE" : "NAME",
    heading: element,
    numbers: [],
    orPlace: isJurisdiction(element),
  }));
}

/** MARC 21 keeps in one subfield what COMARC has in several: a qualifier in brackets, a forename after a comma. */
function toParts({ code, value }: Subfield, type: EntityType, ind1: string): Subfield[] {
  const comma = type === "PERSON" && code === "a" && ind1 !== "0" ? value.indexOf(", ") : -1;
  if (comma > 0) {
    return [
      { code, value: value.slice(0, comma) },
      { code: "b", value: value.slice(comma + 1) },
    ];
  }
  // A family's brackets open in $a, and close after its dates or places.
  const bracket = type === "FAMILY" && code === "a" && !value.includes(")") ? value.indexOf(" (") : -1;
  if (bracket > 0) {
    return [
      { code, value: value.slice(0, bracket) },
      { code: "c", value: value.slice(bracket + 2) },
    ];
  }
  const qualifiable = (code === "a" || code === "b") && type !== "PERSON" && type !== "OTHER";
  const [, name, qualifier] =
    (qualifiable && /^(.*?\S) ?\(((?:[^()]|\([^()]*\))+)\)$/s.exec(withoutEndPunctuation(value).slice(0, 1000))) || [];
  if (!name || !qualifier || value.length > 1000) return [{ code, value }];
  return [{ code, value: name }, ...qualifier.split(" : ").map((part) => ({ code: "c", value: part }))];
}

/** A field that carries its own punctuation is printed with it. One that omits it gets the usual one. */
function asWritten(written: readonly Subfield[], built: Heading): Pick<Heading, "text" | "filingText"> | null {
  const punctuated = written.every(({ code, value }, index) => {
    const previous = written[index - 1]?.value;
    return (
      previous === undefined ||
      (!isSubdivision({ code, value }) && (/[.,:;?!-]$/.test(previous) || value.startsWith("(")))
    );
  });
  if (!punctuated) return null;
  const whole = written.map(({ value }) => value).join(" ");
  const clean = (unmark: (text: string) => string): string => withoutEndPunctuation(tidy(unmark(whole)));
  return {
    text: clean(withoutNonFilingMarks),
    ...(built.filingText !== undefined && { filingText: clean(withoutNonFilingWords) }),
  };
}

/** GND gives a name's language and script in $9, each behind a prefix. */
function localCode(field: DataField, pattern: RegExp): string | undefined {
  return subfieldValues(field, "9")
    .map((value) => pattern.exec(value)?.[1])
    .find(Boolean);
}

function linkedScript(field: DataField): string | undefined {
  const code = subfieldValue(field, "6")?.split("/")[1] ?? "";
  return /^[A-Z][a-z]{3}$/.test(code) ? code : SCRIPTS.get(code);
}
