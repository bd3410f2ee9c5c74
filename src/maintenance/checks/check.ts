import type { Mention } from "../../dialects/model.ts";
import type { Described } from "../../graph/describe.ts";
import type { Entity, Name, RecordRef } from "../../graph/model.ts";
import type { Profile } from "../../graph/profile.ts";
import type { MarcRecord } from "../../marc/record.ts";
import type { Store } from "../../store/store.ts";

export interface Remark {
  /** What is wrong, then what to do. */
  readonly message: string;
  /** The record to mend comes first. */
  readonly records: readonly RecordRef[];
  /** The position of the field at fault in that record. */
  readonly field?: number;
}

/** An access point or a see-also, with what it was found to name. */
export interface Link {
  readonly mention: Mention & { readonly field: number };
  readonly tag: string;
  readonly target: Entity | null;
  /** The id that its number gives, before any merge is followed. */
  readonly cited: string | null;
  /** The records that its heading fits, where it has no number. */
  readonly fits: readonly string[];
  /** The keys of the target's authorised headings. */
  readonly authorisedKeys: readonly string[];
}

export interface Inspection {
  readonly described: Described;
  readonly marc: MarcRecord;
  readonly self: RecordRef;
  readonly links: readonly Link[];
  /** The entities named, for a record with proposed variants. */
  readonly named: readonly Profile[];
}

/** What several checks need of the whole store, each read once. */
export interface Survey {
  readonly store: Store;
  /** The 2XX of live records, by source, type and key. */
  headings(): Promise<ReadonlyMap<string, readonly Name[]>>;
  /** The ids of the entities that an access point names. */
  used(): Promise<ReadonlySet<string>>;
  /** The ids of the entities with a live record. */
  live(): Promise<ReadonlySet<string>>;
}

/** A check looks at each record by itself, or at the whole store, or both. */
export interface Check {
  inRecord?(inspection: Inspection): Remark[];
  inStore?(survey: Survey): AsyncIterable<Remark>;
}

export function authorities(...ids: readonly string[]): RecordRef[] {
  return ids.map((id) => ({ kind: "AUTHORITY", id }));
}

export function headingKey({ source, type }: Name, key: string): string {
  return `${source}\t${type}\t${key}`;
}
