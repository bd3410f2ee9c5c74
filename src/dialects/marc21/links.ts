import { agencyOf, isCzechNumber, isKohaNumber, numberKey } from "../../identifiers/numbers.ts";
import { type DataField, recordValue } from "../../marc/record.ts";
import { divide, isHeadingSpan } from "../model/spans.ts";
import { citedBy, type LinkRules, type LinkSubfield } from "../writing/links.ts";
import type { Setting } from "../writing/wording.ts";
import { spanTable } from "./headings.ts";
import { isKohaAuthority } from "./numbers.ts";

/** It belongs in $4, and names no entity. */
const RELATOR_ADDRESS = /id\.loc\.gov\/vocabulary\/relat|rdaregistry\.info\/Elements/i;

export const marc21Links: LinkRules = {
  subfields(field, setting) {
    const links: LinkSubfield[] = [];
    for (const [index, { code, value: written }] of field.subfields.entries()) {
      const value = RELATOR_ADDRESS.test(written) ? "" : written.trim();
      if (code === "0" && value) links.push({ index, kind: "number", key: numberKey(value) });
      else if (code === "1" && value) links.push({ index, kind: "identifier", key: numberKey(value) });
      else if (code === "7" && isCzechNumber(value)) links.push({ index, kind: "czech", key: value });
      else if (code === "9" && isKohaNumber(value) && (setting.kind !== "AUTHORITY" || this.isKoha(setting)))
        links.push({ index, kind: "koha", key: value });
    }
    return links;
  },
  // Koha keeps a bibliographic record's number in 999 $c.
  isKoha: ({ record, kind }) =>
    kind === "AUTHORITY" ? isKohaAuthority(record) : isKohaNumber(recordValue(record, "999", "c") ?? ""),
  add(field, kind, value, setting) {
    const { subfields } = field;
    const code = { number: "0", koha: "9", czech: "7" }[kind];
    const before = {
      // Other programs read the first $0.
      number: subfields.findIndex((subfield) => subfield.code === code),
      czech: divide(field, spanTable(field, setting.kind)).findLastIndex(isHeadingSpan) + 1,
      koha: -1,
    }[kind];
    return { ...field, subfields: subfields.toSpliced(before < 0 ? subfields.length : before, 0, { code, value }) };
  },
};

/** A bare $0 is a number of the file that the field points into, and so is one of the record's own `agencies`. */
export function citedIn(
  field: DataField,
  setting: Setting,
  agencies: readonly string[] = [],
): ReturnType<typeof citedBy> {
  return citedBy(marc21Links, field, setting, (key) => ["", ...agencies].includes(agencyOf(key)));
}
