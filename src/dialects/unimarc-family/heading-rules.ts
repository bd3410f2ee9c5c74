// How COMARC and UNIMARC write a heading. Its parts are their own subfields, and have no punctuation between them.
import { withoutEndPunctuation } from "../../headings/clean.ts";
import { printHeading } from "../../headings/print.ts";
import type { DataField, Subfield } from "../../marc/record.ts";
import { codeFor } from "../../table.ts";
import type { DialectName } from "../model/codes.ts";
import { type HeadingRules, markedParts, partsBySpan, type Wording, wordingIn } from "../writing/wording.ts";
import { TYPE_BY_TAG } from "./codes.ts";
import { type HeadingDetails, readHeading } from "./fields.ts";
import { endingOf, isNameAndTitle, NAME_TITLE, spanTable, TOPIC, typeOfEnding } from "./spans.ts";

export function headingRules(dialect: DialectName, detailsOf: (field: DataField) => HeadingDetails): HeadingRules {
  const rules: HeadingRules = {
    dialect,
    spanTable,
    read: (field, kind) => readHeading(field, kind, "subdivisions", detailsOf(field)),
    entryOf: (field, kind) => ({ ending: endingOf(field, kind), ind1: field.ind1, ind2: field.ind2 }),
    withEntry(field, { ending, ind1, ind2, name }, kind, whole) {
      const own = endingOf(field, kind);
      if (isNameAndTitle(own) || isNameAndTitle(ending)) return field;
      const [type, given] = [typeOfEnding(own), typeOfEnding(ending)];
      if (type === "CORPORATE_BODY" && given === "PLACE") return { ...field, ind2: "1" };
      if (type !== given) return null;
      // BnF leaves the indicators of its headings blank, which says nothing against the field's own.
      const coded = (indicator: string, current: string): string => (/\d/.test(indicator) ? indicator : current);
      // `Forum (2 ; 1968)` and `Forum. Board` begin with a meeting, and so are a meeting's.
      const kindOfBody = whole || ind1 === "1" ? coded(ind1, field.ind1) : field.ind1;
      if (type === "CORPORATE_BODY") return { ...field, ind1: kindOfBody, ind2: coded(ind2, field.ind2) };
      if (type !== "PERSON") return field;
      const inverted = field.ind2 === "0" && hasForename(name) && !hasForename(field.subfields);
      return { ...field, ind2: coded(ind2, inverted ? "1" : field.ind2) };
    },
    fitted(wording, field, kind) {
      const { subdivisions: codes } = spanTable(field, kind);
      const form = dialect === "COMARC" && kind !== "AUTHORITY" ? "w" : "j";
      const subdivisions = wording.subdivisions.map(({ code, value }) => ({
        code: "jw".includes(code) ? form : code,
        value,
      }));
      const fitting = { ...wording, subdivisions: codes ? subdivisions : [] };
      return isNameAndTitle(endingOf(field, kind)) ? likeNameAndTitle(fitting, wordingIn(rules, field, kind)) : fitting;
    },
    opened: (value) => value,
    // Some agencies do punctuate, and their mark before a unit or a title stays.
    closed(value, { old, next }) {
      const before = old?.value.trimEnd() ?? "";
      const mark = next && "bt".includes(next.code) ? before.slice(withoutEndPunctuation(before).length) : "";
      return value.endsWith(mark) ? value : value + mark;
    },
    spell(heading, like): Wording {
      const { type, indicators = "  " } = heading;
      const spans = partsBySpan(markedParts(heading));
      const other = like && (typeOfEnding(like.ending) === "OTHER" || spans.title.length > 0) ? like.ending : undefined;
      const ending = codeFor(TYPE_BY_TAG, type) ?? other ?? (spans.title.length > 0 ? NAME_TITLE : TOPIC);
      const ind2 = type === "PERSON" ? String(Number(hasForename(spans.name))) : indicators.charAt(1);
      return { ending, ind1: indicators.charAt(0), ind2, ...spans, title: withOneTitle(spans.title) };
    },
  };
  return rules;
}

function hasForename(subfields: readonly Subfield[]): boolean {
  return subfields.some(({ code }) => code === "b");
}

/** A 240 or 604 has its name in one $a, in subfields, or in an embedded field. It goes on as it began. */
function likeNameAndTitle(wording: Wording, own: Wording): Wording {
  const [first, ...rest] = wording.title;
  const title = first ? [{ code: own.title[0]?.code ?? first.code, value: first.value }, ...rest] : [];
  const type = typeOfEnding(wording.ending);
  const printed = own.name.length === 1 && own.title[0]?.code === "t" && /[,(]|\. /.test(own.name[0]?.value ?? "");
  if (!printed || type === "OTHER") return { ...wording, title };
  const isAddition = ({ code }: Subfield): boolean => type === "PERSON" && "cf".includes(code);
  const additions = wording.name.filter(isAddition).map(({ value }) => value.trim());
  const name = printHeading(
    type,
    wording.name.filter((part) => !isAddition(part)),
  );
  return {
    ...wording,
    title,
    name: [{ code: "a", value: additions.length > 0 ? `${name} (${additions.join(" ; ")})` : name }],
  };
}

/** $t does not repeat, so the elements that MARC 21 keeps apart go into one. */
function withOneTitle(parts: readonly Subfield[]): Subfield[] {
  const joined: Subfield[] = [];
  for (const part of parts) {
    const last = part.code === "t" && joined.at(-1)?.code === "t" ? joined.pop() : undefined;
    joined.push(last ? { code: "t", value: `${last.value.replace(/\.$/, "")}. ${part.value}` } : part);
  }
  return joined;
}
