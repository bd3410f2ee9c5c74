import { agencyOf, isCzechNumber, numberKey } from "../../identifiers/numbers.ts";
import { controlValue, type DataField, type MarcRecord, recordValues, subfieldValue } from "../../marc/record.ts";
import type { Agency } from "../model/agency.ts";
import type { Relation, VariantKind } from "../model/codes.ts";
import { DERIVED_ID_PREFIX } from "../model/derived-ids.ts";
import type { Editor, NewAuthority } from "../writing/editor.ts";
import {
  dataField,
  insertField,
  markCorrected,
  setControlField,
  timestamp,
  withMissingFields,
  withoutSubfields,
  withStatus,
} from "../writing/fields.ts";
import { type Form, fieldOf, type Setting, wordingIn, wordingOf } from "../writing/wording.ts";
import { designators } from "./authority.ts";
import { RECIPROCALS, RELATIONS, STATUSES, USE_INSTEAD } from "./codes.ts";
import { marc21Description } from "./description.ts";
import { marc21Headings } from "./heading-rules.ts";
import { effectiveTag, nameFormat } from "./headings.ts";
import { AUTHORITY_LEADER, standInLeader } from "./leader.ts";
import { marc21Links } from "./links.ts";
import { marc21Merging } from "./merging.ts";
import { controlNumber, isCzechAuthority, isKohaAuthority, ownNumbers } from "./numbers.ts";
import { otherScripts, retagged, unpaired } from "./scripts.ts";

type Control = readonly [code: string, value: string | undefined];

const CONTROL_CODES: Partial<Record<Relation, string>> = { EARLIER: "a", LATER: "b", BROADER: "g", NARROWER: "h" };
const VARIANT_CODES: Partial<Record<VariantKind, Control>> = {
  ACRONYM: ["w", "d"],
  EARLIER_NAME: ["w", "a"],
  LATER_NAME: ["w", "b"],
  OFFICIAL_NAME: ["i", "Official name:"],
};
const UNREPEATED = /^(?:00[1-58]|01[08]|04[0245]|066|24[05]|66[3-6]|675|682)$/;
const AACR2 = /^aacr ?2/i;

