import type { Heading } from "../../headings/heading.ts";
import { type DataField, dataFields, type MarcRecord, subfieldValue } from "../../marc/record.ts";
import {
  codeFor,
  dataField,
  type Editor,
  insertField,
  markedParts,
  type NewAuthority,
  replaceSubfields,
} from "../editor.ts";
import {
  AGENT_RELATIONS,
  GOVERNMENT_LEVELS,
  NAME_CODES,
  NAME_RELATIONS,
  SCRIPTS,
  TYPE_BY_CODE,
  TYPE_BY_TAG,
  VARIANT_KINDS,
} from "./codes.ts";

type Details = Editor["withDetails"];

/** What COMARC and UNIMARC write alike, given how each writes a name's language and script. */
export function sharedEditing(
  withDetails: Details,
): Omit<Editor, "newAuthority" | "withdrawn" | "takesNumber" | "citation"> {
  return {
    variantField: (heading, kind) => withDetails(nameField("4", heading, codeFor(VARIANT_KINDS, kind)), heading),
    seeAlsoField(heading, relation) {
      const agent = codeFor(AGENT_RELATIONS, relation);
      return nameField("5", heading, agent ? `xxx${agent}` : (codeFor(NAME_RELATIONS, relation) ?? "z"));
    },
    demoted: (field) => ({ ...field, tag: `4${field.tag.slice(1)}` }),
    withName,
    withDetails,
    withNumber: (field, number) =>
      replaceSubfields(field, ({ code }) => code === "3", [{ code: "3", value: number }], "start"),
    inherited: /^(?:3\d\d|7\d\d|81\d|820|830|856)$/,
  };
}

export function nameField(block: string, heading: Heading, relationship?: string): DataField {
  return withName(dataField(block + (codeFor(TYPE_BY_TAG, heading.type) ?? "50"), "  ", ["5", relationship]), heading);
}

function withName(field: DataField, heading: Heading): DataField {
  const codes = NAME_CODES[heading.type];
  const parts = markedParts(heading).filter(({ code }) => codes.includes(code));
  const renamed = replaceSubfields(field, ({ code }) => codes.includes(code), parts, "end");
  if (heading.type === "PERSON") return { ...renamed, ind2: parts.some(({ code }) => code === "b") ? "1" : "0" };
  const [ind1 = " ", ind2 = " "] = heading.indicators ?? "";
  return { ...renamed, ind1: ind1.trim() || field.ind1, ind2: ind2.trim() || field.ind2 };
}

export function setSubfield(field: DataField, code: string, value: string | undefined): DataField {
  return value === undefined
    ? field
    : replaceSubfields(field, (subfield) => subfield.code === code, [{ code, value }], "start");
}

export function codedFields(
  { heading, nationality, governmentLevel, isMeeting }: NewAuthority,
  countryAs: (alpha3: string) => string,
): DataField[] {
  const countries = nationality.flatMap(({ country, region }) => [
    ["a", countryAs(country)] as const,
    ["b", region] as const,
  ]);
  const body = dataField(
    "150",
    "  ",
    ["a", codeFor(GOVERNMENT_LEVELS, governmentLevel)],
    ["b", String(Number(isMeeting))],
  );
  return [
    ...(countries.length > 0 ? [dataField("102", "  ", ...countries)] : []),
    ...(heading.type === "CORPORATE_BODY" ? [body] : []),
  ];
}

/** Several codes mean Cyrillic, so one that is right already stays. */
export function scriptToWrite(current: string | undefined, script: string | undefined): string | undefined {
  return SCRIPTS.get(current ?? "") === script ? undefined : codeFor(SCRIPTS, script);
}

const withDetails: Details = (field, { language, script }) =>
  setSubfield(setSubfield(field, "9", language), "7", scriptToWrite(subfieldValue(field, "7") ?? undefined, script));

const shared = sharedEditing(withDetails);

export const comarcEditor: Editor = {
  ...shared,
  newAuthority: (facts) => ({
    leader: null,
    fields: [
      dataField("000", "  ", ["x", facts.number]),
      dataField("001", "  ", ["a", "n"], ["b", "x"], ["c", codeFor(TYPE_BY_CODE, facts.heading.type) ?? "j"]),
      dataField("100", "  ", ["b", "a"], ["c", "und"], ["g", codeFor(SCRIPTS, facts.heading.script) ?? "ba"]),
      ...codedFields(facts, (country) => country),
      withDetails(nameField("2", facts.heading), facts.heading),
    ],
  }),
  // $6 is only for headings that have no record.
  withNumber: (field, number, outdated) =>
    shared.withNumber(
      replaceSubfields(field, ({ code }) => code === "6", [], "end"),
      number,
      outdated,
    ),
  takesNumber: (field, source, home) =>
    field.tag.startsWith("6")
      ? source !== null && subfieldValue(field, "2")?.toLowerCase() === source
      : source === home,
  citation: (_, number) => number,
  withdrawn(record: MarcRecord, replacements) {
    const [label] = dataFields(record, "001");
    const status = setSubfield(label ?? dataField("001", "  ", ["b", "x"]), "a", replacements.length > 1 ? "r" : "d");
    const list = replacements.length > 0 ? [{ code: "x", value: replacements.join(", ") }] : [];
    const marked = replaceSubfields(status, ({ code }) => code === "x", list, "end");
    return {
      ...record,
      fields: label
        ? record.fields.map((field) => (field === label ? marked : field))
        : insertField(record.fields, marked),
    };
  },
};
