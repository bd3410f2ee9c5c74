import { buildHeading } from "../../headings/build.ts";
import type { EntityType, Heading } from "../../headings/heading.ts";
import type { Style } from "../../headings/styles.ts";
import { type DataField, subfieldValues } from "../../marc/record.ts";
import type { Relation, VariantKind } from "../model.ts";
import { AGENT_RELATIONS, NAME_CODES, NAME_RELATIONS, SCRIPTS, VARIANT_KINDS } from "./codes.ts";

export interface HeadingDetails extends Pick<Heading, "language" | "script"> {
  readonly style?: Style;
}

/** `extraCodes` are subfields that count as part of the heading in this field. */
export function readHeading(
  field: DataField,
  type: EntityType,
  { style, language, script }: HeadingDetails,
  extraCodes = "",
  agency?: string,
): Heading {
  const written = field.subfields.filter(({ code }) => NAME_CODES[type].includes(code) || extraCodes.includes(code));
  const { parts, text, filingText } = buildHeading(type, written, style);
  const indicators = type === "CORPORATE_BODY" ? (field.ind1 + field.ind2).replace(/[^012]/gu, " ") : undefined;
  return { type, parts, text, filingText, indicators, language, script, agency };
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

/** The code describes the name in the field that carries it: `510 $5a` is the predecessor. */
export function relation(field: DataField): Relation {
  const code = relationshipCode(field);
  // Sudoc writes the agent code third, not fourth. Letters after it, as in the manual's xxxeg, make it unknown.
  const agent = (/^xx([a-w])$/.exec(code) ?? /^.{3}([a-w])[x|]?$/.exec(code))?.[1] ?? "";
  return AGENT_RELATIONS.get(agent) ?? NAME_RELATIONS.get(code.charAt(0)) ?? "RELATED";
}

function relationshipCode(field: DataField): string {
  const written = field.subfields.find(({ code }) => code === "5")?.value ?? "";
  // The code is positional, so leading blanks count, unless they only pad a short code.
  return (written.trimEnd().length === 4 ? written.trimEnd() : written.trim()).toLowerCase();
}

export function recordNumbers(field: DataField): string[] {
  return subfieldValues(field, "3").slice(0, 1);
}
