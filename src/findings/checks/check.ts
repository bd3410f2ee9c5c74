import type { Mention } from "../../dialects/model.ts";
import type { Verdict } from "../../editing/refresh/verdicts.ts";
import type { AuthorityView } from "../../graph/authority-view.ts";
import { type Entity, hasLiveRecord, type Name, type RecordRef } from "../../graph/model.ts";
import type { ParsedRecord } from "../../graph/parsed-record.ts";
import type { MarcRecord } from "../../marc/record.ts";
import type { Message } from "../../messages/message.ts";
import type { GraphReader } from "../../store/store.ts";

export interface Remark {
  /** What is wrong, then what to do. */
  readonly message: Message;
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
  /** The record of another type that its number leads to. */
  readonly misfit: Entity | null;
  /** Null where it is up to date. */
  readonly verdict: Verdict | null;
}

export interface Inspection {
  readonly parsed: ParsedRecord;
  readonly marc: MarcRecord;
  readonly self: RecordRef;
  readonly links: readonly Link[];
  /** The entities named, for a record with proposed variants. */
  readonly named: readonly AuthorityView[];
}

/** A check looks at each record by itself, or at the whole store, or both. */
export interface Check {
  inRecord?(inspection: Inspection): Remark[];
  inStore?(store: GraphReader): AsyncIterable<Remark>;
}

export function authorities(...ids: readonly string[]): RecordRef[] {
  return ids.map((id) => ({ kind: "AUTHORITY", id }));
}

export function headingKey({ source, type }: Name, key: string): string {
  return `${source}\t${type}\t${key}`;
}

/** Whether it is the 2XX of a live record. */
export function isRecordHeading({ role, status }: Name): boolean {
  return role === "HEADING" && hasLiveRecord(status);
}

export function headingKeys(name: Name): string[] {
  return [name.key, name.shortKey].flatMap((key) => (key ? [headingKey(name, key)] : []));
}
