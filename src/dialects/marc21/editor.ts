import { withoutEndPunctuation } from "../../headings/clean.ts";
import type { Heading } from "../../headings/heading.ts";
import { cardinal, withOrdinal } from "../../headings/numbers.ts";
import { printHeading } from "../../headings/print.ts";
import { STYLES } from "../../headings/styles.ts";
import { controlValue, type DataField, type Subfield } from "../../marc/record.ts";
import { alpha2 } from "../countries.ts";
import { codeFor, dataField, type Editor, insertField, markedParts, replaceSubfields } from "../editor.ts";
import type { Relation, VariantKind } from "../model.ts";
import { GOVERNMENT_LEVELS, NAME_FORMATS, RELATIONS, TITLE_PARTS } from "./codes.ts";
import { citedNumbers } from "./numbers.ts";

const CONTROL_CODES: Partial<Record<Relation, string>> = { EARLIER: "a", LATER: "b", BROADER: "g", NARROWER: "h" };
const VARIANT_CODES: Partial<Record<VariantKind, readonly [string, string]>> = {
  ACRONYM: ["w", "d"],
  EARLIER_NAME: ["w", "a"],
  LATER_NAME: ["w", "b"],
  OFFICIAL_NAME: ["i", "Official name:"],
};

export const marc21Editor: Editor = {
  newAuthority({ number, heading, nationality, governmentLevel }) {
    const today = new Date().toISOString().slice(2, 10).replaceAll("-", "");
    const level =
      governmentLevel === "STATE"
        ? "s"
        : governmentLevel === "COUNTY"
          ? "l"
          : (codeFor(GOVERNMENT_LEVELS, governmentLevel) ?? "|");
    const countries = nationality.map(({ country }) => ["c", alpha2(country)] as const);
    return {
      leader: "00000nz  a2200000n  4500",
      fields: [
        { tag: "001", value: number },
        { tag: "008", value: `${today}n| a|nnnaabn          ${level}| a|a     d` },
        ...(countries.length > 0 ? [dataField("043", "  ", ...countries)] : []),
        nameField("1", heading),
      ],
    };
  },
  variantField: (heading, kind) => nameField("4", heading, VARIANT_CODES[kind] ?? ["w", undefined]),
  seeAlsoField(heading, relation) {
    const code = CONTROL_CODES[relation];
    if (code || relation === "RELATED") return nameField("5", heading, ["w", code]);
    // The table lists each relation's short codes, then its RDA designator.
    const [designator = ""] = [...RELATIONS].find(([name, meaning]) => meaning === relation && name.length > 4) ?? [];
    return nameField("5", heading, ["w", "r"], ["i", `${designator.charAt(0).toUpperCase()}${designator.slice(1)}:`]);
  },
  demoted: (field) => ({
    ...field,
    tag: `4${field.tag.slice(1)}`,
    subfields: field.subfields.filter(({ code }) => code !== "6"),
  }),
  withName,
  withDetails: (field) => field,
  withNumber(field, number, outdated) {
    const others = field.subfields.filter(({ code, value }) => code === "0" && !outdated(citedNumbers([value])));
    return replaceSubfields(field, ({ code }) => code === "0", [{ code: "0", value: number }, ...others], "end");
  },
  takesNumber: (_, source, home) => source === home,
  citation(record, number) {
    const agency = controlValue(record, "003")?.trim();
    return agency && number === controlValue(record, "001")?.trim() ? `(${agency})${number}` : number;
  },
  withdrawn({ leader, fields }, replacements) {
    const old = leader ?? "00000nz  a2200000n  4500";
    const note = dataField("682", "  ", ["i", "Use instead:"], ...replacements.map((number) => ["0", number] as const));
    return {
      leader: old.slice(0, 5) + (["d", "x"][replacements.length] ?? "s") + old.slice(6),
      fields: replacements.length > 0 ? insertField(fields, note) : fields,
    };
  },
  inherited: /^(?:6(?!82)[6-8]\d|7\d\d|856)$/,
};

