// Checks what a user gives as identifiers, notes, dates and countries.
import type { Nationality } from "../../dialects/model/codes.ts";
import { countryCode, isCountryCode } from "../../dialects/model/countries.ts";
import type { Dates, DescriptionRules, Note, NoteKind } from "../../dialects/model/description.ts";
import { tidy } from "../../headings/clean.ts";
import { faultOf, type Identifier, toIdentifier } from "../../identifiers/identifier.ts";
import { excerpt } from "../../marc/problem.ts";
import { UserError } from "../../messages/errors.ts";
import { say } from "../../messages/message.ts";
import { LONGEST_BYTES, refuse } from "./heading-input.ts";

export interface IdentifierInput {
  readonly scheme?: string | null;
  readonly value: string;
}

export interface NoteInput {
  readonly kind: NoteKind;
  readonly text: string;
  readonly found?: string | null;
}

export interface NationalityInput {
  readonly country: string;
  readonly region?: string | null;
}

const LONGEST_IDENTIFIER = 500;
export const DATE_NAMES = ["start", "end"] as const;

/** The other kinds are written by the edits of references, and by deleting. */
export function isWritten(kind: NoteKind): boolean {
  return kind !== "REFERENCE" && kind !== "DELETION";
}

/** As it would be read from a record. Its check digit may be wrong. */
export function readIdentifier({ scheme, value }: IdentifierInput): Identifier {
  const source = scheme?.trim() || null;
  const isFit = value.trim() && value.length <= LONGEST_IDENTIFIER && /^[\w.-]{0,20}$/.test(source ?? "");
  const identifier =
    (isFit && toIdentifier(source, tidy(value))) || refuse(say("unfit-identifier", { value: excerpt(value) }));
  const asked = source && toIdentifier(source, "0")?.scheme;
  if (asked && asked !== identifier.scheme) refuse(say("other-scheme", { value: excerpt(value), scheme: asked }));
  return identifier;
}

export function toValidIdentifier(input: IdentifierInput): Identifier {
  const identifier = readIdentifier(input);
  const fault = faultOf(identifier);
  return fault ? refuse(fault) : identifier;
}

export function toNote({ kind, text, found }: NoteInput): Note {
  const note = { kind, text: tidy(text), found: tidy(found ?? "") || null };
  if (!isWritten(kind)) refuse(say("note-only-read", { kind }));
  if (!note.text) refuse(say(note.found ? "found-without-citation" : "empty-note"));
  if (note.found && kind !== "SOURCE") refuse(say("found-without-source"));
  if (Buffer.byteLength(note.text + (note.found ?? "")) > LONGEST_BYTES)
    throw new UserError("LIMIT_EXCEEDED", say("note-too-long", { limit: LONGEST_BYTES }));
  return note;
}

/** A date that is not given is the `stored` one, in whatever form the record has it. */
export function toDates(input: Partial<Dates>, stored?: Dates): Dates {
  const [start = null, end = null] = DATE_NAMES.map((which) => {
    if (input[which] === undefined) return stored?.[which];
    const date = input[which]?.trim();
    if (!date) return null;
    const exists = /^\d{4}(?:-\d\d){0,2}$/.test(date) && new Date(date).toJSON()?.startsWith(date);
    return exists ? date : refuse(say("invalid-date", { date: excerpt(date) }));
  });
  const areYears = [start, end].every((date) => /^\d{4}/.test(date ?? ""));
  if (start && end && areYears && start.slice(0, end.length) > end) refuse(say("ends-before-start", { start, end }));
  return { start, end };
}

export function toNationality(input: readonly NationalityInput[]): Nationality[] {
  return input.map(({ country, region }) => {
    if (region && !country.trim()) refuse(say("region-without-country", { region: excerpt(region) }));
    if (!isCountryCode(country)) refuse(say("invalid-country", { country: excerpt(country) }));
    if (region && !/^[a-z]{2}$/i.test(region)) refuse(say("invalid-region", { region: excerpt(region) }));
    return { country: countryCode(country), region: region?.toLowerCase() || null };
  });
}

export function checkRegions({ hasRegions }: DescriptionRules, nationality: readonly Nationality[] = []): void {
  if (!hasRegions && nationality.some(({ region }) => region)) refuse(say("no-place-for-region"));
}
