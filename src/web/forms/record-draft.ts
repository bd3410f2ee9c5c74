// What the record form holds, and what it asks of the server.
import { keyOf } from "../components/filters.tsx";
import type { Entity } from "../components/hierarchy.tsx";
import type { AuthorityEdits, NoteKind, PersonInput, RelativeInput, VariantKind } from "../generated/operations.ts";
import { strings } from "../strings.ts";
import { draftOf, type HeadingDraft, inputOf } from "./heading-form.tsx";

/** One line of a list in the form. `key` is its place in the record that was opened, or a higher number. */
export interface Line {
  readonly key: number;
  readonly kind: string;
  readonly text: string;
  readonly found: string;
}

/** A record that was picked, or a name to make one of. */
export interface Relative {
  readonly id?: string;
  readonly text: string;
}

export interface RecordDraft {
  readonly heading: HeadingDraft;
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

function ownVariants(entity: Entity | undefined): Entity["variants"] {
  return entity?.variants.filter(({ inAuthorityRecord }) => inAuthorityRecord) ?? [];
}

export function recordDraftOf(entity?: Entity): RecordDraft {
  const lines = <Item>(items: readonly Item[] | undefined, toLine: (item: Item) => Partial<Line>): Line[] =>
    (items ?? []).map((item, key) => ({ key, kind: "", text: "", found: "", ...toLine(item) }));
  const body = entity && "isMeeting" in entity ? entity : undefined;
  return {
    heading: draftOf(entity?.heading),
    variants: lines(ownVariants(entity), ({ kind, heading }) => ({ kind, text: heading.text })),
    identifiers: lines(entity?.identifiers, ({ scheme, value }) => ({ kind: scheme, text: value })),
    notes: lines(
      entity?.notes.filter(({ kind }) => kind in WRITTEN_NOTES),
      ({ kind, text, found }) => ({ kind, text, found: found ?? "" }),
    ),
    countries: lines(entity?.nationality, ({ country, region }) => ({ kind: country, text: region ?? "" })),
    level: body?.governmentLevel ?? "",
    isMeeting: body?.isMeeting ?? false,
    isProvisional: false,
    keepAsVariant: true,
    start: "",
    end: "",
    parent: { text: "" },
    earlierName: { text: "" },
  };
}

const filled = (lines: readonly Line[]): Line[] => lines.filter(({ text }) => text.trim());
const toNote = ({ kind, text, found }: Line) => ({
  kind: kind as NoteKind,
  text,
  found: (kind === "SOURCE" && found) || null,
});
const toIdentifier = ({ kind, text }: Line) => ({ scheme: kind === "URI" ? null : kind, value: text });
const toCountries = (lines: readonly Line[]) =>
  lines.filter(({ kind }) => kind).map(({ kind, text }) => ({ country: kind, region: text.trim() || null }));

function toRelative({ id, text }: Relative): RelativeInput | null {
  return id ? { id } : text.trim() ? { heading: { text } } : null;
}

/** Null until it has a name. */
export function newRecordOf(draft: RecordDraft, isBody: boolean): PersonInput | null {
  const heading = inputOf(draft.heading);
  const details = {
    parent: isBody ? toRelative(draft.parent) : null,
    earlierName: toRelative(draft.earlierName),
    notes: filled(draft.notes).map(toNote),
    identifiers: filled(draft.identifiers).map(toIdentifier),
    dates: { start: draft.start, end: draft.end },
    isProvisional: draft.isProvisional,
  };
  const variants = filled(draft.variants).map(({ text }) => ({ text }));
  return heading && { heading, variants, nationality: toCountries(draft.countries), details };
}

/**
 * Only what the user has changed since `opened`, and what of that `stored` still needs. So a colleague's edit of anything
 * else stays.
 */
export function editsOf(opened: RecordDraft, draft: RecordDraft, stored: Entity): AuthorityEdits | null {
  const now = recordDraftOf(stored);
  const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);
  const has = (lines: readonly Line[], line: Line): boolean =>
    lines.some((other) => same({ ...other, key: 0 }, { ...line, key: 0 }));
  type List = "variants" | "identifiers" | "notes";
  const added = (list: List): Line[] =>
    filled(draft[list]).filter((line) => !has(opened[list], line) && !has(now[list], line));
  const removed = (list: List): Line[] =>
    opened[list].filter((line) => !has(draft[list], line) && has(now[list], line));
  const heading = inputOf(draft.heading);
  if (!heading) return null;
  const variantAt = ({ text }: Line) =>
    inputOf(draftOf(ownVariants(stored).find((variant) => variant.heading.text === text)?.heading)) ?? [];
  return {
    heading: same(heading, inputOf(opened.heading)) ? null : heading,
    keepAsVariant: draft.keepAsVariant,
    addVariants: added("variants").map(({ kind, text }) => {
      // One whose kind alone has changed keeps its parts.
      const [known] = [variantAt({ kind, text, key: 0, found: "" })].flat();
      return { kind: kind as VariantKind, heading: known ?? { text } };
    }),
    removeVariants: removed("variants").flatMap(variantAt),
    addIdentifiers: added("identifiers").map(toIdentifier),
    removeIdentifiers: removed("identifiers").map(toIdentifier),
    addNotes: added("notes").map(toNote),
    removeNotes: removed("notes").map(toNote),
    nationality: same(toCountries(draft.countries), toCountries(opened.countries))
      ? undefined
      : toCountries(draft.countries),
    governmentLevel: draft.level === opened.level ? undefined : (keyOf(strings.levels, draft.level) ?? null),
    isMeeting: draft.isMeeting === opened.isMeeting ? undefined : draft.isMeeting,
    parent: toRelative(draft.parent),
    earlierName: toRelative(draft.earlierName),
  };
}