export const marc21Editor: Editor = {
  headings: marc21Headings,
  links: marc21Links,
  merging: marc21Merging,
  description: marc21Description,
  newAuthority(facts, agency, at) {
    return {
      leader: AUTHORITY_LEADER,
      fields: [
        { tag: "001", value: facts.number },
        { tag: "008", value: fixedData(facts, agency, at) },
        fieldOf("1", wordingOf(marc21Headings, facts.form)),
      ],
    };
  },
  withReferences(record) {
    // 008/29: n says that there are no references, and a that they fit the heading.
    const fixed = controlValue(record, "008")?.replace(/^(.{29})n/, "$1a");
    const isTraced = fixed !== undefined && record.fields.some(({ tag }) => /^[45]/.test(tag));
    return isTraced ? { ...record, fields: setControlField(record.fields, "008", fixed) } : record;
  },
  numbered: (record, number) => ({ ...record, fields: setControlField(record.fields, "001", number) }),
  created(record, _, { code, language, rules }, at) {
    // 008/10 has a code for AACR 2, and 040 $e is for the rules that have none.
    const conventions = AACR2.test(rules ?? "") ? undefined : rules?.toLowerCase();
    const origin = code ? [dataField("040", "  ", ["a", code], ["b", language], ["e", conventions], ["c", code])] : [];
    // A number that names its agency is not the library's.
    const owner = code && !agencyOf(controlNumber(record)) ? [{ tag: "003", value: code }] : [];
    const fields = withMissingFields(record.fields, [...owner, { tag: "005", value: timestamp(at) }, ...origin]);
    return { ...record, fields };
  },
  corrected: (record, before, at) =>
    markCorrected({ ...record, leader: record.leader ?? standInLeader(record) }, before, at, isDeleted(record)),
  markDeleted({ leader, fields }, replacements) {
    const note = dataField("682", "  ", ["i", USE_INSTEAD], ...replacements.map((number) => ["0", number] as const));
    return {
      leader: withStatus(leader ?? AUTHORITY_LEADER, ["d", "x"][replacements.length] ?? "s"),
      fields: replacements.length > 0 ? insertField(fields, note) : fields,
    };
  },

  slotOf: (tag) => (tag.startsWith("1") ? "1XX" : UNREPEATED.test(tag) ? tag : null),

  variantField: (form, kind, setting) => nameField("4", form, setting, VARIANT_CODES[kind] ?? ["w", undefined]),
  seeAlsoField(form, relation, setting, answers) {
    const reciprocal = (answers ? designators(answers) : []).map((name) => RECIPROCALS.get(name)).find(Boolean);
    const isExact = reciprocal !== undefined && (RELATIONS.get(reciprocal) ?? "RELATED") === relation;
    const code = CONTROL_CODES[relation];
    if (!isExact && (code || relation === "RELATED")) return nameField("5", form, setting, ["w", code]);
    // The table lists each relation's short codes, then its RDA designator.
    const [usual = ""] = [...RELATIONS].find(([name, meaning]) => meaning === relation && name.length > 4) ?? [];
    const designator = isExact ? reciprocal : usual;
    const phrase = `${designator.charAt(0).toUpperCase()}${designator.slice(1)}:`;
    return nameField("5", form, setting, ["w", "r"], ["i", phrase]);
  },
  demoted(field) {
    const plain = withoutSubfields(unpaired(field), isCzechNumber(subfieldValue(field, "7") ?? "") ? "017" : "01");
    return { ...plain, tag: `4${plain.tag.slice(1)}` };
  },
  withDetails: (field) => field,

  otherScripts,
  pairedWith: (other, { tag, ind1 }) => (effectiveTag(other) === tag ? other : { ...retagged(other, tag), ind1 }),

  takesNumber: (field, source, files) => field.tag !== "880" && files.includes(source),
  citations(record, number) {
    if (agencyOf(number)) return [number];
    const others = recordValues(record, "035", "a").filter(
      (other) => agencyOf(numberKey(other)) && !other.startsWith(DERIVED_ID_PREFIX),
    );
    return [...ownNumbers(record, number), ...others];
  },
  citable(record, number) {
    const isOwn = number === controlNumber(record);
    return {
      ownNumbers: ownNumbers(record, number),
      system: isOwn && isKohaAuthority(record) ? "koha" : isCzechAuthority(record, number) ? "czech" : null,
    };
  },
  localCitation(number, { code }) {
    const citation = `(${code})${number}`;
    return code ? { citation, field: dataField("035", "  ", ["a", citation]) } : null;
  },
};

/** In a bibliographic record, o, s and x are no statuses. */
function isDeleted({ leader }: MarcRecord): boolean {
  const status = leader?.charAt(5) ?? "";
  return leader?.charAt(6) === "z" ? STATUSES.has(status) : status === "d";
}

/** 008. The thesaurus is not coded, and only a title may be a series. */
function fixedData({ form, isProvisional }: NewAuthority, { code, rules }: Agency, at: Date): string {
  const conventions = !rules ? "|" : AACR2.test(rules) ? "c" : code ? "z" : "|";
  const series = form.heading.type === "OTHER" ? "||aa|" : "nnaab";
  return `${timestamp(at).slice(2, 8)}n| a${conventions}|${series}n          |n a${form.heading.type === "PERSON" ? "a" : "n"}${isProvisional ? "c" : "a"}     d`;
}

function headingField({ fields }: MarcRecord): DataField | undefined {
  return fields.find(
    (field): field is DataField => "subfields" in field && effectiveTag(field).startsWith("1") && !!nameFormat(field),
  );
}

function nameField(block: string, form: Form, setting: Setting, ...controls: readonly Control[]): DataField {
  const own = form.heading.type === "OTHER" ? headingField(setting.record) : undefined;
  const wording = wordingOf(marc21Headings, form, own && wordingIn(marc21Headings, own, setting.kind), setting);
  return fieldOf(block, wording, dataField("", "", ...controls).subfields);
}
