import type { Heading } from "../../headings/heading.ts";
import {
  controlValue,
  type DataField,
  dataFields,
  isDataField,
  type MarcRecord,
  recordValue,
  recordValues,
  subfieldValue,
  subfieldValues,
} from "../../marc/record.ts";
import { countryCode, isCountryCode } from "../countries.ts";
import type { AuthorityData, CodedData, RecordStatus, SeeAlso } from "../model.ts";
import { GOVERNMENT_LEVELS, RELATIONS, STATUSES, VARIANT_KINDS } from "./codes.ts";
import { effectiveTag, nameFormat, readHeading, readMention } from "./headings.ts";
import { aliasesOf, replacementsIn } from "./numbers.ts";

export function readAuthority(record: MarcRecord): AuthorityData | null {
  const fixed = controlValue(record, "008") ?? "";
  // 008/09: a reference record or a node label.
  if (/^.{9}[bceg]/.test(fixed)) return null;

  const headings: Heading[] = [];
  const parallels: Heading[] = [];
  const headingFields: number[] = [];
  const variants: AuthorityData["variants"][number][] = [];
  const seeAlso: SeeAlso[] = [];
  for (const [index, field] of record.fields.entries()) {
    if (!isDataField(field)) continue;
    const format = nameFormat(field);
    const block = effectiveTag(field).charAt(0);
    // 548 holds dates, not a heading.
    if (!format || !"1457".includes(block) || field.tag === "548") continue;
    if (block === "5") {
      const mention = readMention(field, format, true);
      const named = mention.heading.text || mention.numbers.length > 0;
      if (named && field.tag !== "880")
        seeAlso.push({ ...mention, field: index, relation: meaning(field, RELATIONS) ?? "RELATED" });
      continue;
    }
    const heading = readHeading(field, format, true);
    if (!heading.text) continue;
    if (block === "1") headingFields.push(index);
    if (block === "1") headings.push(heading);
    else if (block === "4") variants.push({ field: index, heading, kind: meaning(field, VARIANT_KINDS) ?? "OTHER" });
    else parallels.push({ ...heading, agency: subfieldValue(field, "2") ?? undefined });
  }

  const replacements = dataFields(record, "682").flatMap(replacementsIn);
  return {
    type: headings[0]?.type ?? "OTHER",
    status: statusOf(record, fixed, replacements.length > 0),
    headings,
    headingFields,
    parallels,
    linkedParallels: [],
    variants,
    seeAlso,
    replacements,
    aliases: aliasesOf(record),
    identifiers: ["010", "024", "035"].flatMap((tag) => recordValues(record, tag, "a")),
    coded: codedData(record, fixed, headings[0]),
  };
}

/** $4 is the most exact, then the phrase in $i, then $w. */
function meaning<T>(field: DataField, meanings: ReadonlyMap<string, T>): T | undefined {
  const codes = subfieldValues(field, "4").map((code) => code.slice(code.lastIndexOf("#") + 1));
  const oldStyleCodes = subfieldValues(field, "9").flatMap((value) => /^4:(.+)/.exec(value)?.[1] ?? []);
  const phrases = subfieldValues(field, "i").map((phrase) =>
    phrase
      .normalize("NFC")
      .replace(/[:(].*/s, "")
      .trim(),
  );
  const named = [...codes, ...oldStyleCodes, ...phrases].filter((name) => name.length > 1);
  const control = field.subfields.find(({ code }) => code === "w")?.value.charAt(0) ?? "";
  return [...named, control].map((name) => meanings.get(name.toLowerCase())).find(Boolean);
}

/** GND marks a redirect by its 682 alone. */
function statusOf(record: MarcRecord, fixed: string, replaced: boolean): RecordStatus {
  const status = STATUSES.get(record.leader?.charAt(5) ?? "");
  if (status || replaced) return status ?? "DELETED";
  return /^.{33}[cd]/.test(fixed) ? "PROVISIONAL" : "ESTABLISHED";
}

function codedData(record: MarcRecord, fixed: string, heading: Heading | undefined): CodedData {
  // GND writes a country as continent, country and region: XA-DE-BY.
  const countries = recordValues(record, "043", "c").map((code) => code.replace(/^X[A-Z]-/i, "").split("-")[0] ?? "");
  return {
    nationality: countries.filter(isCountryCode).map((code) => ({ country: countryCode(code), region: null })),
    languages: recordValues(record, "377", "a"),
    cataloguingLanguage: recordValue(record, "040", "b"),
    cataloguingScript: null,
    transliteration: null,
    rules: recordValue(record, "040", "e"),
    subjectSystem: recordValue(record, "040", "f"),
    governmentLevel: heading?.type === "CORPORATE_BODY" ? (GOVERNMENT_LEVELS.get(fixed.charAt(28)) ?? null) : null,
    isMeeting: heading?.indicators?.[0] === "1",
  };
}
