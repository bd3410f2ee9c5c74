import { buildHeading } from "../../headings/build.ts";
import { tidy, withoutEndPunctuation, withoutNonFilingMarks, withoutNonFilingWords } from "../../headings/clean.ts";
import type { EntityType, Heading } from "../../headings/heading.ts";
import { type DataField, type Subfield, subfieldValue, subfieldValues } from "../../marc/record.ts";
import type { Mention } from "../model.ts";
import { NAME_FORMATS, type NameFormat, SCRIPTS, SUBDIVISION_PARTS, TITLE_PARTS } from "./codes.ts";
import { citedNumbers } from "./numbers.ts";

/** The tag that a field stands for: an 880 is another field in another script. */
export function effectiveTag(field: DataField): string {
  return field.tag === "880" ? (subfieldValue(field, "6")?.slice(0, 3) ?? "") : field.tag;
}

export function nameFormat(field: DataField): NameFormat | undefined {
  return NAME_FORMATS.get(effectiveTag(field).slice(1));
}

/** Subject subdivisions belong to an authority heading, but not to the name in a bibliographic subject field. */
export function readHeading(field: DataField, format: NameFormat, withSubdivisions: boolean): Heading {
  // From $t or $k on, the field is a title, and the heading is a work's and not the body's.
  const titleAt = format.type === "OTHER" ? 1 : field.subfields.findIndex(({ code }) => code === "t" || code === "k");
  const family = format.type === "PERSON" && field.ind1 === "3";
  const type: EntityType = titleAt >= 0 ? "OTHER" : family ? "FAMILY" : format.type;
  const written = field.subfields.flatMap(({ code, value }, index) => {
    const part =
      (titleAt >= 0 && index >= titleAt ? TITLE_PARTS.get(code) : undefined) ??
      format.parts.get(code) ??
      (withSubdivisions ? SUBDIVISION_PARTS.get(code) : undefined);
    return part && value.trim() ? [{ code: part, value: value.trim() }] : [];
  });
  const heading = buildHeading(
    type,
    written.flatMap((part) => divide(part, type, field.ind1)),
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

export function readMention(field: DataField, format: NameFormat, withSubdivisions: boolean): Mention {
  const heading = readHeading(field, format, withSubdivisions);
  const orPlace = heading.indicators === "01" && heading.parts.every(({ code }) => code === "a" || code === "c");
  return { heading, numbers: citedNumbers(subfieldValues(field, "0")), orPlace };
}

/** MARC 21 keeps in one subfield what COMARC has in several: a qualifier in brackets, a forename after a comma. */
function divide({ code, value }: Subfield, type: EntityType, ind1: string): Subfield[] {
  const comma = type === "PERSON" && code === "a" && ind1 !== "0" ? value.indexOf(", ") : -1;
  if (comma > 0) {
    return [
      { code, value: value.slice(0, comma) },
      { code: "b", value: value.slice(comma + 1) },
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
    return previous === undefined || (!"jxyz".includes(code) && (/[.,:;?!-]$/.test(previous) || value.startsWith("(")));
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
