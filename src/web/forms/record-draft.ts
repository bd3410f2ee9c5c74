// What the record form holds, and what it asks of the server.
import { keyOf } from "../components/filters.tsx";
import type { Entity } from "../components/hierarchy.tsx";
import type { AuthorityEdits, NoteKind, PersonInput, RelativeInput, VariantKind } from "../generated/operations.ts";
import { strings } from "../strings.ts";
import { draftOf, type HeadingDraft, inputOf, newDraftOf } from "./heading-form.tsx";

/** One line of a list in the form. */
export interface Line {
  readonly key: number;
  readonly kind: string;
  readonly text: string;
  readonly found: string;
  /** It can be removed, but not retyped: that would lose the rest of its field unseen. */
  readonly isFixed?: boolean;
}

/** A variant or a note that the record has. Its `line` stays as it was read. */
export type StoredField = NonNullable<Entity["editableFields"]>[number] & { readonly key: number };

/** A record that was picked, or a name to make one of. */
export interface Relative {
  readonly id?: string;
  readonly text: string;
}

export interface RecordDraft {
  readonly heading: HeadingDraft;
  readonly fields: readonly StoredField[];
  /** These and the notes are new. */
  readonly variants: readonly Line[];
  readonly identifiers: readonly Line[];
  readonly notes: readonly Line[];
  /** The country is the kind, and the region the text. */
  readonly countries: readonly Line[];
  readonly level: string;
  readonly isMeeting: boolean;
  readonly isProvisional: boolean;
  readonly keepAsVariant: boolean;
  readonly start: string;
  readonly end: string;
  readonly parent: Relative;
  readonly earlierName: Relative;
}

/** The other two kinds belong to other edits. */
export const WRITTEN_NOTES = Object.fromEntries(
  Object.entries(strings.noteKinds).filter(([kind]) => kind !== "DELETION" && kind !== "REFERENCE"),
);

export function recordDraftOf(entity?: Entity): RecordDraft {
  const lines = <Item>(items: readonly Item[] | undefined, toLine: (item: Item) => Partial<Line>): Line[] =>
    (items ?? []).map((item, key) => ({ key, kind: "", text: "", found: "", ...toLine(item) }));
  const body = entity && "isMeeting" in entity ? entity : undefined;
  return {
    heading: entity ? draftOf(entity.heading) : newDraftOf(),
    fields: entity?.editableFields?.map((field, key) => ({ ...field, key })) ?? [],
    variants: [],
    identifiers: lines(entity?.identifiers, ({ scheme, value }) => ({ kind: scheme, text: value, isFixed: true })),
    notes: [],
    countries: lines(entity?.nationality, ({ country, region }) => ({ kind: country, text: region ?? "" })),
    level: body?.governmentLevel ?? "",
    isMeeting: body?.isMeeting ?? false,
    isProvisional: entity?.status === "PROVISIONAL",
    keepAsVariant: true,
    start: entity?.dates?.start ?? "",
    end: entity?.dates?.end ?? "",
    parent: { text: "" },
    earlierName: { text: "" },
  };
}

// A line that is only half filled in is sent too, and the server says what it lacks.
const filled = (lines: readonly Line[]): Line[] => lines.filter(({ text, found }) => (text + found).trim());
const toNote = ({ kind, text, found }: Line) => ({
  kind: kind as NoteKind,
  text,
  found: found || null,
});
const toIdentifier = ({ kind, text }: Line) => ({ scheme: kind === "URI" ? null : kind, value: text });
const toCountries = (lines: readonly Line[]) =>
  lines
    .filter(({ kind, text }) => kind || text.trim())
    .map(({ kind, text }) => ({ country: kind, region: text.trim() || null }));

function toRelative({ id, text }: Relative): RelativeInput | null {
  return id ? { id } : text.trim() ? { heading: { text } } : null;
}

/** Null until it has a name. */
export function newRecordOf(draft: RecordDraft): PersonInput | null {
  const heading = inputOf(draft.heading);
  const details = {
    parent: toRelative(draft.parent),
    earlierName: toRelative(draft.earlierName),
    notes: filled(draft.notes).map(toNote),
    identifiers: filled(draft.identifiers).map(toIdentifier),
    dates: { start: draft.start, end: draft.end },
    isProvisional: draft.isProvisional,
  };
  const variants = filled(draft.variants).map(({ text }) => ({ text }));
  return heading && { heading, variants, nationality: toCountries(draft.countries), details };
}

const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

function without(lines: readonly Line[], others: readonly Line[]): Line[] {
  return lines.filter((line) => !others.some((other) => other.kind === line.kind && other.text === line.text));
}

/** The fields of `opened` that the draft has reworded, and with no texts those that it has removed. */
function correctedFields(opened: RecordDraft, draft: RecordDraft): StoredField[] {
  return opened.fields.flatMap((old) => {
    const field = draft.fields.find(({ key }) => key === old.key) ?? { ...old, texts: [] };
    return same(field.texts, old.texts) ? [] : field;
  });
}

/** Only what the user has changed since `opened`. */
export function editsOf(opened: RecordDraft, draft: RecordDraft): AuthorityEdits | null {
  const heading = inputOf(draft.heading);
  if (!heading) return null;
  const ifChanged = <Name extends keyof RecordDraft>(name: Name): RecordDraft[Name] | undefined =>
    draft[name] === opened[name] ? undefined : draft[name];
  const [start, end] = [ifChanged("start"), ifChanged("end")];
  return {
    heading: same(heading, inputOf({ ...opened.heading, isLiteral: draft.heading.isLiteral })) ? null : heading,
    keepAsVariant: draft.keepAsVariant,
    correctFields: correctedFields(opened, draft).map(({ line, texts }) => ({
      line,
      texts: texts.map(({ value }) => value),
    })),
    addVariants: filled(draft.variants).map(({ kind, text }) => ({ kind: kind as VariantKind, heading: { text } })),
    addIdentifiers: without(filled(draft.identifiers), opened.identifiers).map(toIdentifier),
    removeIdentifiers: without(opened.identifiers, draft.identifiers).map(toIdentifier),
    addNotes: filled(draft.notes).map(toNote),
    nationality: same(toCountries(draft.countries), toCountries(opened.countries))
      ? undefined
      : toCountries(draft.countries),
    governmentLevel: draft.level === opened.level ? undefined : (keyOf(strings.levels, draft.level) ?? null),
    isMeeting: ifChanged("isMeeting"),
    isProvisional: ifChanged("isProvisional"),
    dates: (start ?? end) === undefined ? undefined : { start, end },
    parent: toRelative(draft.parent),
    earlierName: toRelative(draft.earlierName),
  };
}
