import { bareNumber, compact, numberKey } from "../../identifiers/numbers.ts";
import { type DataField, type Field, isDataField, recordValue, type Subfield } from "../../marc/record.ts";
import { insertField } from "../writing/fields.ts";
import {
  copy,
  hasNumber,
  type Inheritance,
  ifAbsent,
  join,
  type MergeRules,
  systemNumber,
  withCancelledNumber,
} from "../writing/inherit.ts";
import { effectiveTag } from "./headings.ts";
import { controlNumber, LIBRARY_OF_CONGRESS, ownNumbers } from "./numbers.ts";
import { renumbered } from "./scripts.ts";

/** A record has one 010 and one LCCN in $a. The others are cancelled ones (DCM Z1, 010). */
const lccn: Inheritance = (fields, taken, from) => {
  const own = fields.find((field): field is DataField => field.tag === taken.tag && isDataField(field));
  const staysValid = (value: string): boolean =>
    !own?.subfields.some(({ code }) => code === "a") && compact(value) !== compact(controlNumber(from));
  const added = taken.subfields
    .filter(({ code, value }) => "az".includes(code) && !hasNumber(fields, taken.tag, value))
    .map(({ code, value }): Subfield => ({ code: code === "a" && staysValid(value) ? code : "z", value }));
  if (!own) return added.length > 0 ? insertField(fields, { ...taken, subfields: added }) : fields;
  const valid = added.filter(({ code }) => code === "a");
  const subfields = [...valid, ...own.subfields, ...added.filter(({ code }) => code === "z")];
  return fields.with(fields.indexOf(own), { ...own, subfields });
};

export const marc21Merging: MergeRules = {
  rows: [
    [/^010$/, lccn],
    [/^035$/, systemNumber((key, from) => ownNumbers(from).map(numberKey).includes(key))],
    [/^(?:043|675)$/, join()],
    [/^(?:045|073|66[345]|781)$/, ifAbsent],
    // 040, 042 and 066 describe the record, and 682 its deletion.
    [/^(?!04[02]|066|682)(?:0[1-9]\d|[2-7]\d\d|856|88[3-5])$/, copy],
  ],
  tagOf: effectiveTag,
  unpaired: renumbered,
  cancelling(fields, from, citation): readonly Field[] {
    const own = recordValue(from, "010", "a");
    const isLccn = own !== null && numberKey(citation) === numberKey(`(${LIBRARY_OF_CONGRESS})${own}`);
    return isLccn && hasNumber(fields, "010", bareNumber(citation)) ? fields : withCancelledNumber(fields, citation);
  },
};
