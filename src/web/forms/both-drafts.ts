// The user's draft, carried over to the record as a colleague has left it.
import { asRemoved } from "./both-edits.ts";
import type { HeadingDraft } from "./heading-form.tsx";
import { correctedFields, type Line, type RecordDraft, same, without } from "./record-draft.ts";

/** `ours` and `theirs` were both made from `base`. Where both changed one thing theirs stays, and ours is among `clashes`. */
export function withBothDrafts(
  base: RecordDraft,
  ours: RecordDraft,
  theirs: RecordDraft,
): { draft: RecordDraft; clashes: string[] } {
  const clashes: string[] = [];
  const either = <Value>(old: Value, our: Value, their: Value, inWords?: string): Value => {
    if (same(their, old)) return our;
    if (inWords && !same(our, old) && !same(our, their)) clashes.push(inWords);
    return their;
  };
  const lines = (list: "identifiers" | "countries"): Line[] =>
    [
      ...without(theirs[list], without(base[list], ours[list])),
      ...without(ours[list], [...base[list], ...theirs[list]]),
    ].map((line, key) => ({ ...line, key }));

  const corrected = correctedFields(base, ours);
  const fields = theirs.fields.flatMap((field) => {
    const at = corrected.findIndex(({ line }) => line === field.line);
    const { texts } = at < 0 ? field : (corrected.splice(at, 1)[0] ?? field);
    return texts.length > 0 ? { ...field, texts } : [];
  });
  const isStored = (words: string): boolean => theirs.fields.some(({ texts }) => wordsOf(texts) === words);
  const hasNew = theirs.fields.some(({ line }) => base.fields.every((field) => field.line !== line));
  for (const { key, texts } of corrected) {
    if (texts.length > 0 && !isStored(wordsOf(texts))) clashes.push(wordsOf(texts));
    if (texts.length === 0 && hasNew) clashes.push(asRemoved(wordsOf(base.fields[key]?.texts ?? [])));
  }
  const notYet = ({ text, found }: Line): boolean => !isStored(`${text} ${found}`.trim());

  const [old, our, their] = [base.heading, ours.heading, theirs.heading];
  const isAlike = [our, their].every((heading) => same(codesOf(heading), codesOf(old)));
  const heading: HeadingDraft = {
    parts: isAlike
      ? their.parts.map((part, at) => {
          const typed = our.parts[at]?.value ?? "";
          return { ...part, value: either(old.parts[at]?.value ?? "", typed, part.value, typed) };
        })
      : either(old.parts, our.parts, their.parts, wordsOf(our.parts)),
    entry: either(old.entry, our.entry, their.entry),
    entryBefore: their.entryBefore,
    language: either(old.language, our.language, their.language, our.language),
  };
  const draft = {
    ...ours,
    heading,
    fields,
    variants: ours.variants.filter(notYet),
    notes: ours.notes.filter(notYet),
    identifiers: lines("identifiers"),
    countries: lines("countries"),
    level: either(base.level, ours.level, theirs.level),
    isMeeting: either(base.isMeeting, ours.isMeeting, theirs.isMeeting),
    isProvisional: either(base.isProvisional, ours.isProvisional, theirs.isProvisional),
    start: either(base.start, ours.start, theirs.start, ours.start || asRemoved(base.start)),
    end: either(base.end, ours.end, theirs.end, ours.end || asRemoved(base.end)),
  };
  return { draft, clashes };
}

const codesOf = ({ parts }: HeadingDraft): string[] => parts.map(({ code }) => code);
const wordsOf = (parts: readonly { readonly value: string }[]): string =>
  parts
    .map(({ value }) => value)
    .join(" ")
    .trim();
