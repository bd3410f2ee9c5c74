// The user's draft, carried over to the record as a colleague has left it.
import { countryName } from "../codes.ts";
import { strings } from "../strings.ts";
import { asRemoved } from "./both-edits.ts";
import type { HeadingDraft } from "./heading-form.tsx";
import { correctedFields, type Line, type RecordDraft, type StoredField, same, without } from "./record-draft.ts";

const { headingForm: form } = strings;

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

  // Each has put another in the place of one country, and nobody meant the record to have both.
  const haveOwn = [
    without(ours.countries, [...base.countries, ...theirs.countries]),
    without(theirs.countries, [...base.countries, ...ours.countries]),
  ];
  const bothReplaced =
    without(base.countries, [...ours.countries, ...theirs.countries]).length > 0 &&
    haveOwn.every(({ length }) => length > 0);

  const { fields, added } = withBothFields(base, ours, theirs, clashes);
  const notYet =
    (of: Sort) =>
    ({ text, found }: Line): boolean =>
      !has(added, of, `${text} ${found}`.trim());
  const date = (which: "start" | "end"): string =>
    either(
      base[which],
      ours[which],
      theirs[which],
      which === "start" ? `${ours.start || "?"} –` : `– ${ours.end || "?"}`,
    );

  const [old, our, their] = [base.heading, ours.heading, theirs.heading];
  const isAlike = [our, their].every((heading) => same(codesOf(heading), codesOf(old)));
  const heading: HeadingDraft = {
    parts: isAlike
      ? their.parts.map((part, at) => {
          const typed = our.parts[at]?.value ?? "";
          return { ...part, value: either(old.parts[at]?.value ?? "", typed, part.value, typed) };
        })
      : either(old.parts, our.parts, their.parts, wordsOf(our.parts)),
    entry: either(old.entry, our.entry, their.entry, labelled(form.entry, form.entries, our.entry)),
    stored: their.stored,
    isLiteral: our.isLiteral,
    language: either(old.language, our.language, their.language, our.language),
  };
  const draft = {
    ...ours,
    heading,
    fields,
    variants: ours.variants.filter(notYet("variantKind")),
    notes: ours.notes.filter(notYet("noteKind")),
    identifiers: lines("identifiers"),
    countries: bothReplaced
      ? either(base.countries, ours.countries, theirs.countries, countriesInWords(ours))
      : lines("countries"),
    level: either(base.level, ours.level, theirs.level, labelled(strings.filters.level, strings.levels, ours.level)),
    isMeeting: either(base.isMeeting, ours.isMeeting, theirs.isMeeting),
    isProvisional: either(base.isProvisional, ours.isProvisional, theirs.isProvisional),
    start: date("start"),
    end: date("end"),
  };
  return { draft, clashes };
}

/** A choice from a list, as a clash shows it. */
function labelled(label: string, options: Readonly<Record<string, string>>, chosen: string): string {
  return `${label}: ${options[chosen] ?? strings.edit.notStated}`;
}

function countriesInWords({ countries }: RecordDraft): string {
  const names = countries.map(({ kind, text }) => `${countryName(kind)} ${text}`.trim());
  return `${strings.record.countries}: ${names.join(", ") || strings.edit.notStated}`;
}

type Sort = "variantKind" | "noteKind";

function has(fields: readonly StoredField[], of: Sort, words: string): boolean {
  return fields.some((field) => field[of] && wordsOf(field.texts) === words);
}

/** Their fields with our corrections, and those that they have `added` or reworded. */
function withBothFields(
  base: RecordDraft,
  ours: RecordDraft,
  theirs: RecordDraft,
  clashes: string[],
): Record<"fields" | "added", StoredField[]> {
  const added = theirs.fields.filter(({ line }) => base.fields.every((field) => field.line !== line));
  // A field takes its forms in other scripts with it, so it stays if they have reworded one.
  const staying = theirs.fields
    .filter(({ otherScripts }) => added.some(({ line }) => otherScripts.includes(line)))
    .flatMap(({ line, otherScripts }) => [line, ...otherScripts]);
  const corrected = correctedFields(base, ours);
  const fields = theirs.fields.flatMap((field) => {
    const at = corrected.findIndex(
      ({ line, texts }) => line === field.line && (texts.length > 0 || !staying.includes(line)),
    );
    const { texts } = at < 0 ? field : (corrected.splice(at, 1)[0] ?? field);
    return texts.length > 0 ? { ...field, texts } : [];
  });
  for (const { key, texts, variantKind, noteKind } of corrected) {
    const of = variantKind ? "variantKind" : "noteKind";
    if (texts.length > 0 && !has(added, of, wordsOf(texts))) clashes.push(wordsOf(texts));
    if (texts.length === 0 && added.some((field) => (variantKind ? field.variantKind : field.noteKind === noteKind)))
      clashes.push(asRemoved(wordsOf(base.fields[key]?.texts ?? [])));
  }
  return { fields, added };
}

const codesOf = ({ parts }: HeadingDraft): string[] => parts.map(({ code }) => code);
const wordsOf = (parts: readonly { readonly value: string }[]): string =>
  parts
    .map(({ value }) => value)
    .join(" ")
    .trim();
