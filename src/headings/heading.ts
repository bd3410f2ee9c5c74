import type { Subfield } from "../marc/record.ts";
import type { EntityType } from "./entity-types.ts";

/** One form of a name, the same in every dialect. */
export interface Heading {
  readonly type: EntityType;
  /** Under COMARC's subfield codes, without separating punctuation or non-filing marks. */
  readonly parts: readonly Subfield[];
  /** As the record's dialect prints it. */
  readonly text: string;
  /** The text without its non-filing words, where it has any. */
  readonly filingText?: string;
  /** COMARC's two indicators, for a body: meeting or not, then inverted, under a jurisdiction or direct. */
  readonly indicators?: string;
  /** ISO 639-2 */
  readonly language?: string;
  /** ISO 15924 */
  readonly script?: string;
  readonly agency?: string;
}

export function emptyHeading(type: EntityType): Heading {
  return { type, parts: [], text: "" };
}

/** One word in capitals, with or without full stops. Scripts without case have none. */
export function looksLikeAcronym(text: string): boolean {
  return /^\p{Lu}[\p{Lu}\p{N}\p{M}.&/-]+$/u.test(text) || /^(?:\p{Lu}\. ?){2,}$/u.test(text);
}

/** The codes of the parts that are subject subdivisions. */
export const SUBDIVISION_CODES = "jxyz";

export function isSubdivision({ code }: Subfield): boolean {
  return SUBDIVISION_CODES.includes(code);
}

/** The parts for a meeting's number, place and date. */
export const MEETING_PARTS = "def";
