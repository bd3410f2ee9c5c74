// A heading's parts as MARC 21's subfields, for a heading that was typed or comes from another dialect.

import type { EntityType } from "../../headings/entity-types.ts";
import type { Heading } from "../../headings/heading.ts";
import { qualifierValue } from "../../headings/print.ts";
import { STYLES } from "../../headings/styles.ts";
import type { Subfield } from "../../marc/record.ts";
import { codeFor, table } from "../../table.ts";
import { type Entry, fieldOf, markedParts, partsBySpan, type Setting, type Wording } from "../writing/wording.ts";
import { NAME_FORMATS, type NameFormat, SUBDIVISION_PARTS } from "./codes.ts";
import { nameTypeOf } from "./headings.ts";
import { omitsPunctuation } from "./leader.ts";
import { markBefore, withMark, withoutClosingMark } from "./punctuation.ts";

const ENDINGS: Readonly<Record<EntityType, string>> = {
  PERSON: "00",
  FAMILY: "00",
  CORPORATE_BODY: "10",
  PLACE: "51",
  OTHER: "50",
};
const MEETING = "11";
const TITLE = "30";
/** The parts that stand in one pair of brackets, with the subfield that each begins there. */
const OF_MEETING = table({ d: "n", f: "d", e: "c" });
const OF_FAMILY = table({ c: "c", f: "d", d: "c" });

export function spell(heading: Heading, like?: Wording, setting?: Setting): Wording {
  const parts = partsBySpan(markedParts(heading));
  const { ending, ind1, ind2 } = entryFor(heading, parts.title.length > 0, like);
  const format = NAME_FORMATS.get(ending) as NameFormat;
  // The GND has $g where others have brackets, and its older records do not say that they omit punctuation.
  const plain = (setting && omitsPunctuation(setting.record)) || (format.type !== "OTHER" && isPlain(like));
  const name = spellName(nameTypeOf(format, ind1), parts.name, format, plain);
  const title = spellTitle(parts.title, format, like);
  const subdivisions = parts.subdivisions.map(({ code, value }) => ({
    code: codeFor(SUBDIVISION_PARTS, code) ?? code,
    value,
  }));
  const unmarked = { ending, ind1, ind2, name, title, subdivisions };
  if (plain || name.length + title.length < 2) return unmarked;

  const field = fieldOf("1", unmarked);
  const marked = [...name, ...title].map((subfield, index, all) => {
    const next = all[index + 1];
    if (!next || subfield.value.endsWith(" :")) return subfield;
    return { code: subfield.code, value: withMark(subfield.value, markBefore(next, field, "AUTHORITY")) };
  });
  return { ...unmarked, name: marked.slice(0, name.length), title: marked.slice(name.length) };
}

function isPlain(like: Wording | undefined): boolean {
  return like?.name.some(({ code, value }) => code === "g" && !value.startsWith("(")) ?? false;
}

function entryFor({ type, indicators, parts }: Heading, titled: boolean, like: Wording | undefined): Entry {
  const entry = (ending: string, ind1: string): Entry => ({ ending, ind1, ind2: " " });
  if (type === "CORPORATE_BODY") {
    const order = indicators?.[1]?.trim() || (like?.ending.startsWith("1") && like.ind1.trim()) || "2";
    return entry(indicators?.[0] === "1" ? MEETING : ENDINGS[type], order);
  }
  if (type === "PERSON") {
    const surnameOnly = like?.ind1 === "1" && !/, \S/.test(like.name[0]?.value ?? "");
    return entry(ENDINGS[type], surnameOnly || parts.some(({ code }) => code === "b") ? "1" : "0");
  }
  if (type !== "OTHER") return entry(ENDINGS[type], type === "FAMILY" ? "3" : " ");
  // Parts do not say whose title it is, or what kind of topic.
  const isAuthor = NAME_FORMATS.get(like?.ending ?? "")?.type !== "OTHER";
  if (like && (titled || !isAuthor))
    return { ending: like.ending, ind1: like.ind1, ind2: like.ending === TITLE ? "0" : " " };
  return titled || like ? { ending: TITLE, ind1: " ", ind2: "0" } : entry(ENDINGS[type], " ");
}

function spellName(type: EntityType, parts: readonly Subfield[], format: NameFormat, plain: boolean): Subfield[] {
  const subfields: Subfield[] = [];
  const append = (text: string): void => {
    const last = subfields.pop() ?? { code: "a", value: "" };
    subfields.push({ code: last.code, value: last.value + text });
  };
  const groupOf = (part: Subfield | undefined): ReadonlyMap<string, string> | "qualifier" | null => {
    if (!part || type === "PERSON" || type === "OTHER") return null;
    if (type === "FAMILY") return OF_FAMILY.has(part.code) ? OF_FAMILY : null;
    return part.code === "c" ? "qualifier" : type === "CORPORATE_BODY" && OF_MEETING.has(part.code) ? OF_MEETING : null;
  };

  for (const [index, part] of parts.entries()) {
    const { code, value } = part;
    const group = groupOf(part);
    const [opens, closes] = [parts[index - 1], parts[index + 1]].map((other) => groupOf(other) !== group);
    if (index === 0) subfields.push({ code: "a", value });
    else if (group && plain) subfields.push({ code: group === "qualifier" ? "g" : (group.get(code) as string), value });
    else if (group) {
      const text = (group === OF_MEETING ? qualifierValue(part, STYLES.ANGLO_AMERICAN) : value) + (closes ? ")" : "");
      if (group === "qualifier" || (opens && type === "FAMILY" && code === "c")) append((opens ? " (" : " : ") + text);
      else if (code === "e" && parts[index - 1]?.code === "e") append(`, ${text}`);
      else {
        if (!opens) append(" :");
        subfields.push({ code: group.get(code) as string, value: opens ? `(${text}` : text });
      }
    } else if (type === "PERSON" && code === "b") append(`, ${value}`);
    else if (type === "PERSON" && code === "g") subfields.push({ code: "q", value: plain ? value : `(${value})` });
    // MARC 21 leaves an open date open, where French practice fills it with stops.
    else if (type === "PERSON" && code === "f")
      subfields.push({ code: "d", value: value.replace(/^\.{4}(?=-)|(?<=-)\.{4}$/, "") });
    else if (type === "CORPORATE_BODY" && code === "g")
      append(parts[index + 1]?.code === "h" ? ` (${value})` : `, ${value}`);
    else {
      const own = codeFor(format.parts, code);
      if (own) subfields.push({ code: own, value });
      else append(` ${value}`);
    }
  }
  return subfields;
}

/** Parts have one code for every element of a title, so an element that the old title had keeps its own. */
function spellTitle(parts: readonly Subfield[], format: NameFormat, like: Wording | undefined): Subfield[] {
  return parts.map(({ code, value }, index) => {
    const same = like?.title.find((old) => withoutClosingMark(old.value.normalize("NFC"), "BIBLIOGRAPHIC") === value);
    const usual = index === 0 && format.type !== "OTHER" ? "t" : "p";
    return { code: same?.code ?? (code === "f" || code === "c" ? codeFor(format.parts, code) : null) ?? usual, value };
  });
}
