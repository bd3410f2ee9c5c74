// What the repository says of a stored record in one format.
import { isPresent } from "../../collections.ts";
import { isOfName } from "../../dialects/convert/convert.ts";
import type { DialectName } from "../../dialects/model/codes.ts";
import { Unpacked } from "../../export/unpacked.ts";
import { isLive, type StoredRecord } from "../../graph/model.ts";
import { ALL_TYPES } from "../../headings/entity-types.ts";
import type { Reader } from "../../lookup/reader.ts";
import { levels, survivorOf } from "../../lookup/traverse.ts";
import type { Format } from "./formats.ts";
import { sourceSet, typeSet } from "./sets.ts";

export interface Item {
  readonly record: Unpacked;
  /** Whether it goes as a deleted header. */
  readonly isDeleted: boolean;
  /** The record whose heading it goes under. */
  readonly survivor: Unpacked | null;
  /** The record at whose place in the change feed it stands: itself, or one that replaces it and has changed since. */
  readonly place: StoredRecord;
  readonly sets: readonly string[];
}

const PREFIX = "oai:authority-graph:";

export function identifierOf(id: string): string {
  return PREFIX + encodeURIComponent(id).replaceAll("%3A", ":");
}

export function idIn(identifier: string): string | null {
  try {
    return identifier.startsWith(PREFIX) ? decodeURIComponent(identifier.slice(PREFIX.length)) : null;
  } catch {
    return null;
  }
}

/**
 * Null for a record that is not to be had in the format.
 *
 * On a deleted header Koha removes every field that cites the record, and it empties them if the record has no heading.
 * So only a record that nothing replaces goes as deleted, and in a library's dialect none goes without a heading.
 */
export async function itemOf(reader: Reader, stored: StoredRecord, { dialect }: Format): Promise<Item | null> {
  const record = new Unpacked(stored);
  const { data } = record;
  const isWithdrawn = data !== null && !isLive(data.status);
  // In a library's dialect, how a deleted record goes depends on those that replace it. As stored it depends on no other.
  const isFollowed = dialect !== null && data?.status === "DELETED" && !stored.creationUndone;
  const later = isFollowed
    ? await reader.authorityRecords((await levels(reader, [stored.id], "replacement")).flat())
    : [];
  const isDeleted =
    stored.creationUndone || (data?.status === "DELETED" && data.replacements.length + later.length === 0);

  let survivor: Unpacked | null = null;
  if (dialect && !isDeleted) {
    const found = isFollowed && (await survivorOf(reader, stored.id));
    const other = found && new Unpacked(found);
    if (other && canBeIn(dialect, other) && hasHeading(other)) survivor = other;
    if (!canBeIn(dialect, record) || (data && !hasHeading(survivor ?? record))) return null;
  }

  // A record that was cut down to its number may have been in any of the sets by type.
  const types = isWithdrawn && data.type === "OTHER" && !hasHeading(record) ? ALL_TYPES : [data?.type ?? "OTHER"];
  const place = later.reduce((last, other) => (other.changedAt > last.changedAt ? other : last), stored);
  return { record, isDeleted, survivor, place, sets: [sourceSet(stored.source), ...types.map(typeSet)] };
}

export async function itemsOf(reader: Reader, records: readonly StoredRecord[], format: Format): Promise<Item[]> {
  return (await Promise.all(records.map((record) => itemOf(reader, record, format)))).filter(isPresent);
}

function canBeIn(dialect: DialectName, { stored, data }: Unpacked): boolean {
  return stored.dialect === dialect || (data !== null && isOfName(data));
}

function hasHeading({ data }: Unpacked): boolean {
  return Boolean(data?.headings[0]?.text);
}
