import { MARC_8, UTF_8 } from "../../marc/charsets/charset.ts";
import { controlValue } from "../../marc/record.ts";
import { each, table } from "../../table.ts";
import { checkDigits } from "../model/description.ts";
import type { Dialect } from "../model/dialect.ts";
import { checkFields, type FieldRule, missingHeading, needsName } from "../model/validate.ts";
import { readAuthority } from "./authority.ts";
import { readBibliographic } from "./bibliographic.ts";
import { STATUSES } from "./codes.ts";
import { STANDARD_IDENTIFIER } from "./description.ts";
import { marc21Editor } from "./editor.ts";
import { kindOf, standInLeader } from "./leader.ts";

const BODY: FieldRule = { indicators: ["012", " 01234567"], single: "atw6", checks: [needsName] };
const PERSON: FieldRule = { ...BODY, indicators: ["0123", " 01234567"] };

const RULES = table<FieldRule>({
  100: { ...PERSON, once: true },
  ...each<FieldRule>("110 111", { ...BODY, once: true }),
  ...each<FieldRule>("010 151 245 682", { once: true, single: "6" }),
  ...each("400 600 700 800", PERSON),
  ...each("410 411 610 611 710 711 810 811", BODY),
});

// In a bibliographic record, 500, 510 and 511 are notes.
const AUTHORITY_RULES = new Map([
  ...RULES,
  ...table<FieldRule>({ "024": { checks: [checkDigits(STANDARD_IDENTIFIER)] }, 500: PERSON, ...each("510 511", BODY) }),
]);

export const marc21: Dialect = {
  name: "MARC21",
  numberTag: "001",
  editor: marc21Editor,
  kindOf,
  numberOf: (record) => controlValue(record, "001")?.trim() || null,
  readAuthority,
  readBibliographic,
  validate(record, kind) {
    if (kind !== "AUTHORITY") return checkFields(record, RULES);
    return [
      ...checkFields(record, AUTHORITY_RULES),
      ...missingHeading(record, "1", STATUSES.has(record.leader?.[5] ?? "")),
    ];
  },
  declaredCharset: ({ leader }) => (leader?.charAt(9) === "a" ? UTF_8 : MARC_8),
  standInLeader,
  inUnicode(record) {
    const { leader } = record;
    return leader && leader.length > 9 ? { ...record, leader: `${leader.slice(0, 9)}a${leader.slice(10)}` } : record;
  },
};
