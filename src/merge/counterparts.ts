// Which field of one version of a record is which of another's. Fields are told by their content, never by position.

import { only } from "../collections.ts";
import { normalise } from "../headings/match-key.ts";
import type { DataField, Field, Subfield } from "../marc/record.ts";
import { isDataField } from "../marc/record.ts";
import type { Difference } from "./content.ts";

/** For a field of which a record has only one: the name that it shares with those that it excludes. */
export type Slot = (field: Field) => string | null;

/** Each removed field with the added one that it became, if any, and then the fields that are new. */
export function paired({ removed, added }: Difference, slot: Slot): { old: Field | null; ours: Field | null }[] {
  const open = new Set(added);
  const changed = removed.map((old) => {
    const isAlone = removed.every((other) => other === old || other.tag !== old.tag);
    const nearest = counterpart(old, [...open], slot, isAlone);
    // Of two sources that both went, the reworded one is that which the new 670 is more like.
    const ours = nearest && (counterpart(nearest, removed, slot, false) ?? old) === old ? nearest : null;
    if (ours) open.delete(ours);
    return { old, ours };
  });
  return [...changed, ...[...open].map((ours) => ({ old: null, ours }))];
}

/** The one of `others` that is another state of `field`. With `bySoleTag`, the only one of its tag will do. */
export function counterpart(field: Field, others: readonly Field[], slot: Slot, bySoleTag = true): Field | null {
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

const CONTROL_CODE = /[\dw]/;

/** A library system may hand a field back with a subfield of its own added, such as Koha's $9, but none that we took out. */
export function covers(field: Field, ours: Field, old: Field | null): boolean {
  if (field.tag !== ours.tag || !isDataField(field) || !isDataField(ours)) return false;
  const spelt = (value: string): string => value.normalize("NFC").replace(/[\s.,;:]+$/, "");
  const has = ({ subfields }: DataField, { code, value }: Subfield): boolean =>
    subfields.some((other) => other.code === code && spelt(other.value) === spelt(value));
  // `Omega. Archive` is another field than a new `Omega`. Only where both corrected one field may theirs have more words.
  if (!old && field.subfields.some((subfield) => !CONTROL_CODE.test(subfield.code) && !has(ours, subfield)))
    return false;
  const takenOut = old && isDataField(old) ? old.subfields.filter((subfield) => !has(ours, subfield)) : [];
  return ours.subfields.every((subfield) => has(field, subfield)) && !takenOut.some((subfield) => has(field, subfield));
}
