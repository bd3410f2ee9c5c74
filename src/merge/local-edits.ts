// What was done to a record here since it was imported, and how that is done again to a later version from outside.
import { only, remembered } from "../collections.ts";
import { gist, insertField, withStatus } from "../dialects/writing/fields.ts";
import { normalise } from "../headings/match-key.ts";
import { type DataField, type Field, isDataField, type MarcRecord, type Subfield } from "../marc/record.ts";
import { leaderCodes } from "../marc/syntaxes/iso2709.ts";

/** A field that was changed is both removed and added. */
export interface LocalEdits {
  readonly removed: readonly Field[];
  readonly added: readonly Field[];
  readonly conflicts: readonly Conflict[];
}

/** Both sides changed one field, and ours gave way. A side is null where it removed the field. */
export type Conflict =
  | { readonly ours: Field; readonly theirs: Field | null }
  | { readonly ours: null; readonly theirs: Field; readonly removed: Field };

/** For a field of which a record has only one: the name that it shares with those that it excludes. */
export type SlotOf = (tag: string) => string | null;

export const NO_EDITS: LocalEdits = { removed: [], added: [], conflicts: [] };

/** That a record is deleted or split is compared as a field with this tag. */
const STATUS = "LDR";
const RETIRED = /[dosx]/;

/** Without what only says that the record was saved, and when: 005, and a status such as new or corrected. */
function contentOf({ leader, fields }: MarcRecord): Field[] {
  const status = leader?.charAt(5) ?? "";
  return [
    ...(RETIRED.test(status) ? [{ tag: STATUS, value: status }] : []),
    ...fields.filter(({ tag }) => tag !== "005").map(withoutStamp),
  ];
}

/** COMARC has the status in 001 $a. */
function withoutStamp(field: Field): Field {
  if (field.tag !== "001" || !isDataField(field)) return field;
  return { ...field, subfields: field.subfields.filter(({ code, value }) => code !== "a" || !/^[nc]$/.test(value)) };
}

/** Letter for letter, but for those stamps. */
export function saysTheSame(a: MarcRecord, b: MarcRecord): boolean {
  const [first, second] = [a, b].map((record) =>
    JSON.stringify([record.leader && leaderCodes(withStatus(record.leader, "c")), contentOf(record)]),
  );
  return first === second;
}

const gistOf = remembered(gist);

/** Each of `taken` takes one equal field away. */
function without(fields: readonly Field[], taken: readonly Field[]): Field[] {
  const left = taken.map(gistOf);
  return fields.filter((field) => {
    const at = left.length > 0 ? left.indexOf(gistOf(field)) : -1;
    return at < 0 || left.splice(at, 1).length === 0;
  });
}

/** The edits that lead from the imported record to `after`, given those that led to `before`. */
export function editsAfter(earlier: LocalEdits, before: MarcRecord | null, after: MarcRecord): LocalEdits {
  const imported = [...without(before ? contentOf(before) : [], earlier.added), ...earlier.removed];
  const present = contentOf(after);
  const conflicts = openConflicts(earlier.conflicts, after);
  // Most fields are the very ones that the edit began with, and need no closer look.
  const [old, kept] = [new Set(imported), new Set(present)];
  const [gone, come] = [imported.filter((field) => !kept.has(field)), present.filter((field) => !old.has(field))];
  return { removed: without(gone, come), added: without(come, gone), conflicts };
}

/** A conflict is over once the field has been changed again, or ours is back. */
function openConflicts(conflicts: readonly Conflict[], record: MarcRecord): Conflict[] {
  const present = conflicts.length > 0 ? contentOf(record).map(gist) : [];
  return conflicts.filter(
    ({ ours, theirs }) => !(ours && present.includes(gist(ours))) && (!theirs || present.includes(gist(theirs))),
  );
}

