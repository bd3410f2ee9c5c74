import type { RecordKind } from "../dialects/model/codes.ts";
import type { RecordRef, StoredRecord } from "../graph/model.ts";
import type { Message } from "../messages/message.ts";

export interface LogHeader {
  readonly id: number;
  readonly editor: string;
  /** When it began, in ISO 8601. */
  readonly at: string;
  /** In English. */
  readonly summary: string;
  /** Null in an entry from format 1. */
  readonly codedSummary: Message | null;
  /** The id of the entity that the change was about. */
  readonly authority: string | null;
  /** How many records it wrote. */
  readonly size: number;
  /** Whether it took more than one transaction. */
  readonly inParts: boolean;
}

/** Format 1 logged no times. */
export type LoggedVersion = Omit<StoredRecord, "changedAt"> & { readonly changedAt?: string };

export interface LoggedRecord {
  readonly before: LoggedVersion | null;
  readonly after: LoggedVersion;
}

/** Makes the entry with this id, or adds to it. */
export interface LogEntry extends LogHeader {
  readonly added: readonly LoggedRecord[];
  /** Records that the entry has already. */
  readonly changed: readonly LoggedRecord[];
}

/** Asks for the entries with a lower id than `before`, the highest first. */
export interface LogQuery {
  readonly record: RecordRef | null;
  readonly before: number;
  readonly limit: number;
}

/** Asks for one entry's records of one kind, in order of id. */
export interface LoggedPage {
  readonly change: number;
  readonly kind: RecordKind;
  readonly after: string;
  readonly limit: number;
}

export type HeaderColumns = [number, string, string, string, string | null, string | null, number, number | boolean];

export function toHeader([id, editor, at, summary, coded, authority, size, inParts]: HeaderColumns): LogHeader {
  const codedSummary = coded === null ? null : (JSON.parse(coded) as Message);
  return { id, editor, at, summary, codedSummary, authority, size, inParts: Boolean(inParts) };
}

export function fromHeader(h: LogHeader, flag: (value: boolean) => boolean | number): HeaderColumns {
  const coded = h.codedSummary && JSON.stringify(h.codedSummary);
  return [h.id, h.editor, h.at, h.summary, coded, h.authority, h.size, flag(h.inParts)];
}

export type LoggedColumns = [before: string | null, after: string];

export function toLogged([before, after]: LoggedColumns): LoggedRecord {
  return { before: before === null ? null : toVersion(before), after: toVersion(after) };
}

export function fromLogged({ before, after }: LoggedRecord): LoggedColumns {
  return [before && JSON.stringify(before), JSON.stringify(after)];
}

/** Format 1 has `withdrawn` for `creationUndone`, and no local edits. */
function toVersion(json: string): LoggedVersion {
  const { withdrawn, ...record } = JSON.parse(json) as LoggedVersion & { withdrawn?: boolean };
  return withdrawn === undefined ? record : { ...record, creationUndone: withdrawn, localEdits: null };
}
