// The change feed: every record once, at the time of the commit that last wrote it.

import { setImmediate as pause } from "node:timers/promises";
import { compareText } from "../collections.ts";
import type { RecordKind } from "../dialects/model/codes.ts";
import { RECORD_KINDS, type StoredRecord } from "../graph/model.ts";
import { isInUse, parseRecord } from "../graph/parsed-record.ts";
import { excerpt } from "../marc/problem.ts";
import { UserError } from "../messages/errors.ts";
import { say } from "../messages/message.ts";
import type { Store, StoreReader } from "../store/store.ts";
import { checkPageSize, fromCursor, type Page, type PageRequest, pageInfo } from "./page.ts";

interface FeedRequest extends PageRequest {
  readonly kind?: RecordKind | null;
  /** The earliest time, in ISO 8601. */
  readonly since?: string | null;
}

interface FeedReading {
  readonly kind: RecordKind;
  readonly since?: string;
  /** Of the records of just that time, only those after this one. */
  readonly afterId?: string;
  readonly editedOnly?: boolean;
  readonly limit?: number;
}

/** Just after this record. With no kind, just before all records of this time. */
type Position = readonly [changedAt: string, kind: string, id: string];

const FEED_PAGE = 1_000;

const ISO_8601 = /^(\d{4}-\d\d-\d\d)(?:T\d\d:\d\d(?::\d\d(?:\.\d+)?)?(Z|[+-]\d\d:\d\d)?)?$/;

/** In order of time, kind and id. The end cursor is set on an empty page too, to ask again from later. */
export async function changedRecords(
  store: Store,
  request: FeedRequest,
): Promise<Omit<Page<StoredRecord>, "totalCount">> {
  const size = checkPageSize(request.first);
  // A cursor must not pass a record that is yet to show.
  const { identity, changedAt: latest } = await store.settledState();
  const start = startOf(request, identity);
  const [changedAt, lastKind, lastId] = start;
  const lists = await Promise.all(
    RECORD_KINDS.filter((kind) => kind === (request.kind ?? kind)).map((kind) => {
      const from = kind < lastKind ? justAfter(changedAt) : changedAt;
      return store.recordsChangedAfter({ kind, changedAt: from, id: kind === lastKind ? lastId : "", limit: size + 1 });
    }),
  );
  const found = lists
    .flat()
    .filter((record) => record.changedAt <= latest)
    .sort((a, b) => compareText(a.changedAt, b.changedAt));
  const nodes = found.slice(0, size);
  const positions = nodes.length > 0 ? nodes.map((record) => [record.changedAt, record.kind, record.id]) : [start];
  const cursors = positions.map((position) => [identity, ...position].join("\t"));
  return { nodes, pageInfo: pageInfo(cursors, Boolean(request.after), found.length > size) };
}

/** For a reader inside the program: the records of a kind from a time on, in order of time and id. */
export async function* feedPages(
  store: StoreReader,
  { kind, since = "", afterId = "", editedOnly, limit = FEED_PAGE }: FeedReading,
): AsyncGenerator<StoredRecord[]> {
  for (let after = { changedAt: since, id: afterId }; ; await pause()) {
    const page = await store.recordsChangedAfter({ kind, ...after, editedOnly, limit });
    const last = page.at(-1);
    if (last) yield page;
    if (!last || page.length < limit) return;
    after = { changedAt: last.changedAt, id: last.id };
  }
}

/** The earliest time that a later commit can have. */
export function justAfter(changedAt: string): string {
  return new Date(Date.parse(changedAt) + 1).toISOString();
}

function startOf({ after, since }: FeedRequest, identity: string): Position {
  const earliest = since ? parseTime(since) : new Date(0).toISOString();
  if (!after) return [earliest, "", ""];
  const [owner, changedAt = "", kind = "", id] = fromCursor(after).split("\t");
  if (id === undefined || Number.isNaN(Date.parse(changedAt)))
    throw new UserError("INVALID_INPUT", say("not-a-cursor"));
  if (owner !== identity) throw new UserError("INVALID_INPUT", say("cursor-of-other-store"));
  return changedAt < earliest ? [earliest, "", ""] : [changedAt, kind, id];
}

/** Without a zone it is UTC, as every time in the store is. */
export function parseTime(text: string): string {
  const [, day, zone] = ISO_8601.exec(text) ?? [];
  const time = new Date(zone || text === day ? text : `${text}Z`);
  // Date takes the 30th of February for a day in March.
  if (day && new Date(day).toJSON()?.startsWith(day) && /^\d/.test(time.toJSON() ?? "")) return time.toISOString();
  throw new UserError("INVALID_INPUT", say("not-a-time", { text: excerpt(text) }));
}

/** Marked as deleted, merged away or split, or its creation was undone. */
export function isDeleted(record: StoredRecord): boolean {
  const parsed = parseRecord(record);
  return parsed ? !isInUse(parsed) : record.creationUndone;
}
