// Two edits of one record, put together field by field. It serves an import that meets local edits, a form that meets a
// colleague's, and a long change that meets either.

import { isDeepStrictEqual } from "node:util";
import { unique } from "../collections.ts";
import { DIALECTS } from "../dialects/dialects.ts";
import type { DialectName, RecordKind } from "../dialects/model/codes.ts";
import { gist, insertField, isRecordLabel, withStatus } from "../dialects/writing/fields.ts";
import type { DataField, Field, MarcRecord, Subfield } from "../marc/record.ts";
import { isDataField, subfieldValue } from "../marc/record.ts";
import { mrkLine } from "../marc/syntaxes/mrk.ts";
import { contentOf, differenceOf, RETIRED_STATUS, STATUS, withoutFields, withoutStamp } from "./content.ts";
import type { Slot } from "./counterparts.ts";
import { counterpart, covers, paired } from "./counterparts.ts";
import { arrangedBlocks, inOrderOf } from "./field-order.ts";

/** Both sides changed one field, and ours gave way. A side is null where it removed the field. */
export type Conflict =
  | { readonly ours: Field; readonly theirs: Field | null }
  | { readonly ours: null; readonly theirs: Field; readonly removed: Field };

export interface Merged {
  readonly record: MarcRecord;
  readonly conflicts: readonly Conflict[];
}

/** The leader's position after its length and its status. */
const FIRST_CODE = 6;

/**
 * `ours` and `theirs` were both made from `base`. Where both changed one field theirs stays, and ours is among the
 * conflicts. The fields have their order, except in the `arranged` blocks.
 */
export function merge3(
  base: MarcRecord,
  ours: MarcRecord,
  theirs: MarcRecord,
  { dialect, kind }: { readonly dialect: DialectName; readonly kind: RecordKind },
  arranged: readonly string[] = arrangedBlocks(base, ours),
): Merged {
  const { editor } = DIALECTS[dialect];
  const slot: Slot = ({ tag }) => (tag === STATUS ? tag : editor.slotOf(tag, kind));
  const edits = differenceOf(contentOf(base), contentOf(ours));
  const theirNews = withoutFields(withoutFields(contentOf(theirs), contentOf(ours)), edits.removed);
  const unclaimed = theirNews.filter((field) => edits.added.every((added) => !covers(field, added, null)));
  const conflicts: Conflict[] = [];
  let fields = [...contentOf(theirs).filter(({ tag }) => tag === STATUS), ...theirs.fields];
  const placeOf = (field: Field): number => fields.findIndex((other) => gist(withoutStamp(other)) === gist(field));

  const remove = (old: Field): void => {
    const at = placeOf(old);
    // A 410 stays while its 880 does, which they have reworded.
    const partner = unclaimed.find((field) => isPartnerOf(old, field));
    const rival = partner ?? (at < 0 && old.tag !== STATUS ? counterpart(old, unclaimed, slot, false) : null);
    if (rival) conflicts.push({ ours: null, theirs: rival, removed: old });
    else if (at >= 0) fields = fields.toSpliced(at, 1);
  };
  const write = (old: Field | null, field: Field): void => {
    const at = old ? placeOf(old) : -1;
    const isThere = placeOf(field) >= 0 || theirNews.some((other) => covers(other, field, old));
    if (at >= 0) fields = isThere ? fields.toSpliced(at, 1) : fields.with(at, field);
    if (at >= 0 || isThere) return;
    const rival = slot(field) === null ? undefined : fields.find((other) => slot(other) === slot(field));
    // Of two ways to retire a record, theirs will do.
    if (rival?.tag === STATUS) return;
    const other = rival ? withoutStamp(rival) : counterpart(old ?? field, theirNews, slot);
    const isDates = kind === "AUTHORITY" && field.tag === (dialect === "MARC21" ? "046" : "103");
    const both = old && other && (isDates ? withBothDates : withBothCodes)(old, field, other);
    if (both) fields = fields.with(placeOf(other), both);
    else if (rival || old) conflicts.push({ ours: field, theirs: other });
    else fields = insertField(fields, field);
  };
  for (const { old, ours: field } of paired(edits, slot)) {
    if (field) write(old, field);
    else if (old) remove(old);
  }
  const leader = leaderOf(
    base,
    ours,
    theirs,
    fields.find(({ tag }) => tag === STATUS),
  );
  const record = { leader, fields: fields.filter(({ tag }) => tag !== STATUS) };
  return { record: inOrderOf(ours, record, arranged), conflicts };
}

