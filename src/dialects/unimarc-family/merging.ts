import { type DataField, isDataField, type MarcRecord, subfieldValue } from "../../marc/record.ts";
import { dataField, withoutSubfields } from "../writing/fields.ts";
import {
  copy,
  type Inheritance,
  ifAbsent,
  join,
  type MergeRules,
  systemNumber,
  withCancelledNumber,
} from "../writing/inherit.ts";

/** COMARC's 010 may not repeat, so a second ISNI goes among the other identifiers. */
const isni: Inheritance = (fields, taken, from) => {
  const number = subfieldValue(taken, "a");
  if (fields.some((field) => field.tag === taken.tag && isDataField(field) && subfieldValue(field, "a") === number))
    return join()(fields, taken, from);
  return (
    ifAbsent(fields, taken, from) ??
    (number ? copy(fields, dataField("017", "  ", ["a", number], ["2", "isni"]), from) : join()(fields, taken, from))
  );
};

/** That a name is undifferentiated would cost the survivor its links by heading. */
const personalCodes: Inheritance = (fields, taken, from) =>
  subfieldValue(taken, "b") === "b" || subfieldValue(taken, "a")?.[1] === "b" ? null : ifAbsent(fields, taken, from);

// 100 and 801 describe the record, 106 and 152 say where its heading may be used, and 835 tells of its deletion.
const ROWS: MergeRules["rows"] = [
  [/^035$/, systemNumber(() => false)],
  [/^101$/, join()],
  [/^102$/, join("b")],
  [/^120$/, personalCodes],
  [/^1(?!00|06|52)\d\d$/, ifAbsent],
  [/^(?:0[1-9]\d|[3-7]\d\d|8(?!01|35)\d\d)$/, copy],
];

export const unimarcMerging: MergeRules = {
  rows: ROWS,
  tagOf: ({ tag }) => tag,
  unpaired: renumbered,
  cancelling: (fields, _, citation) => withCancelledNumber(fields, citation),
};

export const comarcMerging: MergeRules = { ...unimarcMerging, rows: [[/^010$/, isni], ...ROWS] };

/** The two digits in UNIMARC's $6, which fields that belong together share. */
function pairOf(field: DataField): string | undefined {
  return /^[a-z]?(\d\d)/.exec(subfieldValue(field, "6") ?? "")?.[1];
}

function renumbered(taken: readonly DataField[], survivor: MarcRecord): DataField[] {
  let highest = Math.max(0, ...survivor.fields.filter(isDataField).map((field) => Number(pairOf(field) ?? 0)));
  const numbers = new Map<string, string>();
  return taken.map((field) => {
    const old = pairOf(field);
    if (old === undefined) return field;
    if (!taken.some((other) => other !== field && pairOf(other) === old)) return withoutSubfields(field, "6");
    const number = numbers.get(old) ?? String(++highest).padStart(2, "0");
    numbers.set(old, number);
    const subfields = field.subfields.map(({ code, value }) => ({
      code,
      value: code === "6" ? value.replace(old, number) : value,
    }));
    return { ...field, subfields };
  });
}