function nameField(block: string, heading: Heading, ...controls: (readonly [string, string | undefined])[]): DataField {
  return withName(dataField(block + tagEnding(heading), "  ", ...controls), heading);
}

function tagEnding({ type, indicators }: Heading): string {
  if (type === "CORPORATE_BODY") return indicators?.[0] === "1" ? "11" : "10";
  return { PERSON: "00", FAMILY: "00", PLACE: "51", OTHER: "50" }[type];
}

function withName(field: DataField, heading: Heading): DataField {
  const old = NAME_FORMATS.get(field.tag.slice(1));
  // Only a body changes its tag, on becoming a meeting or ceasing to be one.
  const ending =
    heading.type === "CORPORATE_BODY" && old?.type === heading.type ? tagEnding(heading) : field.tag.slice(1);
  const format = NAME_FORMATS.get(ending);
  if (!old || !format) return field;
  const isName = ({ code }: Subfield): boolean =>
    old.parts.has(code) || (heading.type === "OTHER" && TITLE_PARTS.has(code));
  const parts = punctuated(heading, format.parts);
  // The comma before a relator, or the full stop that ends the field, stays.
  const written = field.subfields.findLast(isName)?.value.trimEnd() ?? "";
  const mark = written.endsWith(",")
    ? ","
    : withoutEndPunctuation(written) === written.slice(0, -1)
      ? written.slice(-1)
      : "";
  const last = parts.pop();
  if (last)
    parts.push({
      code: last.code,
      value: mark === "." && /[.)?!-]$/.test(last.value) ? last.value : last.value + mark,
    });

  const relators = field.subfields.map((subfield) =>
    subfield.code === old.relator ? { ...subfield, code: "\0" } : subfield,
  );
  const renamed = replaceSubfields({ ...field, subfields: relators }, isName, parts, "end");
  const subfields = renamed.subfields.map((subfield) =>
    subfield.code === "\0" ? { ...subfield, code: format.relator } : subfield,
  );
  return { ...renamed, tag: field.tag.charAt(0) + ending, ind1: firstIndicator(heading, field.ind1), subfields };
}

function firstIndicator({ type, indicators, parts }: Heading, current: string): string {
  if (type === "CORPORATE_BODY") return indicators?.[1]?.trim() || current.trim() || "2";
  if (type === "PERSON") return parts.some(({ code }) => code === "b") ? "1" : "0";
  return type === "FAMILY" ? "3" : current;
}

/** Prints the heading in the Anglo-American style, and cuts the text where MARC 21 begins a subfield. */
function punctuated(heading: Heading, codes: ReadonlyMap<string, string>): Subfield[] {
  const parts = markedParts(heading).filter(({ code }) => !"jxyz".includes(code));
  const text = printHeading(heading.type, parts, STYLES.ANGLO_AMERICAN);
  const subfields: Subfield[] = [];
  let [start, searched, code] = [0, 0, "a"];
  for (const part of parts) {
    const digits = part.code === "d" && heading.type === "CORPORATE_BODY" ? cardinal(part.value) : null;
    const printed = digits ? withOrdinal(digits, "english") : part.value.slice(0, part.code === "f" ? 4 : undefined);
    const at = Math.max(searched, text.indexOf(printed, searched));
    searched = at + printed.length;
    // A qualifier stays in the text of the name that it qualifies.
    const own =
      part.code === "c" && heading.type !== "PERSON"
        ? undefined
        : (codeFor(codes, part.code) ?? codeFor(TITLE_PARTS, part.code));
    if (!own || at === 0) continue;
    const cut = text[at - 1] === "(" ? at - 1 : at;
    subfields.push({ code, value: text.slice(start, cut).trimEnd() });
    [start, code] = [cut, own];
  }
  return [...subfields, { code, value: text.slice(start) }];
}
