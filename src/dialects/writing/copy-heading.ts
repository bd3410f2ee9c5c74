// Writes a heading into a field that names it. Spans are replaced whole, and all else stays letter for letter.
import { LRUCache } from "lru-cache";
import { withoutNonFilingMarks, withoutNonFilingWords } from "../../headings/clean.ts";
import { normalise } from "../../headings/match-key.ts";
import type { DataField, Subfield } from "../../marc/record.ts";
import { divide, HEADING_SPANS, type HeadingSpan, isHeadingSpan, type Span, type SpanTable } from "../model/spans.ts";
import { type Form, type HeadingRules, type Setting, type Wording, wordingIn, wordingOf } from "./wording.ts";

/** For each span, the positions of the field's subfields that the heading stands for. */
type Covered = Record<HeadingSpan, number[]>;

interface Placed {
  readonly subfield: Subfield;
  readonly span: Span;
  /** Set on the last subfield of a run that is new. It is the subfield whose closing mark it takes over. */
  readonly closesLike?: Subfield | null;
}

const CLOSING_MARK = /^\s*[.,;:]?\s*$/;

/**
 * The field with `form` as its heading. What it has beyond `previous`, the heading that it cited, stays: a lower
 * body, a meeting's date, a title, a language, subject subdivisions.
 */
export function withHeading(
  rules: HeadingRules,
  field: DataField,
  setting: Setting,
  form: Form,
  previous?: Form,
): DataField {
  const own = wordingIn(rules, field, setting.kind);
  const fitted = (given: Form): Wording => rules.fitted(wordingOf(rules, given, own, setting), field, setting.kind);
  const wording = fitted(form);
  if (wording.name.length + wording.title.length === 0) return field;
  const table = rules.spanTable(field, setting.kind);
  const spans = divide(field, table);
  const covered = coverage(field, spans, table, wording, previous && fitted(previous));
  const entered = rules.withEntry(field, wording, setting.kind, covered.name.length === own.name.length);
  if (!entered) return field;

  const placed = replaceRuns(entered, spans, covered, wording);
  const subfields = placed.map(({ subfield, closesLike }, index) => {
    if (closesLike === undefined) return subfield;
    const next = placed.slice(index + 1).find((later) => /[a-z]/.test(later.subfield.code))?.subfield ?? null;
    const value = rules.closed(subfield.value, { old: closesLike ?? undefined, next, field: entered, setting });
    return { code: subfield.code, value };
  });
  return { ...entered, subfields };
}

export function canHold(rules: HeadingRules, field: DataField, setting: Setting, form: Form): boolean {
  const wording = wordingOf(rules, form, wordingIn(rules, field, setting.kind), setting);
  return rules.withEntry(field, wording, setting.kind, true) !== null;
}

/** Whether the field's name is that of `form`, or is a lower body entered under it. */
export function opensWith(rules: HeadingRules, field: DataField, setting: Setting, form: Form): boolean {
  const own = wordingIn(rules, field, setting.kind);
  const { units } = rules.spanTable(field, setting.kind);
  return openingLength(own.name, wordingOf(rules, form, own, setting).name, units) !== null;
}

/** Whether the field has all of `form`, and at most a lower body, a meeting's date, a title or subdivisions more. */
export function beginsWith(rules: HeadingRules, field: DataField, setting: Setting, form: Form): boolean {
  const own = wordingIn(rules, field, setting.kind);
  const { name, title, subdivisions } = wordingOf(rules, form, own, setting);
  const { units, meeting } = rules.spanTable(field, setting.kind);
  return (
    openingLength(own.name, name, units + meeting) !== null &&
    (title.length === 0 || openingLength(own.title, title) !== null) &&
    subdivisions.every((wanted) => own.subdivisions.some((other) => meet(keysOf([wanted]), keysOf([other]))))
  );
}

function coverage(
  { subfields }: DataField,
  spans: readonly Span[],
  { units, meeting }: SpanTable,
  wording: Wording,
  previous: Wording | undefined,
): Covered {
  const at = (index: number): Subfield => subfields[index] as Subfield;
  const positions = (span: Span): number[] => spans.flatMap((other, index) => (other === span ? [index] : []));
  const [name, title] = [positions("name"), positions("title")];

  const bareName = wording.title.length + wording.subdivisions.length === 0;
  // The longer of the two counts, so that a field that has the new heading already does not get its end twice.
  const opening = (run: number[], span: HeadingSpan, boundaries?: string): number[] => {
    const headings = previous ? [previous, wording] : [wording];
    const lengths = headings.map((heading) => openingLength(run.map(at), heading[span], boundaries) ?? 0);
    return lengths[0] ? run.slice(0, Math.max(...lengths)) : run;
  };
  const authorised = [...wording.subdivisions, ...(previous?.subdivisions ?? [])].map((subfield) => keysOf([subfield]));
  const isAuthorised = (index: number): boolean => authorised.some((keys) => meet(keys, keysOf([at(index)])));
  const isOneMeeting = meeting.includes(wording.name.at(-1)?.code ?? "a");
  const beyondName = (previous ? units : "") + (isOneMeeting ? "" : meeting);
  return {
    name: bareName ? opening(name, "name", beyondName) : name,
    title: wording.title.length > 0 ? opening(title, "title") : [],
    subdivisions: positions("subdivisions").filter(isAuthorised),
  };
}

