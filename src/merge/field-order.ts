// Order means something within a block of tags: the first 7XX is the first author, and the first 6XX the main subject.

import { groupBy, unique } from "../collections.ts";
import type { Field, MarcRecord } from "../marc/record.ts";
import { gistOf } from "./content.ts";
import { counterpart } from "./counterparts.ts";

/** A field that two versions share, with those before it that only this version has. The last has no shared field. */
interface Run {
  readonly own: Field[];
  shared?: Field;
}

function blocksOf({ fields }: MarcRecord): Map<string, Field[]> {
  return groupBy(fields, ({ tag }) => tag.charAt(0));
}

function runsOf(fields: readonly Field[], others: readonly Field[]): Run[] {
  const unclaimed = new Set(others.map(gistOf));
  const runs: Run[] = [{ own: [] }];
  for (const field of fields) {
    const run = runs.at(-1) as Run;
    if (unclaimed.delete(gistOf(field))) {
      run.shared = field;
      runs.push({ own: [] });
    } else run.own.push(field);
  }
  return runs;
}

/** Each is compared with each, so a longer row of reworded fields is taken to be in its old order. */
const MOST_COMPARED = 50;

/** Whether neighbours were reworded and also moved, as two authors who both get a relator and change places. */
function haveChangedPlaces(before: readonly Field[], after: readonly Field[]): boolean {
  if (after.length < 2 || before.length > MOST_COMPARED) return false;
  const places = after.flatMap((field, at) => {
    // Of two that are equally like it, the one in its own place is meant.
    const old = counterpart(field, [before[at] as Field, ...before], () => null, false);
    return old ? before.indexOf(old) : [];
  });
  return places.some((place, at) => place < (places[at - 1] ?? 0));
}

function isArranged(before: readonly Field[], after: readonly Field[]): boolean {
  const [old, runs] = [runsOf(before, after), runsOf(after, before)];
  return runs.some(({ own, shared }, at) => {
    const [was, previous] = [old[at] as Run, runs[at - 1]?.shared];
    if (shared && was.shared && gistOf(shared) !== gistOf(was.shared)) return true;
    // Fields that take the places of as many others have only been reworded.
    if (own.length <= was.own.length) return haveChangedPlaces(was.own, own);
    // Where a 700 was reworded and another was added beside it, either may be the first.
    if (was.own.some(({ tag }) => own.filter((field) => field.tag === tag).length > 1)) return true;
    return own.some(({ tag }) => (shared && tag >= shared.tag) || (previous && tag < previous.tag));
  });
}

/** The blocks in which an edit has moved a field, or has put a new one out of turn, as a 700 before another 700. */
export function arrangedBlocks(before: MarcRecord, after: MarcRecord): string[] {
  const old = blocksOf(before);
  return [...blocksOf(after)].flatMap(([block, fields]) => {
    const were = old.get(block) ?? [];
    const isUntouched = fields.every((field, at) => field === were[at]);
    return !isUntouched && isArranged(were, fields) ? block : [];
  });
}

/** Gives some blocks of `record` the order of `model`. A field that `model` lacks keeps its place. */
export function inOrderOf(model: MarcRecord, record: MarcRecord, blocks: readonly string[]): MarcRecord {
  if (blocks.length === 0) return record;
  const [fields, wanted] = [[...record.fields], blocksOf(model)];
  const placeOf = new Map(fields.map((field, place) => [gistOf(field), place]));
  for (const block of blocks) {
    const places = unique((wanted.get(block) ?? []).flatMap((field) => placeOf.get(gistOf(field)) ?? []));
    for (const [at, place] of places.toSorted((a, b) => a - b).entries())
      fields[place] = record.fields[places[at] as number] as Field;
  }
  return { ...record, fields };
}
