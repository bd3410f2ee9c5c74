import { groupBy, only } from "../../collections.ts";
import type { Heading } from "../../headings/heading.ts";
import { normalise } from "../../headings/match-key.ts";
import { scriptOf } from "../../headings/scripts.ts";
import { identifierKeysIn } from "../../identifiers/identifier.ts";
import { agencyOf, CZECH_FILE, numberKey } from "../../identifiers/numbers.ts";
import {
  controlValue,
  type DataField,
  isDataField,
  type MarcRecord,
  recordValue,
  recordValues,
  subfieldValue,
  subfieldValues,
} from "../../marc/record.ts";
import { countryCode, isCountryCode } from "../model/countries.ts";
import type { AuthorityData, CodedData, Element, LinkLimits, SeeAlso } from "../model/model.ts";
import { limitsOfNames } from "../model/name-limits.ts";
import { CODED_THESAURI, OTHER_THESAURUS, thesaurusNamed } from "../model/thesauri.ts";
import { COMPONENT_OF_MERGER, GOVERNMENT_LEVELS, MUTUAL, RELATIONS, USES, VARIANT_KINDS } from "./codes.ts";
import { countryIn } from "./description.ts";
import { effectiveTag, elementsOf, nameFormat, readName } from "./headings.ts";
import { citedIn } from "./links.ts";
import { aliasesOf, isCzechAuthority, ownNumbers } from "./numbers.ts";
import { statusOf } from "./standing.ts";

/** The codes of ISO 25964, and the words of SKOS, MADS and the GND, for a 7XX that is not of the same entity. */
const NO_EQUIVALENT =
  /^(?:[bnr][mt][gip]?|~eq|eq ?[+|]|fta[ou])$|broad|narrow|related|inexact|(?:ober|unter)begriff|verwandt/;
const VALID_HEADING =
  /(?<!\b(?:not|no longer)(?: an?)? )\bvalid\b(?! as a subject| for use).{0,30}\b(?:heading|access point)/i;

export function readAuthority(record: MarcRecord): AuthorityData | null {
  const fixed = controlValue(record, "008") ?? "";
  // 008/09: a reference record or a node label.
  if (/^.{9}[bceg]/.test(fixed)) return null;

  const headings: Heading[] = [];
  const parallels: Heading[] = [];
  const headingFields: number[] = [];
  const parallelFields: number[] = [];
  const variants: AuthorityData["variants"][number][] = [];
  const seeAlso: SeeAlso[] = [];
  const elements: Element[] = [];
  const limits = limitsOf(record, fixed);
  for (const [index, field] of record.fields.entries()) {
    if (!isDataField(field)) continue;
    const block = effectiveTag(field).charAt(0);
    // 548 holds dates, not a heading.
    if (!nameFormat(field) || !"1457".includes(block) || field.tag === "548") continue;
    const name = readName(field, "AUTHORITY");
    const { heading } = name;
    // A former form of the heading ($w/2) is kept as it was.
    const follows = block !== "7" && field.tag !== "880" && !/^..[aeo]/.test(controlCodes(field));
    for (const element of follows ? elementsOf(field, "AUTHORITY", heading) : [])
      elements.push({ ...element, field: index, thesaurus: limits.thesaurus });
    if (block === "5") {
      const cited = citedIn(field, { record, kind: "AUTHORITY" }, limits.agencies);
      const named = heading.text || cited.numbers.length > 0 || cited.identifiers?.length;
      if (named && field.tag !== "880")
        seeAlso.push({ ...name, ...cited, field: index, relation: meaning(field, RELATIONS) ?? "RELATED" });
    } else if (!heading.text) continue;
    else if (block === "1") {
      headings.push(heading);
      headingFields.push(index);
    } else if (block === "4") {
      const hidden = /^...[a-d]/.test(controlCodes(field));
      variants.push({ field: index, heading, kind: meaning(field, VARIANT_KINDS) ?? "OTHER", hidden });
    } else if (!designators(field).some((name) => RELATIONS.has(name) || NO_EQUIVALENT.test(name))) {
      parallels.push({ ...heading, agency: subfieldValue(field, "2") ?? undefined });
      parallelFields.push(index);
    }
  }

  for (const at of originalScripts(record, headings, parallels, parallelFields).reverse()) {
    headings.push(...parallels.splice(at, 1));
    headingFields.push(...parallelFields.splice(at, 1));
  }
  const numbers = aliasesOf(record);
  const { status, replacements } = statusOf(record, headings[0]);
  return {
    type: headings[0]?.type ?? "OTHER",
    status,
    headings,
    headingFields,
    parallels,
    parallelFields,
    linkedParallels: [],
    variants,
    seeAlso: seeAlso.map((reference) => inPractice(reference, record, headings[0], numbers.aliases)),
    elements,
    replacements,
    ...numbers,
    limits: { ...limits, ...limitsOfNames({ headings, variants, seeAlso }, subsumedNames(record, variants)) },
    identifiers: identifierKeysIn(record, { "010": "LCCN", "024": "", "035": "" }),
    coded: codedData(record, fixed, headings[0]),
  };
}

