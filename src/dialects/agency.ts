import { quote } from "../marc/problem.ts";
import { UserError } from "../messages/errors.ts";
import { countryCode, isCountryCode } from "./countries.ts";

/** The library that makes the edits. What it has not stated is left out of its records. */
export interface Agency {
  /** Its MARC organization code or ISIL. */
  readonly code?: string;
  /** ISO 3166 alpha-3 */
  readonly country?: string;
  /** The language of cataloguing, in ISO 639-2. */
  readonly language?: string;
  readonly rules?: string;
}

export function agencyIn(environment: Readonly<Record<string, string | undefined>>): Agency {
  const setting = (suffix: string, isValid: (value: string) => boolean, advice: string): string | undefined => {
    const name = `AUTHORITY_GRAPH_AGENCY${suffix}`;
    const value = environment[name]?.trim() || undefined;
    if (value === undefined || isValid(value)) return value;
    throw new UserError("INVALID_INPUT", `${name} is ${quote(value)}. Use ${advice}.`);
  };
  const isCode = (value: string): boolean => /^[\p{L}\p{N}][\p{L}\p{N} .:/_-]{0,39}$/u.test(value);
  const country = setting("_COUNTRY", isCountryCode, "two or three letters of ISO 3166");
  return {
    code: setting("", isCode, "the library's MARC organization code or ISIL, without brackets"),
    country: country && countryCode(country),
    language: setting("_LANGUAGE", (value) => /^[a-z]{3}$/i.test(value), "three letters of ISO 639-2")?.toLowerCase(),
    rules: setting("_RULES", isCode, "the code of the cataloguing rules, such as rda or PPIAK"),
  };
}
