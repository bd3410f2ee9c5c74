import { excerpt } from "../../marc/problem.ts";
import { UserError } from "../../messages/errors.ts";
import { type Message, say } from "../../messages/message.ts";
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
  const setting = (suffix: string, isValid: (value: string) => boolean, advice: Message): string | undefined => {
    const name = `AUTHORITY_GRAPH_AGENCY${suffix}`;
    const value = environment[name]?.trim() || undefined;
    if (value === undefined || isValid(value)) return value;
    throw new UserError("INVALID_INPUT", say("invalid-setting", { name, value: excerpt(value), advice }));
  };
  const isCode = (value: string): boolean => /^[\p{L}\p{N}][\p{L}\p{N} .:/_-]{0,39}$/u.test(value);
  const country = setting("_COUNTRY", isCountryCode, say("agency-country"));
  return {
    code: setting("", isCode, say("agency-code")),
    country: country && countryCode(country),
    language: setting("_LANGUAGE", (value) => /^[a-z]{3}$/i.test(value), say("agency-language"))?.toLowerCase(),
    rules: setting("_RULES", isCode, say("agency-rules")),
  };
}
