import type { RecordKind } from "../dialects/model/codes.ts";
import type { RecordRef } from "../graph/model.ts";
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

/** What one change did to one record. A store does not look into `steps`: see history/steps.ts. */
export interface LogRow extends RecordRef {
  readonly change: number;
  readonly steps: string;
}

/** Makes the entry with this id, or adds to it. */
export interface LogEntry {
  readonly header: LogHeader;
  readonly added: readonly LogRow[];
  /** Rows that the entry has already. */
  readonly changed: readonly LogRow[];
}

/** Asks for the entries with a lower id than `before`, the highest first. */
export interface LogQuery {
  readonly record: RecordRef | null;
  readonly before: number;
  readonly limit: number;
}

/** Asks for one entry's records of one kind, in order of id. */
export interface LogRowQuery {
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

export type LogRowColumns = [change: number, id: string, steps: string];

export function toLogRow(kind: RecordKind, [change, id, steps]: LogRowColumns): LogRow {
  return { change, kind, id, steps };
}
