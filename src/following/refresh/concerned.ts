// Which records a change to an authority record can concern.

import { isDeepStrictEqual } from "node:util";
import { unique } from "../../collections.ts";
import { toIds } from "../../graph/ids.ts";
import { idLinkKey } from "../../graph/link-keys.ts";
import type { RecordContent, RecordRef } from "../../graph/model.ts";
import { parseAuthority } from "../../graph/parsed-record.ts";
import { aliasKey, fromAlias, fromWatch, type LinkKey, watchKey } from "../../graph/postings.ts";
import { inputOf } from "../../graph/projection-input.ts";
import { linkKeysOfRecords } from "../../projection/link-index.ts";
import type { StoreReader } from "../../store/store.ts";
import { presentForms } from "./cited-records.ts";

/** All that a field which cites the record is judged by. Most updates add a source or a note, and leave this as it was. */
function faceOf(record: RecordContent): unknown {
  const own = record.creationUndone ? null : parseAuthority(record);
  if (!own) return null;
  const { type, status, parallels, variants, limits, moves } = own.data;
  const names = variants.map(({ heading, kind }) => [heading, kind]);
  return [
    type,
    status,
    presentForms(own),
    parallels,
    names,
    limits,
    moves,
    own.replacements,
    own.aliases,
    own.cancelled,
  ];
}

/** Of a record's versions, the present one last: whether a field could tell any two apart. Null is no record yet. */
export function concernsFields(versions: readonly (RecordContent | null)[]): boolean {
  const [first, ...others] = versions.map((version) => version && faceOf(version));
  return others.some((face) => !isDeepStrictEqual(face, first));
}

/** The keys by which fields reach these versions of records, or the records that these list as cancelled or move books to. */
export async function keysLeadingTo(store: StoreReader, versions: readonly RecordContent[]): Promise<LinkKey[]> {
  const parsed = versions.flatMap((version) => parseAuthority(version) ?? []);
  const moves = parsed.flatMap(({ record, data }) => toIds(record.source, data.moves?.map(({ to }) => to) ?? []));
  const cancelled = unique([...parsed.flatMap((own) => own.cancelled), ...moves]);
  const holders = (await store.postings(cancelled.map(aliasKey))).map(fromAlias).filter((claim) => !claim.cancelled);
  const superseded = await store.records("AUTHORITY", [...cancelled, ...holders.map(({ record }) => record)]);
  return unique([
    ...versions.map(({ id }) => idLinkKey(id)),
    ...linkKeysOfRecords([...versions, ...superseded].flatMap(inputOf)),
  ]);
}

/** The records with a field whose link rests on one of the keys. */
export async function recordsAsking(store: StoreReader, linkKeys: readonly LinkKey[]): Promise<RecordRef[]> {
  return (await store.postings(linkKeys.map(watchKey))).flatMap((posting) => {
    const { kind, id } = fromWatch(posting).dependent;
    return kind === "ENTITY" ? [] : { kind, id };
  });
}
