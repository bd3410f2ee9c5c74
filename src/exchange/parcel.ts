// A batch on its way between threads. Its rows travel as lists, which take a third of the time that objects do.
import { deserialize, serialize } from "node:v8";
import type { WorkedAhead } from "../maintenance/change-set.ts";
import type { Batch, Entry } from "./batches.ts";

export function wrap({ layout, entries, rejections }: Batch, withBytes: boolean): Uint8Array {
  return serialize([layout, entries.map((entry) => entryToList(entry, withBytes)), rejections]);
}

export function unwrap(parcel: Uint8Array): Batch {
  const [layout, entries, rejections] = deserialize(parcel) as [Batch["layout"], EntryList[], Batch["rejections"]];
  return { layout, entries: entries.map(entryFromList), rejections };
}

type EntryList = ReturnType<typeof entryToList>;
type AheadList = ReturnType<typeof aheadToList>;

function entryToList({ position, frame, stored, warnings, repeated, ahead }: Entry, withBytes: boolean) {
  const { kind, id, source, authoritySource, dialect, marc } = stored;
  const bytes = withBytes ? frame.bytes : "";
  const work = ahead ? aheadToList(ahead) : null;
  return [
    position,
    frame.place,
    bytes,
    kind,
    id,
    source,
    authoritySource,
    dialect,
    marc,
    warnings,
    repeated,
    work,
  ] as const;
}

function entryFromList(list: EntryList): Entry {
  const [position, place, bytes, kind, id, source, authoritySource, dialect, marc, warnings, repeated, work] = list;
  const stored = { kind, id, source, authoritySource, dialect, marc, withdrawn: false, edited: false };
  const ahead = work ? aheadFromList(work, id, source) : undefined;
  return { position, frame: { place, bytes }, stored, warnings, repeated, ahead };
}

function aheadToList({ outline, indexKeys, collation }: WorkedAhead) {
  const { entity, subheading, seeAlso, replacements, aliases, postings } = outline;
  const { type, status, heading, countries, governmentLevel, isMeeting } = entity;
  const names = outline.names.map(
    ({ role, text, key, shortKey, kind, filing, hidden }) =>
      [role, text, key, shortKey, kind, filing === text ? null : filing, hidden] as const,
  );
  return [
    type,
    status,
    heading,
    countries,
    governmentLevel,
    isMeeting,
    names,
    subheading,
    seeAlso,
    replacements,
    aliases,
    postings,
    indexKeys,
    collation,
  ] as const;
}

function aheadFromList(list: AheadList, id: string, source: string | null): WorkedAhead {
  const [
    type,
    status,
    heading,
    countries,
    governmentLevel,
    isMeeting,
    lists,
    subheading,
    seeAlso,
    replacements,
    aliases,
    postings,
    indexKeys,
    collation,
  ] = list;
  const entity = { id, type, status, source, heading, countries, governmentLevel, isMeeting, usage: null };
  const names = lists.map(([role, text, key, shortKey, kind, filing, hidden]) => ({
    authority: id,
    role,
    text,
    key,
    shortKey,
    kind,
    type,
    status,
    source,
    filing: filing ?? text,
    hidden,
  }));
  return {
    outline: { kind: "AUTHORITY", entity, names, subheading, seeAlso, replacements, aliases, postings },
    indexKeys,
    collation,
  };
}
