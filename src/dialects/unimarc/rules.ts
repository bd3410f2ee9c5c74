import { say } from "../../messages/message.ts";
import { each, table } from "../../table.ts";
import type { RecordKind } from "../model/codes.ts";
import { isCountryCode } from "../model/countries.ts";
import { codeIn, type FieldRule, type FieldRules, needsName, oneOf } from "../model/validate.ts";
import { GOVERNMENT_LEVELS } from "../unimarc-family/codes.ts";
import { IDENTIFIER_RULES, regionFollowsCountry } from "../unimarc-family/rules.ts";

// BnF and Sudoc leave the indicators of a name blank, and repeat a heading for each language.
const BODY: FieldRule = { indicators: [" 01", " 012"], single: "afg5", checks: [needsName] };
const PERSON: FieldRule = { indicators: [" ", " 01"], single: "abdf5", checks: [needsName] };

export const UNIMARC_RULES: Readonly<Record<RecordKind, FieldRules>> = {
  AUTHORITY: table<FieldRule>({
    ...IDENTIFIER_RULES,
    ...each("100 101 152", { once: true }),
    102: {
      once: true,
      checks: [
        codeIn("a", (code) => code.length === 2 && isCountryCode(code), say("unimarc-countries")),
        regionFollowsCountry,
      ],
    },
    // BnF has codes of its own in $b, for the kind of body.
    150: { once: true, single: "ab", checks: [oneOf("a", [...GOVERNMENT_LEVELS.keys(), "u"])] },
    ...each("200 400 500 700", PERSON),
    ...each("210 410 510 710", BODY),
  }),
  BIBLIOGRAPHIC: table<FieldRule>({
    100: { once: true },
    700: { ...PERSON, once: "7" },
    710: { ...BODY, once: "7" },
    ...each("600 701 702", PERSON),
    ...each("601 711 712", BODY),
  }),
};
