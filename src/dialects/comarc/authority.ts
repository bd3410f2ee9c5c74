import type { Heading } from "../../headings/heading.ts";
import {
  type DataField,
  dataFields,
  isDataField,
  type MarcRecord,
  recordValue,
  recordValues,
  subfieldValue,
} from "../../marc/record.ts";
import { countryCode } from "../countries.ts";
import type { AuthorityData, CodedData, Nationality, RecordStatus, SeeAlso } from "../model.ts";
import { GOVERNMENT_LEVELS, SUBJECT_SUBDIVISION_CODES, TYPE_BY_CODE, TYPE_BY_TAG } from "./codes.ts";
import {
  type HeadingDetails,
  languageCode,
  readHeading,
  recordNumbers,
  relation,
  scriptCode,
  variantKind,
} from "./fields.ts";

/** What COMARC and UNIMARC both say of an authority record, each in places of its own. */
export interface AuthorityLabel {
  /** n, c, d or r */
  readonly recordStatus: string;
  /** x, y or z */
  readonly recordType: string;
  readonly entityCode: string;
  /** The elements of field 100. */
  readonly headingStatus: string | null;
  readonly language: string | null;
  readonly transliteration: string | null;
  readonly script: string | null;
  readonly replacements: readonly string[];
  readonly aliases: readonly string[];
  readonly detailsOf: (field: DataField) => HeadingDetails;
}

export function readAuthority(record: MarcRecord, label: AuthorityLabel): AuthorityData | null {
  if (label.recordType === "y" || label.recordType === "z") return null;
  const headings: Heading[] = [];
  const parallels: Heading[] = [];
  const headingFields: number[] = [];
  const linkedParallels: AuthorityData["linkedParallels"][number][] = [];
  const variants: AuthorityData["variants"][number][] = [];
  const seeAlso: SeeAlso[] = [];
  for (const [index, field] of record.fields.entries()) {
    const block = field.tag.charAt(0);
    if (!"2457".includes(block) || !isDataField(field) || !/^\d+$/.test(field.tag)) continue;
    const agency = (block === "7" && subfieldValue(field, "2")) || undefined;
    const type = TYPE_BY_TAG.get(field.tag.slice(1)) ?? "OTHER";
    const heading = readHeading(field, type, label.detailsOf(field), SUBJECT_SUBDIVISION_CODES, agency);
    if (block === "5")
      seeAlso.push({ field: index, heading, numbers: recordNumbers(field), relation: relation(field) });
    else if (!heading.text) continue;
    else if (block === "4") variants.push({ field: index, heading, kind: variantKind(field) });
    else if (block === "2") {
      headings.push(heading);
      headingFields.push(index);
    } else {
      parallels.push(heading);
      // With $2, the number is another file's.
      const numbers = agency ? [] : recordNumbers(field);
      if (numbers.length > 0) linkedParallels.push({ field: index, heading, numbers });
    }
  }

  const status = statusOf(label);
  return {
    type: headings[0]?.type ?? TYPE_BY_CODE.get(label.entityCode) ?? "OTHER",
    status,
    headings,
    headingFields,
    parallels,
    linkedParallels,
    variants,
    seeAlso: seeAlso.filter(({ heading, numbers }) => heading.text || numbers.length > 0),
    replacements: status === "DELETED" || status === "SPLIT" ? label.replacements.map((number) => [number]) : [],
    aliases: label.aliases,
    identifiers: ["010", "017", "033", "035"].flatMap((tag) => recordValues(record, tag, "a")),
    coded: codedData(record, label, headings[0]),
  };
}

function statusOf({ recordStatus, headingStatus }: AuthorityLabel): RecordStatus {
  if (recordStatus === "d") return "DELETED";
  if (recordStatus === "r") return "SPLIT";
  return headingStatus === "c" ? "PROVISIONAL" : "ESTABLISHED";
}

function codedData(record: MarcRecord, label: AuthorityLabel, heading: Heading | undefined): CodedData {
  const meeting = recordValue(record, "150", "b");
  return {
    nationality: dataFields(record, "102").flatMap(nationality),
    languages: recordValues(record, "101", "a").map((code) => code.toLowerCase()),
    cataloguingLanguage: languageCode(label.language) ?? null,
    cataloguingScript: scriptCode(label.script) ?? null,
    transliteration: label.transliteration,
    rules: recordValue(record, "152", "a"),
    subjectSystem: recordValue(record, "152", "b"),
    governmentLevel: GOVERNMENT_LEVELS.get(recordValue(record, "150", "a")?.toLowerCase() ?? "") ?? null,
    isMeeting: meeting === "1" || (meeting !== "0" && heading?.indicators?.[0] === "1"),
  };
}

/** A region belongs only to the $a directly before it. */
function nationality({ subfields }: DataField): Nationality[] {
  return subfields.flatMap(({ code, value }, index) => {
    const next = subfields[index + 1];
    const region = (next?.code === "b" && next.value.trim().toLowerCase()) || null;
    return code === "a" && value.trim() ? [{ country: countryCode(value), region }] : [];
  });
}