/** How many of `subfields` spell `start`, if that is all of them or the next has one of the `boundaries` as its code. */
function openingLength(subfields: readonly Subfield[], start: readonly Subfield[], boundaries?: string): number | null {
  const wanted = keysOf(start);
  const longest = Math.max(...wanted.map(({ length }) => length));
  for (let length = 1; length <= subfields.length; length++) {
    const keys = keysOf(subfields.slice(0, length));
    if (keys.every((key) => key.length > longest)) break;
    const next = subfields[length];
    if (meet(keys, wanted) && (!next || (boundaries?.includes(next.code) ?? true))) return length;
  }
  return null;
}

// Every field that cites a record is compared with the same few forms, several times over.
const recentKeys = new LRUCache<string, readonly string[]>({
  max: 5_000,
  memoMethod: (text) => [normalise(withoutNonFilingMarks(text)), normalise(withoutNonFilingWords(text))],
});

/** With and without the words that do not file. */
function keysOf(subfields: readonly Subfield[]): readonly string[] {
  const text = subfields.map(({ value }) => value).join(" ");
  return recentKeys.memo(text);
}

function meet(a: readonly string[], b: readonly string[]): boolean {
  return a.some((key) => key && b.includes(key));
}

function replaceRuns(field: DataField, spans: readonly Span[], covered: Covered, wording: Wording): Placed[] {
  // A slot is what stands in the place of one subfield. The last is the end of the field.
  const slots = field.subfields.map((subfield, index): Placed[] => [{ subfield, span: spans[index] as Span }]);
  slots.push([]);
  const lastOfHeading = field.subfields[spans.findLastIndex(isHeadingSpan)] ?? null;
  const grows = HEADING_SPANS.some((span) => (covered[span].length === 0) !== (wording[span].length === 0));

  for (const span of HEADING_SPANS) {
    const [positions, run] = [covered[span], wording[span]];
    const old = positions.map((index) => field.subfields[index] as Subfield);
    // The mark between a name and its title is the authority's own.
    const asItStands = span === "name" && wording.title.length > 0;
    if (saysTheSame(old, run, asItStands) && (!grows || span === "subdivisions")) continue;

    const closesLike = asItStands ? undefined : grows ? lastOfHeading : (old.at(-1) ?? null);
    const added = run.map(
      (subfield, index): Placed => (index < run.length - 1 ? { subfield, span } : { subfield, span, closesLike }),
    );
    for (const index of positions) slots[index] = [];
    if (span === "subdivisions") dropTheirNumbers(slots, positions, field);
    slots[positions[0] ?? placeFor(span, spans, covered)]?.push(...added);
  }
  return slots.flat();
}

function saysTheSame(old: readonly Subfield[], run: readonly Subfield[], exactly: boolean): boolean {
  return (
    old.length === run.length &&
    run.every(({ code, value }, index) => {
      const [written, wanted] = [(old[index] as Subfield).value.normalize("NFC"), value.normalize("NFC")];
      const closed = !exactly && index === run.length - 1 && CLOSING_MARK.test(written.slice(wanted.length));
      return old[index]?.code === code && (closed ? written.startsWith(wanted) : written === wanted);
    })
  );
}

/** A span that the field lacks goes after the spans before it. */
function placeFor(span: HeadingSpan, spans: readonly Span[], covered: Covered): number {
  const last = spans.findLastIndex((other) => other === "name" || (other === "title" && span === "subdivisions"));
  const coveredFrom = covered.name[0] ?? spans.length;
  return last >= 0 ? last : coveredFrom;
}

/** In UNIMARC, the $3 before a subdivision is that subdivision's, and would now stand before another. */
function dropTheirNumbers(slots: Placed[][], positions: readonly number[], { subfields }: DataField): void {
  for (const index of positions) if (subfields[index - 1]?.code === "3") slots[index - 1] = [];
}
