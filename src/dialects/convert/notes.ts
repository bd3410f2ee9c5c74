// The fields that pass from one dialect to another subfield by subfield.
import { type DataField, isDataField, type Subfield, subfieldValue } from "../../marc/record.ts";
import { each, table } from "../../table.ts";
import { unpaired } from "../marc21/scripts.ts";
import type { Passage } from "./passage.ts";

/** `from` and `to` are the subfields' codes, in step. Those in `joined` do not repeat, so their texts go into one. */
type Row = readonly [tag: string, indicators: string, from: string, to: string, joined?: string];

const FROM_MARC21 = table<Row>({
  "043": ["160", "  ", "a", "a"],
  377: ["101", "  ", "a", "a"],
  663: ["305", "0 ", "ab", "ab"],
  664: ["310", "0 ", "ab", "ab"],
  666: ["320", "  ", "a", "a"],
  667: ["830", "  ", "a", "a"],
  670: ["810", "  ", "aub", "aab", "ab"],
  675: ["815", "  ", "a", "a"],
  ...each<Row>("665 678", ["340", "  ", "abu", "aaa", "a"]),
  680: ["300", "0 ", "ia", "aa", "a"],
  856: ["856", "4 ", "uqz", "uqz"],
});

const TO_MARC21 = table<Row>({
  101: ["377", "  ", "a", "a"],
  160: ["043", "  ", "a", "a"],
  ...each<Row>("300 330", ["680", "  ", "a", "i"]),
  305: ["663", "  ", "ab", "ab"],
  310: ["664", "  ", "ab", "ab"],
  320: ["666", "  ", "a", "a"],
  340: ["678", "  ", "a", "a"],
  810: ["670", "  ", "ab", "ab", "ab"],
  815: ["675", "  ", "a", "a"],
  ...each<Row>("820 830", ["667", "  ", "a", "a", "a"]),
  856: ["856", "4 ", "uqz", "uqz"],
});

/** COMARC and UNIMARC mean the same by these. */
const IN_FAMILY = new Set("101 160 300 305 310 320 330 340 675 676 680 686 810 815 820 825 830 836 856".split(" "));

/** Of the tags that those tables lead to. */
const UNREPEATED = new Set("101 160 815 663 664 666 675".split(" "));

export function notesCarried(passage: Passage): DataField[] {
  const { record, from, isInFamily } = passage;
  const fields: DataField[] = [];
  for (const written of record.fields.filter(isDataField)) {
    const isOtherScript = from.name === "MARC21" && written.tag === "880";
    const field = isOtherScript ? unpaired(written) : written;
    const row = isInFamily ? sameRow(field) : (from.name === "MARC21" ? FROM_MARC21 : TO_MARC21).get(field.tag);
    const subfields = row ? subfieldsBy(row, field) : [];
    if (!row || subfields.length === 0 || hasOtherLanguageCodes(field)) continue;
    const [tag, indicators, codes] = row;
    passage.take(written, from.name === "MARC21" ? `${codes}6` : codes);
    const at = !isInFamily && UNREPEATED.has(tag) ? fields.findIndex((other) => other.tag === tag) : -1;
    const first = fields[at];
    if (first) fields[at] = { ...first, subfields: [...first.subfields, ...subfields] };
    else fields.push({ tag, ind1: indicators.charAt(0), ind2: indicators.charAt(1), subfields });
  }
  return fields;
}

/** 101 takes those of ISO 639-2, which 377 has unless its $2 names another list. */
function hasOtherLanguageCodes(field: DataField): boolean {
  return field.tag === "377" && !/^iso639-2/.test(subfieldValue(field, "2") ?? "iso639-2");
}

function sameRow({ tag, ind1, ind2, subfields }: DataField): Row | undefined {
  // A digit is a control subfield, and those differ, but for the source in $2.
  const codes = subfields.map(({ code }) => code.replace(/[^a-z2]/, "")).join("");
  return IN_FAMILY.has(tag) ? [tag, tag === "101" ? "  " : ind1 + ind2, codes, codes] : undefined;
}

function subfieldsBy([, , from, to, joined = ""]: Row, field: DataField): Subfield[] {
  const subfields: Subfield[] = [];
  for (const { code: old, value } of field.subfields) {
    const code = to[from.indexOf(old)];
    if (!code || !value.trim()) continue;
    const at = joined.includes(code) ? subfields.findIndex((other) => other.code === code) : -1;
    if (at < 0) subfields.push({ code, value });
    // BnF lists several sources in one 810.
    else
      subfields[at] = {
        code,
        value: [subfields[at]?.value, value].join(old === "a" && code === "a" && from.includes("b") ? " ; " : " "),
      };
  }
  return subfields;
}
