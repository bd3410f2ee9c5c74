// A record's other numbers and its identifiers. 010 is the LCCN in MARC 21, and the ISNI in the others.
import {
  controlValue,
  type Field,
  isDataField,
  type MarcRecord,
  recordValues,
  subfieldValue,
} from "../../marc/record.ts";
import { identifiersOf } from "../description.ts";
import { dataField, gist, insertField } from "../fields.ts";
import { type Identifier, toIdentifier } from "../identifiers.ts";
import { LIBRARY_OF_CONGRESS, ownNumbers } from "../marc21/numbers.ts";
import { compact, DERIVED_ID_PREFIX, isAddress } from "../numbers.ts";
import type { Passage } from "./passage.ts";

/** `id` is the record's in the store. */
export function withNumbersCarried(passage: Passage, converted: MarcRecord, id: string, number: string): MarcRecord {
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

  const owner = controlValue(record, "003")?.trim() ?? "";
  const address = isAddress(owner) ? toIdentifier(null, owner) : null;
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
  // Koha and FOLIO put their own number in 001, and the record could then not be traced.
  const isTraceable = recordValues({ ...converted, fields }, "035", "a").some((other) =>
    compact(other).endsWith(`)${compact(number)}`),
  );
  if (to.name !== "COMARC" && !isTraceable) addNumber("a", DERIVED_ID_PREFIX + id);
  return { ...converted, fields };
}

/** The blanks in an LCCN only pad it. */
function tidied(number: string): string {
  return number.startsWith(`(${LIBRARY_OF_CONGRESS})`) ? compact(number) : number.trim();
}
