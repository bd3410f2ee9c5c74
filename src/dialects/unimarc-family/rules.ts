import { excerpt } from "../../marc/problem.ts";
import { subfieldValue } from "../../marc/record.ts";
import { say } from "../../messages/message.ts";
import { each, table } from "../../table.ts";
import type { RecordKind } from "../model/codes.ts";
import { isCountryCode } from "../model/countries.ts";
import { checkDigits } from "../model/description.ts";
import { codeIn, type FieldCheck, type FieldRule, type FieldRules, needsName, oneOf } from "../model/validate.ts";
import { GOVERNMENT_LEVELS } from "./codes.ts";
import { ISNI, OTHER_IDENTIFIER } from "./description.ts";

const REGIONS = ["br", "cr", "cs", "fb", "ko", "rs", "sr", "vj"];

export const regionFollowsCountry: FieldCheck = ({ subfields }) =>
  subfields
    .filter(({ code }, index) => code === "b" && subfields[index - 1]?.code !== "a")
    .map(({ value }) => ["misplaced-region", say("misplaced-region", { region: excerpt(value) })]);

const linkSubfields: FieldCheck = (field) => {
  const number = subfieldValue(field, "6");
  const problems: ReturnType<FieldCheck> = [];
  if (number !== null && !/^(?!00)\d\d$/.test(number)) {
    problems.push(["invalid-link-number", say("invalid-link-number", { number: excerpt(number) })]);
  }
  if (number !== null && subfieldValue(field, "3")) {
    problems.push(["both-link-subfields", say("both-link-subfields")]);
  }
  return problems;
};

export const IDENTIFIER_RULES = {
  "010": { checks: [checkDigits(ISNI)] },
  "017": { checks: [checkDigits(OTHER_IDENTIFIER)] },
};

const CODED: FieldRule = { once: true, indicators: [" ", " "] };
const BODY: FieldRule = { indicators: ["01", "012"], single: "adfgh35679s", checks: [needsName] };
const PERSON: FieldRule = { indicators: [" ", "01"], single: "abdf3579", checks: [needsName] };
const CITED_BODY: FieldRule = { ...BODY, checks: [needsName, linkSubfields] };
const CITED_PERSON: FieldRule = { single: "abdf36s", checks: [needsName, linkSubfields] };

export const COMARC_RULES: Readonly<Record<RecordKind, FieldRules>> = {
  AUTHORITY: table<FieldRule>({
    ...IDENTIFIER_RULES,
    ...each("000 101", CODED),
    "001": { ...CODED, single: "abcg" },
    100: { ...CODED, single: "bcdg" },
    102: {
      ...CODED,
      checks: [
        codeIn("a", (code) => /^[a-z]{3}$/.test(code) && isCountryCode(code), say("comarc-countries")),
        oneOf("b", REGIONS),
        regionFollowsCountry,
      ],
    },
    150: { ...CODED, single: "ab", checks: [oneOf("a", [...GOVERNMENT_LEVELS.keys()]), oneOf("b", ["0", "1"])] },
    152: { ...CODED, single: "ab" },
    200: { ...PERSON, once: "7" },
    210: { ...BODY, once: "7" },
    ...each("215 220", { once: "7", single: "a", checks: [needsName] }),
    ...each("400 500 700", PERSON),
    ...each("410 510 710", BODY),
  }),
  BIBLIOGRAPHIC: table<FieldRule>({
    ...each("000 001", CODED),
    700: { ...CITED_PERSON, once: "s" },
    710: { ...CITED_BODY, once: "s" },
    ...each("600 701 702 900 901 902 903 904 960", CITED_PERSON),
    ...each("601 711 712 910 911 912 913 916 961", CITED_BODY),
  }),
};