/** `incoming` with the `edits` that were made to `present`, and those of them that had to give way. */
export function withLocalEdits(
  incoming: MarcRecord,
  present: MarcRecord,
  edits: LocalEdits,
  slotOf: SlotOf,
): { record: MarcRecord; conflicts: Conflict[] } {
  const slot = ({ tag }: Field): string | null => (tag === STATUS ? tag : slotOf(tag));
  let fields = [...contentOf(incoming).filter(({ tag }) => tag === STATUS), ...incoming.fields];
  const placeOf = (field: Field): number => fields.findIndex((other) => gist(withoutStamp(other)) === gist(field));
  const theirNews = without(without(contentOf(incoming), contentOf(present)), edits.removed);
  const unclaimed = theirNews.filter((field) => edits.added.every((ours) => !covers(field, ours, null)));
  const conflicts: Conflict[] = [];
  for (const { old, ours } of paired(edits, slot)) {
    const at = old ? placeOf(old) : -1;
    if (!ours) {
      const theirs = at < 0 && old && old.tag !== STATUS && counterpart(old, unclaimed, slot, false);
      if (at >= 0) fields = fields.toSpliced(at, 1);
      else if (theirs) conflicts.push({ ours, theirs, removed: old });
      continue;
    }
    const isThere = placeOf(ours) >= 0 || theirNews.some((field) => covers(field, ours, old));
    if (at >= 0) fields = isThere ? fields.toSpliced(at, 1) : fields.with(at, ours);
    else if (isThere) continue;
    else {
      const rival = slot(ours) === null ? undefined : fields.find((field) => slot(field) === slot(ours));
      // Of two ways to retire a record, theirs will do.
      if (rival?.tag === STATUS) continue;
      if (rival || old)
        conflicts.push({ ours, theirs: rival ? withoutStamp(rival) : counterpart(old ?? ours, theirNews, slot) });
      else fields = insertField(fields, ours);
    }
  }

  const status = fields.find(({ tag }) => tag === STATUS);
  const wasRetired = RETIRED.test(incoming.leader?.charAt(5) ?? "");
  const code = status && !isDataField(status) ? status.value : wasRetired ? "c" : null;
  const leader = incoming.leader && code ? withStatus(incoming.leader, code) : incoming.leader;
  return { record: { leader, fields: fields.filter(({ tag }) => tag !== STATUS) }, conflicts };
}

/** Each removed field with the added one that it became, if any, and then the fields that are new. */
function paired(
  { removed, added }: LocalEdits,
  slot: (field: Field) => string | null,
): { old: Field | null; ours: Field | null }[] {
  const open = new Set(added);
  const changed = removed.map((old) => {
    const isAlone = removed.every((other) => other === old || other.tag !== old.tag);
    const ours = counterpart(old, [...open], slot, isAlone);
    if (ours) open.delete(ours);
    return { old, ours };
  });
  return [...changed, ...[...open].map((ours) => ({ old: null, ours }))];
}

/** The one of `others` that is another state of `field`. With `bySoleTag`, the only one of its tag will do. */
function counterpart(
  field: Field,
  others: readonly Field[],
  slot: (field: Field) => string | null,
  bySoleTag = true,
): Field | null {
  if (slot(field) !== null) return others.find((other) => slot(other) === slot(field)) ?? null;
  const words = wordsIn(field);
  const [nearest] = others
    .filter(({ tag }) => tag[0] === field.tag[0])
    .map((other) => ({ other, shared: wordsIn(other).filter((word) => words.includes(word)).length }))
    .filter(({ other, shared }) => shared * (other.tag === field.tag ? 2 : 1) >= words.length)
    .sort((a, b) => b.shared - a.shared);
  return nearest?.other ?? ((bySoleTag && only(others.filter(({ tag }) => tag === field.tag))) || null);
}

function wordsIn(field: Field): string[] {
  const text = isDataField(field) ? field.subfields.map(({ value }) => value).join(" ") : field.value;
  return [...new Set(normalise(text).split(" "))];
}

/** A library system may hand a field back with a subfield of its own added, such as Koha's $9, but none that we took out. */
function covers(field: Field, ours: Field, old: Field | null): boolean {
  if (field.tag !== ours.tag || !isDataField(field) || !isDataField(ours)) return false;
  const spelt = (value: string): string => value.normalize("NFC").replace(/[\s.,;:]+$/, "");
  const has = ({ subfields }: DataField, { code, value }: Subfield): boolean =>
    subfields.some((other) => other.code === code && spelt(other.value) === spelt(value));
  const takenOut = old && isDataField(old) ? old.subfields.filter((subfield) => !has(ours, subfield)) : [];
  return ours.subfields.every((subfield) => has(field, subfield)) && !takenOut.some((subfield) => has(field, subfield));
}
