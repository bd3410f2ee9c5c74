import type { EntityType } from "../../headings/entity-types.ts";
import type { Heading } from "../../headings/heading.ts";
import { identifierKeysIn } from "../../identifiers/identifier.ts";
import { agencyOf, bareNumber, numberKey } from "../../identifiers/numbers.ts";
import {
  type DataField,
  dataFields,
  isDataField,
  type MarcRecord,
  recordValue,
  recordValues,
  subfieldValue,
  subfieldValues,
} from "../../marc/record.ts";
import { INVERSE_RELATION, type Nationality, type RecordStatus } from "../model/codes.ts";
import { countryCode } from "../model/countries.ts";
import type {
  AuthorityData,
  CodedData,
  Element,
  LinkLimits,
  Mention,
  Move,
  ReplacementNote,
  SeeAlso,
} from "../model/model.ts";
import { limitsOfNames } from "../model/name-limits.ts";
import { replacementNotes } from "../model/replacements.ts";
import { thesaurusNamed } from "../model/thesauri.ts";
import { BARRED_USES, GOVERNMENT_LEVELS, KOHA_TYPES, RULES_CODES, TYPE_BY_CODE } from "./codes.ts";
import {
  elementsOf,
  type HeadingDetails,
  isHidden,
  languageCode,
  readHeading,
  recordNumbers,
  relation,
  scriptCode,
  variantKind,
} from "./fields.ts";

const IDENTIFIER_TAGS = { "010": "ISNI", "017": "", "033": "", "035": "" };
const OF_PERSON = ["MEMBER", "FOUNDER", "OWNER"];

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
  readonly undifferentiated: boolean;
  readonly replacements: readonly ReplacementNote[];
  readonly moves?: readonly Move[];
  readonly aliases: readonly string[];
  readonly cancelled: readonly string[];
  readonly citedIn: (field: DataField) => Pick<Mention, "numbers" | "identifiers" | "kohaNumber" | "citesOutside">;
  /** Whether the file has the other record refer back. */
  readonly isAnswered?: (reference: SeeAlso, type: EntityType) => boolean;
  readonly detailsOf: (field: DataField) => HeadingDetails;
}

export function readAuthority(record: MarcRecord, label: AuthorityLabel): AuthorityData | null {
  if (label.recordType === "y" || label.recordType === "z") return null;
  const headings: Heading[] = [];
  const parallels: Heading[] = [];
  const headingFields: number[] = [];
  const parallelFields: number[] = [];
  const linkedParallels: AuthorityData["linkedParallels"][number][] = [];
  const variants: AuthorityData["variants"][number][] = [];
  const seeAlso: SeeAlso[] = [];
  const elements: Element[] = [];
  const limits = limitsOf(record, label);
  for (const [index, field] of record.fields.entries()) {
    const block = field.tag.charAt(0);
    if (!"2457".includes(block) || !isDataField(field) || !/^\d+$/.test(field.tag)) continue;
    const agency = (block === "7" && subfieldValue(field, "2")) || undefined;
    const details = label.detailsOf(field);
    const heading = readHeading(field, "AUTHORITY", "subdivisions", details, agency);
    for (const element of block === "7" ? [] : elementsOf(field, "AUTHORITY", heading, details))
      elements.push({ ...element, field: index, thesaurus: limits.thesaurus });
    if (block === "5")
      seeAlso.push(Object.assign(label.citedIn(field), { field: index, heading, relation: relation(field) }));
    else if (!heading.text) continue;
    else if (block === "4") variants.push({ field: index, heading, kind: variantKind(field), hidden: isHidden(field) });
    else if (block === "2") {
      headings.push(heading);
      headingFields.push(index);
    } else if (!isOtherEntity(field)) {
      parallels.push(heading);
      parallelFields.push(index);
      // With $2, the number is another file's.
      const numbers = agency ? [] : recordNumbers(field);
      if (numbers.length > 0) linkedParallels.push({ field: index, heading, numbers });
    }
  }

  const status = statusOf(label);
  const type = headings[0]?.type ?? TYPE_BY_CODE.get(label.entityCode) ?? "OTHER";
  return {
    type,
    status,
    headings,
    headingFields,
    parallels,
    parallelFields,
    linkedParallels,
    variants,
    seeAlso: seeAlso
      .filter(({ heading, numbers }) => heading.text || numbers.length > 0)
      .map((reference) => inPractice(reference, type, label)),
    replacements: status === "DELETED" || status === "SPLIT" ? label.replacements : [],
    moves: label.moves,
    elements,
    aliases: label.aliases,
    cancelled: label.cancelled,
    limits: Object.assign(limits, limitsOfNames({ headings, variants, seeAlso })),
    identifiers: identifierKeysIn(record, IDENTIFIER_TAGS),
    coded: codedData(record, label, headings[0]),
  };
}

/**
 * Agencies read the codes for a member, a founder and an owner in both directions: BnF's xxxk is "member of". But a
 * person has no members, and is neither founded nor owned.
 */
function inPractice(reference: SeeAlso, type: EntityType, { isAnswered }: AuthorityLabel): SeeAlso {
  const { relation, heading } = reference;
  const [ours, theirs] = [type === "PERSON", heading.type === "PERSON"];
  const isReversed = ours !== theirs && OF_PERSON.includes(ours ? relation : INVERSE_RELATION[relation]);
  const read = isReversed ? { ...reference, relation: INVERSE_RELATION[relation] } : reference;
  return isAnswered?.(read, type) === false ? { ...read, isOneWay: true } : read;
}

/** A 7XX whose $5 codes it as broader, narrower, earlier or the like is no name of this entity. */
function isOtherEntity(field: DataField): boolean {
  return relation(field) !== "RELATED";
}

/** In 035 $z. With the code of an agency in the record's 801 before it, a number is one of this file's too. */
export function cancelledNumbers(record: MarcRecord): string[] {
  return recordValues(record, "035", "z").flatMap((number) => {
    const key = numberKey(number);
    const isOwn = recordValues(record, "801", "b").some((agency) => agency.toUpperCase() === agencyOf(key));
    return isOwn ? [number, key, bareNumber(key)] : [number, key];
  });
}

/** In 835. Its $3 is no part of the standard, but files have it. */
export function deletionNotes(record: MarcRecord): ReplacementNote[] {
  return dataFields(record, "835").flatMap((field) =>
    replacementNotes(
      subfieldValues(field, "3").map((number) => [number]),
      subfieldValues(field, "b"),
    ),
  );
}

function limitsOf(record: MarcRecord, { undifferentiated }: AuthorityLabel): LinkLimits {
  const system = recordValue(record, "152", "b");
  const isSystem = system !== null && !KOHA_TYPES.has(system) && !RULES_CODES.has(system.toUpperCase());
  return {
    thesaurus: isSystem ? thesaurusNamed(system) : undefined,
    barredUses: BARRED_USES.get(recordValue(record, "106", "a")?.charAt(0) ?? ""),
    undifferentiated,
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
    nationality: nationalityOf(record),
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
function nationalityOf(record: MarcRecord): Nationality[] {
  const found: Nationality[] = [];
  for (const { subfields } of dataFields(record, "102"))
    for (const [index, { code, value }] of subfields.entries()) {
      const next = subfields[index + 1];
      const region = (next?.code === "b" && next.value.trim().toLowerCase()) || null;
      if (code === "a" && value.trim()) found.push({ country: countryCode(value), region });
    }
  return found;
}
