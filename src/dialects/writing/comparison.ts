import { nacoKey } from "../../headings/naco.ts";
import type { DataField, MarcRecord } from "../../marc/record.ts";
import { marc21Headings } from "../marc21/heading-rules.ts";
import type { Dialect } from "../model/dialect.ts";
import { formIn, subfieldsOf, wordingOf } from "./wording.ts";

const MARC21_NAMES = ["00", "10", "11", "30", "51"];

/**
 * Equal for two headings that one file may not both have. NACO's rules are written for MARC 21, so a heading is
 * compared as that would have it. They compare names of all types with each other, and never with topics.
 */
export function comparisonKey({ name, editor }: Dialect, record: MarcRecord, index: number): string {
  const form = formIn(editor.headings, record.fields[index] as DataField, "AUTHORITY");
  const wording = wordingOf(marc21Headings, form);
  // In COMARC and UNIMARC, a jurisdiction rightly has one record as a body and another as a place.
  const apart = name !== "MARC21" && (form.heading.type === "PLACE" || form.heading.type === "OTHER");
  const isName = !apart && MARC21_NAMES.includes(wording.ending);
  return `${isName ? "name" : form.written?.wording.ending}\t${nacoKey(subfieldsOf(wording).map(({ value }) => value))}`;
}
