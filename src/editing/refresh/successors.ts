// Where a field's record has gone: merged into another, superseded by one, or left behind by a 990.
import { compareText, unique } from "../../collections.ts";
import { type AuthorityView, formsOf } from "../../graph/authority-view.ts";
import { localNumber, qualify } from "../../graph/ids.ts";
import { idLinkKey, nameLinkKey } from "../../graph/link-keys.ts";
import { Linker } from "../../graph/linker.ts";
import { hasLiveRecord, isLive } from "../../graph/model.ts";
import type { LinkKey } from "../../graph/postings.ts";
import type { Heading } from "../../headings/heading.ts";
import { matchKeys } from "../../headings/match-key.ts";
import type { Reader } from "../../lookup/reader.ts";
import { levels } from "../../lookup/traverse.ts";
import { LinkIndex } from "../../projection/link-index.ts";
import type { CitingField } from "../citing-fields.ts";
import type { CitedRecord, CitedRecords } from "./cited-records.ts";
import { sharedWords } from "./likeness.ts";

const MOST_CANDIDATES = 10;

interface Destination {
  readonly id: string;
  /** Null where the store lacks it. */
  readonly record: CitedRecord | null;
  /** Whether it is another entity, and not the same one under another number. */
  readonly isMoved: boolean;
  /** The records on the way. */
  readonly passed: readonly string[];
}

/** Where there is no end to the way, the field stays where it is. */
export async function destinationOf(
  reader: Reader,
  records: CitedRecords,
  { record: holder, mention, use }: CitingField,
  start: CitedRecord,
): Promise<Destination> {
  const book = use === "accessPoint" ? localNumber(holder.id, holder.source) : null;
  const seen = new Set<string>();
  const passed: string[] = [];
  let [id, record, date, isMoved]: [string, CitedRecord | null, string, boolean] = [start.view.id, start, "", false];
  for (; record; record = await records.get(id)) {
    if (seen.size === seen.add(`${id}\t${date}`).size)
      return { id: start.view.id, record: start, isMoved: false, passed };
    passed.push(id);
    const { view, own, supersededBy } = record;
    // A book that was moved and later moved back is listed in both records.
    const [move] = (own.data.moves ?? [])
      .filter((listed) => book !== null && listed.books.includes(book) && listed.date >= date)
      .sort((a, b) => compareText(b.date, a.date));
    let next = id;
    if (move) [next, date, isMoved] = [qualify(view.source, move.to), move.date, true];
    else if (!isLive(view.status))
      next = new Linker(await new LinkIndex(reader).load([idLinkKey(id)]), view.source).follow(id);
    // A bare number may be another file's, and equal this record's by chance.
    else if (supersededBy && sharedWords(mention.heading, formsOf(supersededBy)) !== "none") next = supersededBy.id;
    if (next === id) break;
    id = next;
  }
  return { id, record, isMoved, passed };
}

/** The records that a cataloguer would choose among: those named as successors, then those with one of the names. */
export async function candidatesFor(
  reader: Reader,
  { id, source, type, heading }: AuthorityView,
  written: Heading,
): Promise<{ candidates: AuthorityView[]; asked: LinkKey[] }> {
  const keys = unique([written, heading].flatMap(matchKeys));
  const [successors, names] = await Promise.all([levels(reader, [id], "replacement"), reader.names(keys)]);
  const namesakes = names
    .filter((name) => name.source === source && name.role !== "CITED_VARIANT" && hasLiveRecord(name.status))
    .filter((name) => name.type === type || name.type === written.type)
    .map(({ authority }) => authority)
    .sort(compareText);
  const ids = unique([...successors.flat(), ...namesakes])
    .filter((other) => other !== id)
    .slice(0, MOST_CANDIDATES);
  const views = await reader.views(ids);
  return {
    candidates: views.filter(({ status }) => hasLiveRecord(status)),
    asked: [...[id, ...ids].map(idLinkKey), ...keys.map(nameLinkKey)],
  };
}
