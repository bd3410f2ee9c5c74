// Corrects a record's own heading from parts. Parts hold less than subfields do, so only what differs is rewritten.
import { hasNonFilingWords, nonFilingRuns, tidy, withoutNonFilingMarks } from "../../headings/clean.ts";
import type { Heading } from "../../headings/heading.ts";
import type { DataField, Subfield } from "../../marc/record.ts";
import { divide, HEADING_SPANS, type HeadingSpan, isHeadingSpan } from "../model/spans.ts";
import {
  type Form,
  fieldOf,
  type HeadingRules,
  markedParts,
  partsBySpan,
  type Setting,
  subfieldsOf,
  type Wording,
  wordingIn,
} from "./wording.ts";

// Sudoc marks where filing starts.
const SUDOC_MARK = /^([^@]{0,13})@/;

/** `field` with the typed heading. With `keepEntry`, its tag and indicators stay as long as the name's shape does. */
export function corrected(
  rules: HeadingRules,
  field: DataField,
  setting: Setting,
  { heading, written }: Form,
  keepEntry: boolean,
): DataField {
  const old = wordingIn(rules, field, setting.kind);
  const wording = written?.wording ?? retyped(rules, field, setting, heading, keepEntry);
  const subdivisions = wording.subdivisions.length > 0 ? wording.subdivisions : old.subdivisions;
  const subfields = withOldMarks(subfieldsOf(old), subfieldsOf({ ...wording, subdivisions }), heading);
  const entered = rules.withEntry(field, wording, setting.kind, true) ?? field;
  if (JSON.stringify(subfields) === JSON.stringify(subfieldsOf(old)) && entered.tag === field.tag) return entered;

  // One for one, so that control subfields keep their places between them. What is left goes with the last.
  const spans = divide(field, rules.spanTable(field, setting.kind));
  const last = spans.findLastIndex(isHeadingSpan);
  const merged = entered.subfields.flatMap((subfield, index) =>
    isHeadingSpan(spans[index]) ? subfields.splice(0, index === last ? Infinity : 1) : [subfield],
  );
  return { ...entered, subfields: merged };
}

/** The field without the subfield that gives its name's language, whichever that is in the dialect. */
export function withoutLanguage(rules: HeadingRules, field: DataField, { kind }: Setting): DataField {
  const givesLanguage = (subfield: Subfield): boolean =>
    rules.read({ ...field, subfields: [subfield] }, kind).language !== undefined;
  return { ...field, subfields: field.subfields.filter((subfield) => !givesLanguage(subfield)) };
}

function retyped(rules: HeadingRules, field: DataField, setting: Setting, typed: Heading, keepEntry: boolean): Wording {
  const old = wordingIn(rules, field, setting.kind);
  const fresh = rules.spell(typed, old, setting);
  const [before, after] = [partsBySpan(rules.read(field, setting.kind).parts), partsBySpan(markedParts(typed))];
  const sameShape = (span: HeadingSpan): boolean => codesOf(before[span]) === codesOf(after[span]);
  const entry = keepEntry && sameShape("name") ? old : fresh;

  const spans = HEADING_SPANS.map((span, index): readonly Subfield[] => {
    const follows = (wording: Wording): Subfield | null =>
      HEADING_SPANS.slice(index + 1).flatMap((later) => wording[later])[0] ?? null;
    const close = (value: string, was: Subfield, next: Subfield | null): string =>
      rules.closed(value, { old: was, next: next ?? follows(old), field: fieldOf("1", old), setting });
    // Another tag has other codes, and a title that comes or goes changes the mark before it.
    const fits = sameShape(span) && entry.ending === old.ending && old.title.length > 0 === fresh.title.length > 0;
    return (fits && patched(old[span], before[span], after[span], close)) || fresh[span];
  });
  const [name = [], title = [], subdivisions = []] = spans;
  return { ending: entry.ending, ind1: entry.ind1, ind2: entry.ind2, name, title, subdivisions };
}

function codesOf(parts: readonly Subfield[]): string {
  return parts.map(({ code }) => code).join("");
}

/** The subfields with each part that differs replaced where it stands. Null if a part is not found in them. */
function patched(
  subfields: readonly Subfield[],
  before: readonly Subfield[],
  after: readonly Subfield[],
  close: (value: string, was: Subfield, next: Subfield | null) => string,
): Subfield[] | null {
  const texts = subfields.map(({ value }) => tidy(withoutNonFilingMarks(value)));
  const result = [...subfields];
  let [index, from] = [0, 0];
  for (const [position, { value: old }] of before.entries()) {
    for (; index < texts.length && !texts[index]?.includes(old, from); index++) from = 0;
    const [text, was, value] = [texts[index], subfields[index], after[position]?.value ?? old];
    if (text === undefined || !was) return null;
    const start = text.indexOf(old, from);
    from = start + value.length;
    if (value === old) continue;
    const [head, rest] = [text.slice(0, start) + value, text.slice(start + old.length)];
    const replaced = /^[.,]?$/.test(rest) ? close(head, was, subfields[index + 1] ?? null) : head + rest;
    texts[index] = replaced;
    result[index] = { code: was.code, value: replaced };
  }
  return result;
}

/** Marks the words again that did not file in the old heading, unless the new one brings marks of its own. */
function withOldMarks(old: readonly Subfield[], subfields: readonly Subfield[], typed: Heading): Subfield[] {
  const result = [...subfields];
  if (typed.filingText !== undefined) return result;
  for (const { code, value } of old) {
    const sudoc = SUDOC_MARK.exec(value);
    const runs = sudoc && /^$|[ '’"«[(]$/.test(sudoc[1] ?? "") ? [{ marked: sudoc[0], words: sudoc[1] ?? "" }] : [];
    for (const { marked, words } of [...nonFilingRuns(value), ...runs.filter(({ words }) => words)]) {
      const wanted = words.normalize("NFC");
      const placeIn = (text: string): number =>
        value.startsWith(marked) ? (startsWithWords(text, wanted) ? 0 : -1) : text.lastIndexOf(` ${wanted}`) + 1 || -1;
      const index = result.findIndex(
        (other) =>
          other.code === code &&
          !hasNonFilingWords(other.value) &&
          !other.value.includes(marked) &&
          placeIn(other.value) >= 0,
      );
      const text = result[index]?.value;
      if (text === undefined) continue;
      result[index] = {
        code,
        value: text.slice(0, placeIn(text)) + marked + text.slice(placeIn(text) + wanted.length),
      };
    }
  }
  return result;
}

/** "The" opens "The Acme Society", and not "Theatre". */
function startsWithWords(text: string, words: string): boolean {
  return text.startsWith(words) && !/^\p{L}{2}$/u.test(text.slice(words.length - 1, words.length + 1));
}
