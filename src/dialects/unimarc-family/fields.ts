import { buildHeading } from "../../headings/build.ts";
import type { EntityType } from "../../headings/entity-types.ts";
import type { Heading } from "../../headings/heading.ts";
import { isSubdivision } from "../../headings/heading.ts";
import type { Style } from "../../headings/styles.ts";
import { type DataField, subfieldValue, subfieldValues } from "../../marc/record.ts";
import { codeFor } from "../../table.ts";
import type { RecordKind, Relation, VariantKind } from "../model/codes.ts";
import type { Element } from "../model/model.ts";
import { divide, type HeadingSpan, headingSpans, shorterTitles } from "../model/spans.ts";
import {
  AGENT_RELATIONS,
  INVERSE_AGENT_CODES,
  INVERSE_NAME_CODES,
  NAME_RELATIONS,
  SCRIPTS,
  TYPE_BY_TAG,
  VARIANT_KINDS,
} from "./codes.ts";
import { endingOf, isNameAndTitle, spanTable, typeOfEnding } from "./spans.ts";

export interface HeadingDetails extends Pick<Heading, "language" | "script"> {
  readonly style?: Style;
}

/** The heading in the field's spans up to `extent`. With a title, it is a work's and not the body's. */
export function readHeading(
  field: DataField,
  kind: RecordKind,
  extent: HeadingSpan,
  { style, language, script }: HeadingDetails,
  agency?: string,
): Heading {
  const spans = divide(field, spanTable(field, kind));
  const type = extent !== "name" && spans.includes("title") ? "OTHER" : typeOfEnding(endingOf(field, kind));
  const written = field.subfields.filter((_, index) => {
    const span = spans[index];
    return span === "name" || span === extent || (span === "title" && extent === "subdivisions");
  });
  const { parts, text, filingText } = buildHeading(type, written, style);
  const indicators = type === "CORPORATE_BODY" ? (field.ind1 + field.ind2).replace(/[^012]/gu, " ") : undefined;
  return { type, parts, text, filingText, indicators, language, script, agency };
}

/** The types that the name before the title may be of. The tag of a 604 says none. */
export function nameTypesOf(field: DataField, kind: RecordKind, { type }: Heading): EntityType[] | undefined {
  const ending = endingOf(field, kind);
  if (isNameAndTitle(ending)) return ["PERSON", "CORPORATE_BODY", "FAMILY"];
  return typeOfEnding(ending) === type ? undefined : [typeOfEnding(ending)];
}

/** The name and the works that `heading`, which was read from this field, goes on from. A 240 or 604 may be a person's or a body's. */
export function elementsOf(
  field: DataField,
  kind: RecordKind,
  heading: Heading,
  details: HeadingDetails,
): Omit<Element, "field">[] {
  if (heading.type !== "OTHER" && !heading.parts.some(isSubdivision)) return [];
  const [ending, table] = [endingOf(field, kind), spanTable(field, kind)];
  const { name, title } = headingSpans(field, table);
  const types = isNameAndTitle(ending) && title.length > 0 ? (["PERSON", "CORPORATE_BODY"] as const) : [];
  const names =
    typeOfEnding(ending) === "OTHER"
      ? types.map((type) => buildHeading(type, name, details.style))
      : [readHeading(field, kind, "name", details)];
  const works = shorterTitles(field, table).map((work) => readHeading(work, kind, "title", details));
  return [...names, ...works].map((element) => ({
    role: works.includes(element) ? "TITLE" : "NAME",
    heading: element,
    numbers: [],
  }));
}

/** In a COMARC authority record. */
export function detailsOf(field: DataField): HeadingDetails {
  return { language: languageCode(subfieldValue(field, "9")), script: scriptCode(subfieldValue(field, "7")) };
}

export function languageCode(written: string | null | undefined): string | undefined {
  return written && /^[a-z]{3}$/i.test(written) ? written.toLowerCase() : undefined;
}

export function scriptCode(written: string | null | undefined): string | undefined {
  return SCRIPTS.get(written?.toLowerCase() ?? "");
}

export function variantKind(field: DataField): VariantKind {
  return VARIANT_KINDS.get(relationshipCode(field).charAt(0)) ?? "OTHER";
}

/** $5, second position. */
export function isHidden(field: DataField): boolean {
  return field.subfields.some(({ code, value }) => code === "5" && value[1] === "0");
}

/** The code describes the name in the field that carries it: `510 $5a` is the predecessor. */
export function relation(field: DataField): Relation {
  return AGENT_RELATIONS.get(agentCode(field)) ?? NAME_RELATIONS.get(relationshipCode(field).charAt(0)) ?? "RELATED";
}

/** The $5 that answers the field's. It mirrors the code, whichever way round the file reads it. */
export function inverseCode(field: DataField): string | undefined {
  const agent = INVERSE_AGENT_CODES.get(agentCode(field));
  const isExact = AGENT_RELATIONS.has(agentCode(field)) || !NAME_RELATIONS.has(relationshipCode(field).charAt(0));
  return agent && isExact ? `xxx${agent}` : INVERSE_NAME_CODES.get(relationshipCode(field).charAt(0));
}

export function agentCode(field: DataField): string {
  const code = relationshipCode(field);
  // Sudoc writes the agent code third, where UNIMARC relates works. Letters after it, as in the manual's xxxeg, make it unknown.
  const isWork = field.tag.startsWith("5") && !TYPE_BY_TAG.has(field.tag.slice(1));
  return ((!isWork && /^xx([a-w])$/.exec(code)) || /^.{3}([a-w])[x|]?$/.exec(code))?.[1] ?? "";
}

export function relationshipCode(field: DataField): string {
  const written = field.subfields.find(({ code }) => code === "5")?.value ?? "";
  // The code is positional, so leading blanks count, unless they only pad a short code.
  return (written.trimEnd().length === 4 ? written.trimEnd() : written.trim()).toLowerCase();
}

export function recordNumbers(field: DataField): string[] {
  return subfieldValues(field, "3").slice(0, 1);
}

/** Several codes mean Cyrillic, so one that is right already stays. */
export function scriptToWrite(current: string | undefined, script: string | undefined): string | undefined {
  return current === script ? undefined : codeFor(SCRIPTS, script);
}
