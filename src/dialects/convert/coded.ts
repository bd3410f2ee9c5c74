// Coded data: 008, 043, 046 and 375 in MARC 21, and the 1XX block in the others.

import { only } from "../../collections.ts";
import { controlValue, dataFields, type Field, type MarcRecord, recordValue, recordValues } from "../../marc/record.ts";
import { codeFor, table } from "../../table.ts";
import { USES } from "../marc21/codes.ts";
import type { DialectName } from "../model/codes.ts";
import { isCountryCode, UNKNOWN_COUNTRIES } from "../model/countries.ts";
import { CODED_THESAURI, OTHER_THESAURUS } from "../model/thesauri.ts";
import { BARRED_USES } from "../unimarc-family/codes.ts";
import { labelCode } from "../unimarc-family/label.ts";
import { dataField, insertField, replaceSubfields, setControlField, withField } from "../writing/fields.ts";
import type { Passage } from "./passage.ts";

/** What the steps here and the new record's label read, by tag. */
const READ: Readonly<Record<DialectName, Readonly<Record<string, string>>>> = {
  MARC21: { "001": "", "008": "", "040": "f", "043": "c" },
  UNIMARC: { "001": "", 100: "a", 102: "a", 106: "a", 120: "a", 150: "ab", 152: "ab" },
  COMARC: { "000": "x", "001": "abcgx", 100: "bc", 102: "a", 106: "a", 120: "ab", 150: "ab", 152: "ab" },
};
const DATES = { UNIMARC: { 103: "ab" }, COMARC: { 190: "abc", 191: "abc" } };
/** The pairs of 046 that say when an entity began and ended. A person's $s and $t are only the years of activity. */
const LIFE_SPANS = { person: ["fg"], other: ["qr", "st"] };
/** 120 $a, and 375 $a. */
const GENDERS = table({ a: "female", b: "male" });
const PLAIN_DATE = /^\d{4}(?:-\d\d){0,2}$/;
/** Positions in 008, and that of the encoding level in a leader. */
const AT = { thesaurus: 11, uses: 14, undifferentiated: 32, level: 17 };
const PARTIAL: Readonly<Record<DialectName, string>> = { MARC21: "o", UNIMARC: "3", COMARC: "3" };

export function withCodedData(passage: Passage, converted: MarcRecord): MarcRecord {
  const { data, from, to } = passage;
  for (const [tag, codes] of Object.entries(READ[from.name])) passage.takeAll(tag, codes);
  const { description } = to.editor;
  // Each dialect has its own codes for regions.
  const nationality = data.coded.nationality
    .filter(({ country }) => isCountryCode(country) && !(to.name === "MARC21" && UNKNOWN_COUNTRIES.includes(country)))
    .map(({ country }) => ({ country, region: null }));
  const isBody = data.type === "CORPORATE_BODY";
  const governmentLevel = isBody ? data.coded.governmentLevel : undefined;
  const isMeeting = isBody && to.name !== "MARC21" ? data.coded.isMeeting : undefined;
  const placed = description.withCodes(converted, { nationality, governmentLevel, isMeeting }) ?? converted;
  const { fields } = to.name === "MARC21" ? withFixedData(passage, placed) : withCodedFields(passage, placed);
  return withLevel(passage, { ...placed, fields: dateFields(passage).reduce(insertField, [...fields]) });
}

function withLevel({ record, from, to }: Passage, converted: MarcRecord): MarcRecord {
  const level = from.name === "COMARC" ? labelCode(record, "g", AT.level) : record.leader?.[AT.level];
  if (level !== PARTIAL[from.name]) return converted;
  const { leader, fields } = converted;
  if (leader !== null) return { leader: [...leader].with(AT.level, PARTIAL[to.name]).join(""), fields };
  const partial = [{ code: "g", value: PARTIAL.COMARC }];
  return { leader, fields: withField(fields, "001", (label) => replaceSubfields(label, () => false, partial, "end")) };
}

