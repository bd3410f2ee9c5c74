// A list is a stretch of the change feed. A record that changes while it is read moves to its end, and comes again.
import { compareText, groupBy } from "../../collections.ts";
import type { StoredRecord } from "../../graph/model.ts";
import { feedPages } from "../../lookup/feed.ts";
import { fromCursor, toCursor } from "../../lookup/page.ts";
import { Reader } from "../../lookup/reader.ts";
import { levels } from "../../lookup/traverse.ts";
import type { StoreState } from "../../store/state.ts";
import type { Store } from "../../store/store.ts";
import { OaiError } from "./errors.ts";
import { FORMATS, type Format } from "./formats.ts";
import { type Item, itemsOf } from "./items.ts";
import { isWithin, sourceSet } from "./sets.ts";

export const PAGE_SIZE = 500;

/** What is left of a list. A resumption token holds all of it, so the server keeps nothing. */
export interface List {
  readonly format: Format;
  readonly set: string | null;
  readonly from: string;
  /** Of the records of just that time, only those after this one. */
  readonly afterId: string;
  readonly until: string | null;
}

export interface ListPage {
  readonly items: readonly Item[];
  readonly rest: List | null;
}

const TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/;

export function toToken({ identity }: StoreState, { format, set, from, afterId, until }: List): string {
  return toCursor([identity, format.prefix, set, until, from, afterId, ""].join("\t"));
}

export function fromToken({ identity }: StoreState, token: string): List {
  let text = "";
  try {
    text = fromCursor(token);
  } catch {
    // It fails the tests below.
  }
  // The last field is empty, and a token that was cut short lacks it.
  const [owner, prefix, set, until, from = "", afterId = "", end] = text.split("\t");
  const format = FORMATS.find((known) => known.prefix === prefix);
  if (owner !== identity || !format || end !== "" || !TIME.test(from) || !TIME.test(until || from))
    throw new OaiError("badResumptionToken");
  return { format, set: set || null, from, afterId, until: until || null };
}

/** It reads on until it has an item beyond the page, since a list may not end in an empty one. */
export async function pageOfList(store: Store, state: StoreState, list: List, signal: AbortSignal): Promise<ListPage> {
  // The token must not pass a record that is yet to show.
  const last = list.until !== null && list.until < state.changedAt ? list.until : state.changedAt;
  const { from: since, afterId } = list;
  const items: Item[] = [];
  for await (const records of feedPages(store, { kind: "AUTHORITY", since, afterId, limit: PAGE_SIZE + 1 })) {
    const due = records.filter(({ changedAt }) => changedAt <= last);
    for (const group of await itemsAt(new Reader(store), due, list)) {
      const place = items.at(-1)?.place;
      if (place && items.length >= PAGE_SIZE)
        return { items, rest: { ...list, from: place.changedAt, afterId: place.id } };
      for (const item of group) items.push(item);
    }
    if (due.length < records.length || signal.aborted) break;
  }
  return { items, rest: null };
}

/** The items that stand at each of these places in the feed, in its order. */
async function itemsAt(reader: Reader, page: readonly StoredRecord[], { format, set }: List): Promise<Item[][]> {
  // Telling the source takes no reading of the record. A merge never crosses sources.
  const records = set?.startsWith("source:") ? page.filter(({ source }) => sourceSet(source) === set) : page;
  const ids = records.map(({ id }) => id);
  const merged = format.dialect ? await reader.authorityRecords((await levels(reader, ids, "replaced")).flat()) : [];
  const items = await itemsOf(reader, [...records, ...merged.sort((a, b) => compareText(a.id, b.id))], format);
  const wanted = items.filter(({ sets }) => set === null || sets.some((spec) => isWithin(spec, set)));
  const keyOf = ({ changedAt, id }: StoredRecord): string => changedAt + id;
  const byPlace = groupBy(wanted, ({ place }) => keyOf(place));
  return records.map((record) => byPlace.get(keyOf(record)) ?? []).filter(({ length }) => length > 0);
}
