import { dataFields, type MarcRecord, recordValue, recordValues, subfieldValue } from "../marc/record.ts";
import { identifiersIn } from "./marc21/numbers.ts";
import type { Particulars } from "./model.ts";
import { agencyOf, identifierIn } from "./numbers.ts";

/** Each of these gives an entity one number. */
const REGISTERS = ["ISNI", "ORCID", "ROR", "VIAF", "WIKIDATA"];

function particulars(identifiers: readonly string[], start?: string | null, end?: string | null): Particulars {
  const year = (date?: string | null): string | null => /^\s*(\d{4})(?!\d{0,4}[?~])/.exec(date ?? "")?.[1] ?? null;
  return {
    identifiers: identifiers
      .filter((key) => REGISTERS.includes(agencyOf(key)))
      .map((key) => key.replaceAll("-", "").toUpperCase()),
    start: year(start),
    end: year(end),
  };
}

export function marc21Particulars(record: MarcRecord): Particulars {
  const [start, end] = ["fqs", "grt"].map((codes) =>
    [...codes].map((code) => recordValue(record, "046", code)).find(Boolean),
  );
  return particulars(identifiersIn(record, "a01"), start, end);
}

/** COMARC has the dates in 190 and 191. French UNIMARC has both in 103, ten characters apart. */
export function comarcParticulars(record: MarcRecord): Particulars {
  const others = dataFields(record, "017").map((field) =>
    identifierIn(subfieldValue(field, "2") ?? "", subfieldValue(field, "a") ?? ""),
  );
  const isnis = recordValues(record, "010", "a").map((isni) => identifierIn("ISNI", isni));
  const dates = dataFields(record, "103")[0]?.subfields.find(({ code }) => code === "a")?.value ?? "";
  return particulars(
    [...isnis, ...others],
    recordValue(record, "190", "a") ?? dates.slice(0, 10),
    recordValue(record, "191", "a") ?? recordValue(record, "103", "b") ?? dates.slice(10),
  );
}