/** A date that is uncertain or a range has no code in the others. */
function dateFields(passage: Passage): Field[] {
  const { record, data, from, to } = passage;
  const [first] = from.name === "MARC21" ? lifeSpans(passage) : [];
  const read = from.editor.description.datesOf(
    from.name === "MARC21" ? { leader: null, fields: first?.kept ?? [] } : record,
  );
  const [start = null, end = null] = [read.start, read.end].map((date) => (PLAIN_DATE.test(date ?? "") ? date : null));
  const [heading] = data.headings;
  if (!heading || !(start ?? end)) return [];
  if (start === read.start && end === read.end) {
    if (from.name === "MARC21") passage.takeAll("046", `${first?.codes}2`);
    else for (const [tag, codes] of Object.entries(DATES[from.name])) passage.takeAll(tag, codes);
  }
  return to.editor.description.dateFields({ start, end }, heading);
}

/** Each pair of subfields that the record has, with its 046s cut down to that pair. */
function lifeSpans({ record, data }: Passage): { codes: string; kept: Field[] }[] {
  return LIFE_SPANS[data.type === "PERSON" ? "person" : "other"].flatMap((codes) => {
    const kept = dataFields(record, "046")
      .map((field) => ({ ...field, subfields: field.subfields.filter(({ code }) => codes.includes(code)) }))
      .filter(({ subfields }) => subfields.length > 0);
    return kept.length > 0 ? { codes, kept } : [];
  });
}

function genderCode(passage: Passage): string | undefined {
  const { record, from } = passage;
  if (from.name !== "MARC21") return /^[abcu]/.exec(recordValue(record, "120", "a") ?? "")?.[0];
  const code = codeFor(
    GENDERS,
    only(recordValues(record, "375", "a"))
      ?.toLowerCase()
      .replace(/s$/, ""),
  );
  if (code) passage.takeAll("375", "a2");
  return code;
}

function withFixedData(passage: Passage, converted: MarcRecord): MarcRecord {
  const { thesaurus, barredUses, undifferentiated } = passage.data.limits;
  const fixed = [...(controlValue(converted, "008") ?? "")];
  for (const use of barredUses ?? []) fixed[AT.uses + USES.indexOf(use)] = "b";
  if (undifferentiated) fixed[AT.undifferentiated] = "b";
  const code = codeFor(CODED_THESAURI, thesaurus);
  if (thesaurus) fixed[AT.thesaurus] = code ?? "z";
  let fields = setControlField(converted.fields, "008", fixed.join(""));
  if (thesaurus && !code)
    fields = withField(fields, "040", (field) =>
      replaceSubfields(field, () => false, [{ code: "f", value: thesaurus }], "end"),
    );
  const gender = GENDERS.get(genderCode(passage) ?? "");
  return { ...converted, fields: gender ? insertField(fields, dataField("375", "  ", ["a", gender])) : fields };
}

function withCodedFields(passage: Passage, converted: MarcRecord): MarcRecord {
  const { data, to } = passage;
  const { thesaurus, barredUses = [], undifferentiated } = data.limits;
  const barred = [...BARRED_USES].find(([, [use]]) => use && barredUses.includes(use))?.[0];
  let fields = withField(converted.fields, "106", () => dataField("106", "  ", ["a", barred]));
  if (thesaurus && thesaurus !== OTHER_THESAURUS)
    fields = withField(fields, "152", (field) =>
      replaceSubfields(field, () => false, [{ code: "b", value: thesaurus }], "end"),
    );
  if (data.type !== "PERSON") return { ...converted, fields };
  const [gender, shared] = [genderCode(passage) ?? "u", undifferentiated ? "b" : "a"];
  const person =
    to.name === "COMARC"
      ? dataField("120", "  ", ["a", gender], ["b", shared])
      : dataField("120", "  ", ["a", gender + shared]);
  return { ...converted, fields: withField(fields, "120", () => person) };
}