/**
 * NACO and the GND have both records state a succession, a pseudonym or a plain "see also". A body's superior, a
 * person's employer and a work's author do not refer back.
 */
function inPractice(
  reference: SeeAlso,
  record: MarcRecord,
  own: Heading | undefined,
  numbers: readonly string[],
): SeeAlso {
  const { relation, heading, field } = reference;
  const named = designators(record.fields[field] as DataField);
  if (named.includes(COMPONENT_OF_MERGER) && own) return { ...reference, componentOf: { heading: own, numbers } };
  const isMutual =
    relation === "RELATED" &&
    heading.type === own?.type &&
    (named.length === 0 || named.some((name) => MUTUAL.includes(name)));
  return isMutual || relation === "EARLIER" || relation === "LATER" ? reference : { ...reference, isOneWay: true };
}

/**
 * Which of the parallel headings are the heading itself in another script, as an 880 would be. The GND marks one:
 * `710 $aЗавод $9v:Original`. One that is alone in its script, and is from no other file, needs no mark.
 */
function originalScripts(
  { fields }: MarcRecord,
  headings: readonly Heading[],
  parallels: readonly Heading[],
  positions: readonly number[],
): number[] {
  const fieldOf = (at: number): DataField => fields[positions[at] as number] as DataField;
  const isMarked = (at: number): boolean =>
    subfieldValues(fieldOf(at), "9").some((note) => /^v:\s*original/i.test(note));
  const isOwn = (at: number): boolean => fieldOf(at).subfields.every(({ code }) => !"025".includes(code));
  const alike = [...parallels.keys()].filter((at) => parallels[at]?.type === headings[0]?.type);
  return [...groupBy(alike, (at) => scriptOf(parallels[at] as Heading))]
    .filter(([script]) => headings.every((heading) => scriptOf(heading) !== script))
    .flatMap(
      ([script, same]) =>
        only(same.filter(isMarked)) ?? (script !== "Latn" && same.length === 1 ? same.filter(isOwn) : []),
    )
    .sort((a, b) => a - b);
}

/** LC keeps an earlier name as a 410 until it is needed, and says in a 667 that it is a valid heading of its own. */
function subsumedNames(record: MarcRecord, variants: AuthorityData["variants"]): Heading[] {
  const notes = recordValues(record, "667", "a")
    .filter((note) => VALID_HEADING.test(note))
    .map((note) => ` ${normalise(note)} `);
  return variants.flatMap(({ heading }) =>
    notes.some((note) => note.includes(` ${normalise(heading.text)} `)) ? heading : [],
  );
}

/** $4 is the most exact, then the phrase in $i, then $w. */
function meaning<T>(field: DataField, meanings: ReadonlyMap<string, T>): T | undefined {
  return [...designators(field), controlCodes(field).charAt(0).toLowerCase()]
    .map((name) => meanings.get(name))
    .find(Boolean);
}

export function designators(field: DataField): string[] {
  const codes = subfieldValues(field, "4").map((code) => code.replace(/^.*[#/]/s, ""));
  const oldStyleCodes = subfieldValues(field, "9").flatMap((value) => /^4:(.+)/.exec(value)?.[1] ?? []);
  const phrases = subfieldValues(field, "i").map((phrase) =>
    phrase
      .normalize("NFC")
      .replace(/[:(].*/s, "")
      .trim(),
  );
  return [...codes, ...oldStyleCodes, ...phrases].filter((name) => name.length > 1).map((name) => name.toLowerCase());
}

/** $w is positional, so it is not trimmed. */
export function controlCodes(field: DataField): string {
  return field.subfields.find(({ code }) => code === "w")?.value ?? "";
}

function limitsOf(record: MarcRecord, fixed: string): LinkLimits {
  const system = fixed.charAt(11);
  const other = (): string => thesaurusNamed(recordValue(record, "040", "f")) ?? OTHER_THESAURUS;
  return {
    thesaurus: system === "z" ? other() : CODED_THESAURI.get(system),
    barredUses: USES.filter((_, index) => fixed[14 + index] === "b"),
    undifferentiated: fixed[32] === "b",
    agencies: [
      ...ownNumbers(record).map((number) => agencyOf(numberKey(number))),
      ...(isCzechAuthority(record) ? [CZECH_FILE] : []),
    ],
  };
}

function codedData(record: MarcRecord, fixed: string, heading: Heading | undefined): CodedData {
  const countries = recordValues(record, "043", "c").map(countryIn);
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
