// How a field's heading stands to the forms of the record that it cites.
import { remembered } from "../collections.ts";
import { partsBySpan } from "../dialects/writing/wording.ts";
import { hasOnlyEndDate } from "../headings/distinctions.ts";
import { type Heading, MEETING_PARTS } from "../headings/heading.ts";
import { matchKeys, spelling } from "../headings/match-key.ts";
import { type Word, wordsOf } from "../headings/words.ts";
import type { Subfield } from "../marc/record.ts";
import { isSignificant } from "./verdict.ts";

/** A file may correct a year of birth by a few. */
const MOST_YEARS_APART = 10;
/** Less than this of an element, such as the town alone, is what two strangers share. */
const LEAST_SHARE = 1 / 3;

// A record's forms are compared with every field that cites it, so what is made of one is remembered.
const keysOf = remembered(matchKeys);
const significantWords = remembered(({ text }: Heading): readonly Word[] => wordsOf(text).filter(isSignificant));
const spellingOf = remembered((heading: Heading) => {
  const spelt = (parts: Heading["parts"]): string => spelling(parts.map(({ value }) => value).join(" "));
  const { type, parts, text, filingText } = heading;
  const { name, title, subdivisions } = partsBySpan(parts);
  const ofMeeting = ({ code }: Subfield): boolean => type === "CORPORATE_BODY" && MEETING_PARTS.includes(code);
  const series = name.slice(0, name.findLastIndex((part) => !ofMeeting(part)) + 1);
  return {
    names: (series.length < name.length ? [name, series] : [name]).map(spelt),
    works: title.map((_, index) => spelt([...name, ...title.slice(0, index + 1)])),
    subdivisions: subdivisions.map((part) => spelt([part])),
    skipped: filingText === undefined ? 0 : spelling(text).length - spelling(filingText).length,
  };
});

export function haveOneKey(a: Heading, b: Heading): boolean {
  return keysOf(a).some((key) => keysOf(b).includes(key));
}

/** Letter for letter, with accents but not case. A field may go on from the heading with a meeting's date, a title or subdivisions. */
export function hasHeading(written: Heading, authorised: Heading): boolean {
  const [field, own] = [spellingOf(written), spellingOf(authorised)];
  const ours = own.works.at(-1) ?? own.names[0] ?? "";
  const sameName = (own.works.length > 0 ? field.works : field.names).some(
    (theirs) => ours === theirs || ours.slice(own.skipped) === theirs.slice(field.skipped),
  );
  return (
    sameName &&
    hasOnlyEndDate(written.text) === hasOnlyEndDate(authorised.text) &&
    own.subdivisions.every((part) => field.subdivisions.includes(part))
  );
}

/** A word that tells one name from another: not "Society", a year, an initial, or the town in a qualifier. */
function isTelling({ kind, generic, inQualifier, text }: Word): boolean {
  return kind === "content" && !generic && !inQualifier && !/^\p{LC}$/u.test(text);
}

/** Whether one of `forms` has a telling word of the heading, or only another significant one, or none. */
export function sharedWords(written: Heading, forms: readonly Heading[]): "telling" | "general" | "none" {
  const ours = significantWords(written);
  const theirs = new Set(forms.flatMap(significantWords).map(({ term }) => term));
  const shared = ours.filter(({ term }) => theirs.has(term));
  if (shared.some(isTelling) || shared.length === ours.length) return "telling";
  return shared.length > 0 ? "general" : "none";
}

/** Whether a field goes on to a lower body or to one meeting, where the heading does not. */
export function goesBeyond(written: Heading, heading: Heading): boolean {
  const count = ({ parts }: Heading, codes: string): number => parts.filter(({ code }) => codes.includes(code)).length;
  return (
    written.type === "CORPORATE_BODY" &&
    (count(written, "b") > count(heading, "b") ||
      (count(written, MEETING_PARTS) > 0 && count(heading, MEETING_PARTS) === 0))
  );
}

function numbersIn({ parts }: Heading, code: string): number[] {
  return parts.flatMap((part) => (part.code === code && part.value.match(/\d+/g)) || []).map(Number);
}

function yearsOf(heading: Heading): number[] {
  return numbersIn(heading, "f").filter((number) => number > 99);
}

/** Whether they are persons of different times, or different meetings of a series. */
export function differInTime(a: Heading, b: Heading): boolean {
  const areApart = (ours: readonly number[], theirs: readonly number[], leeway: number): boolean =>
    ours.length > 0 && theirs.length > 0 && ours.every((x) => theirs.every((y) => Math.abs(x - y) > leeway));
  if (a.type !== "CORPORATE_BODY") return areApart(yearsOf(a), yearsOf(b), MOST_YEARS_APART);
  return areApart(numbersIn(a, "d"), numbersIn(b, "d"), 0) || areApart(yearsOf(a), yearsOf(b), 0);
}

/** Whether the field has a surname, forename, unit or title that `form` lacks, and `form` has other words for it. */
export function differInElement(written: Heading, form: Heading): boolean {
  const years = yearsOf(written).join();
  // With the same years, a person's name is only spelt otherwise.
  if (written.type === "PERSON" && years && years === yearsOf(form).join()) return false;
  const significant = (text: string): Word[] => wordsOf(text).filter(isSignificant);
  const elementsOf = ({ parts }: Heading): Word[][] =>
    parts.filter(({ code }) => "abt".includes(code)).map(({ value }) => significant(value));
  const isIn = (text: string): ((word: Word) => boolean) => {
    const words = significant(text);
    return ({ term, full }) =>
      words.some((other) => other.term === term || other.full === full[0] || other.full[0] === full);
  };
  const isStrange = (element: readonly Word[]): boolean => {
    const shared = element.filter(isIn(form.text));
    return shared.length < element.length * LEAST_SHARE || (element.some(isTelling) && !shared.some(isTelling));
  };
  return elementsOf(written).some(isStrange) && !elementsOf(form).flat().every(isIn(written.text));
}