function leaderOf(
  base: MarcRecord,
  ours: MarcRecord,
  { leader }: MarcRecord,
  status: Field | undefined,
): string | null {
  if (!leader) return null;
  // The lengths at its start, and the status, are no codes that anybody chose.
  const codes = (own: string | null): string => (own ?? leader).slice(FIRST_CODE);
  const merged =
    leader.slice(0, FIRST_CODE) + (byPosition(codes(base.leader), codes(ours.leader), codes(leader)) ?? codes(leader));
  if (status && !isDataField(status)) return withStatus(merged, status.value);
  return RETIRED_STATUS.test(leader.charAt(5)) ? withStatus(merged, "c") : merged;
}

/** We set 008/29 with a first variant, and they set 008/28: the field takes both. */
function withBothCodes(base: Field, ours: Field, theirs: Field): Field | null {
  if (isDataField(base) || isDataField(ours) || isDataField(theirs) || isRecordLabel(base) || theirs.tag !== ours.tag)
    return null;
  const value = byPosition(base.value, ours.value, theirs.value);
  return value === null ? null : { tag: theirs.tag, value };
}

/** We correct the beginning in `046 $q1901 $r1950`, and they the end: the field takes both. */
function withBothDates(base: Field, ours: Field, theirs: Field): Field | null {
  if (!isDataField(base) || !isDataField(ours) || !isDataField(theirs) || theirs.tag !== ours.tag) return null;
  const under = ({ subfields }: DataField, wanted: string): Subfield[] =>
    subfields.filter(({ code }) => code === wanted);
  const agree = (a: DataField, b: DataField, code: string): boolean =>
    isDeepStrictEqual(under(a, code), under(b, code));
  const codes = unique([...theirs.subfields, ...ours.subfields].map(({ code }) => code));
  const areOurs = codes.filter((code) => !agree(base, ours, code) && !agree(ours, theirs, code));
  // $2 says how all the dates are written.
  if (!agree(ours, theirs, "2") || areOurs.some((code) => !agree(base, theirs, code))) return null;
  const inTurn = codes.toSorted((a, b) => Number(a === "2") - Number(b === "2"));
  return { ...theirs, subfields: inTurn.flatMap((code) => under(areOurs.includes(code) ? ours : theirs, code)) };
}

/** Null where both changed one position, or the length. */
function byPosition(base: string, ours: string, theirs: string): string | null {
  if (ours.length !== base.length || theirs.length !== base.length) return null;
  const codes = base
    .split("")
    .map((code, at) =>
      ours[at] === code || ours[at] === theirs[at] ? theirs[at] : theirs[at] === code ? ours[at] : null,
    );
  return codes.includes(null) ? null : codes.join("");
}

/** Whether the two share the number that ties a field to its 880. */
function isPartnerOf(field: Field, other: Field): boolean {
  const [ours, theirs] = [field, other].map((own) =>
    isDataField(own) ? /^\d{3}-(?!00)(\d+)/.exec(subfieldValue(own, "6") ?? "")?.[1] : undefined,
  );
  return ours !== undefined && ours === theirs;
}

/** Our side of a conflict, as a line of MRK. A minus marks a field that we had removed. */
export function clashLine(conflict: Conflict): string {
  return conflict.ours ? mrkLine(conflict.ours) : `− ${mrkLine(conflict.removed)}`;
}
