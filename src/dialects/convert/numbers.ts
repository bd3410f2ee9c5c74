// A record's other numbers and its identifiers. 010 is the LCCN in MARC 21, and the ISNI in the others.

import { type Identifier, recordAddress } from "../../identifiers/identifier.ts";
import { compact } from "../../identifiers/numbers.ts";
import {
  type DataField,
  type Field,
  isDataField,
  type MarcRecord,
  recordValue,
  recordValues,
  subfieldValue,
} from "../../marc/record.ts";
import { LIBRARY_OF_CONGRESS, ownNumbers } from "../marc21/numbers.ts";
import type { DialectName } from "../model/codes.ts";
import { DERIVED_ID_PREFIX } from "../model/derived-ids.ts";
import { identifiersOf } from "../model/description.ts";
import { dataField, gist, insertField } from "../writing/fields.ts";
import type { Passage } from "./passage.ts";

export function withNumbersCarried(passage: Passage, converted: MarcRecord): MarcRecord {
  const { record, from, to } = passage;
  const rules = from.editor.description;
  let { fields } = converted;
  const add = (field: Field): void => {
    if (fields.every((other) => other.tag !== field.tag || gist(other) !== gist(field)))
      fields = insertField(fields, field);
  };
  const addNumber = (code: string, number: string): void => add(dataField("035", "  ", [code, number]));
  const addIdentifier = (identifier: Identifier): void =>
    add(to.editor.description.identifierField(identifier, { ...converted, fields }));

  const address = recordAddress(record);
  if (address) addIdentifier(address);
  if (from.name === "MARC21") for (const number of ownNumbers(record)) addNumber("a", tidied(number));
  if (address || from.name === "MARC21") passage.takeAll("003");

  for (const field of record.fields.filter(isDataField)) {
    const isLccn = from.name === "MARC21" && field.tag === "010";
    if (isLccn || field.tag === "035") {
      // IdRef keeps the numbers of merged records in $a.
      const isMerged = from.name === "UNIMARC" && subfieldValue(field, "9") === "sudoc";
      for (const { code, value } of field.subfields.filter((one) => "az".includes(one.code) && one.value.trim()))
        addNumber(isMerged ? "z" : code, isLccn ? `(${LIBRARY_OF_CONGRESS})${compact(value)}` : tidied(value));
      passage.take(field, isMerged ? "az9" : "az");
      continue;
    }
    const identifiers = rules.identifiers.has(field.tag) ? identifiersOf(rules, { ...record, fields: [field] }) : [];
    for (const identifier of identifiers) addIdentifier(identifier);
    if (identifiers.length > 0) passage.take(field, `${rules.identifiers.get(field.tag)?.codes}2`);
  }
  fields = withCancelledIsnis(passage, fields);
  return { ...converted, fields };
}

/** Koha and FOLIO put their own number in 001, and the record could then not be traced. `id` is the store's. */
export function traceable(record: MarcRecord, dialect: DialectName, id: string, number: string): MarcRecord {
  const isLasting =
    dialect === "COMARC" || (dialect === "MARC21" ? recordValue(record, "010", "a") : recordAddress(record));
  if (isLasting || recordValues(record, "035", "a").some((other) => compact(other).endsWith(`)${compact(number)}`)))
    return record;
  return { ...record, fields: insertField(record.fields, dataField("035", "  ", ["a", DERIVED_ID_PREFIX + id])) };
}

/** 010 has a cancelled one in $y and a wrong one in $z. 024 has both in $z. */
function withCancelledIsnis(passage: Passage, fields: readonly Field[]): readonly Field[] {
  const { record, from, to } = passage;
  const isOfIsni = (field: Field, dialect: DialectName): field is DataField =>
    isDataField(field) &&
    (dialect === "MARC21" ? field.tag === "024" && subfieldValue(field, "2") === "isni" : field.tag === "010");
  const cancelled = record.fields
    .filter((field) => isOfIsni(field, from.name))
    .flatMap((field) => {
      const own = field.subfields.filter(({ code, value }) => "yz".includes(code) && value.trim());
      if (own.length > 0) passage.take(field, "yz2");
      return own.map(({ code, value }) => ({ code: to.name === "MARC21" ? "z" : code, value }));
    });
  if (cancelled.length === 0) return fields;
  const known = fields.find((field) => isOfIsni(field, to.name));
  const field = known ?? (to.name === "MARC21" ? dataField("024", "7 ", ["2", "isni"]) : dataField("010", "  "));
  const whole = { ...field, subfields: field.subfields.toSpliced(known ? 1 : 0, 0, ...cancelled) };
  return known ? fields.with(fields.indexOf(known), whole) : insertField(fields, whole);
}

/** The blanks in an LCCN only pad it. */
function tidied(number: string): string {
  return number.startsWith(`(${LIBRARY_OF_CONGRESS})`) ? compact(number) : number.trim();
}
