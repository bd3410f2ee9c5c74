import type { EntityType, Heading } from "../../headings/heading.ts";
import {
  type DataField,
  dataFields,
  isDataField,
  type MarcRecord,
  recordValue,
  recordValues,
  subfieldValue,
} from "../../marc/record.ts";
import type { AuthorityData, CodedData, Nationality, RecordStatus, SeeAlso, Variant } from "../model.ts";
import { GOVERNMENT_LEVELS, SUBJECT_SUBDIVISION_CODES, TYPE_BY_CODE, TYPE_BY_TAG } from "./codes.ts";
import { languageCode, readHeading, recordNumber, relation, scriptCode, variantKind } from "./fields.ts";

export function readAuthority(record: MarcRecord): AuthorityData | null {
  const label = (code: string): string => recordValue(record, "001", code)?.toLowerCase() ?? "";
  if (["y", "z"].includes(label("b"))) return null;

  const headings: Heading[] = [];
  const parallels: Heading[] = [];
  const variants: Variant[] = [];
  const seeAlso: SeeAlso[] = [];
  for (const field of record.fields) {
    if (!isDataField(field) || !/^[2457]\d\d$/.test(field.tag)) continue;
    const heading = headingOf(field);
    const block = field.tag[0];
    if (block === "5") seeAlso.push({ heading, number: recordNumber(field), relation: relation(field) });
    else if (!heading.text) continue;
    else if (block === "2") headings.push(heading);
    else if (block === "4") variants.push({ heading, kind: variantKind(field) });
    else parallels.push(heading);
  }

  const status = statusOf(label("a"), recordValue(record, "100", "b"));
  const gone = status === "DELETED" || status === "SPLIT";
  return {
    type: headings[0]?.type ?? TYPE_BY_CODE.get(label("c")) ?? "OTHER",
    status,
    headings,
    parallels,
    variants,
    seeAlso: seeAlso.filter(({ heading, number }) => heading.text || number),
    // The manual names no separator between the numbers of a split.
    replacements: gone ? recordValues(record, "001", "x").flatMap((list) => list.match(/[^\s,;|+/]+/g) ?? []) : [],
    identifiers: ["010", "017", "035"].flatMap((tag) => recordValues(record, tag, "a")),
    coded: codedData(record, headings[0]),
  };
}

function headingOf(field: DataField): Heading {
  const type: EntityType = TYPE_BY_TAG.get(field.tag.slice(1)) ?? "OTHER";
  const details = {
    language: languageCode(subfieldValue(field, "9")),
    script: scriptCode(subfieldValue(field, "7")),
    agency: (field.tag[0] === "7" && subfieldValue(field, "2")) || undefined,
  };
  return readHeading(field, type, details, SUBJECT_SUBDIVISION_CODES);
}

function statusOf(recordStatus: string, headingStatus: string | null): RecordStatus {
  if (recordStatus === "d") return "DELETED";
  if (recordStatus === "r") return "SPLIT";
  return headingStatus === "c" ? "PROVISIONAL" : "ESTABLISHED";
}

function codedData(record: MarcRecord, heading: Heading | undefined): CodedData {
  const meeting = recordValue(record, "150", "b");
  return {
    nationality: dataFields(record, "102").flatMap(nationality),
    languages: recordValues(record, "101", "a").map((code) => code.toLowerCase()),
    cataloguingLanguage: languageCode(recordValue(record, "100", "c")) ?? null,
    cataloguingScript: scriptCode(recordValue(record, "100", "g")) ?? null,
    transliteration: recordValue(record, "100", "d"),
    rules: recordValue(record, "152", "a"),
    subjectSystem: recordValue(record, "152", "b"),
    governmentLevel: GOVERNMENT_LEVELS.get(recordValue(record, "150", "a")?.toLowerCase() ?? "") ?? null,
    isMeeting: meeting === "1" || (meeting !== "0" && heading?.indicators?.[0] === "1"),
  };
}

/** A region belongs only to the $a directly before it. */
function nationality({ subfields }: DataField): Nationality[] {
  return subfields.flatMap(({ code, value }, index) => {
    const country = value.trim().toLowerCase();
    const next = subfields[index + 1];
    const region = (next?.code === "b" && next.value.trim().toLowerCase()) || null;
    return code === "a" && country ? [{ country, region }] : [];
  });
}
