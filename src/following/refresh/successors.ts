// Where a field's record has gone: merged into another, superseded by one, or left behind by a 990.
import { addIfNew, compareText, unique } from "../../collections.ts";
import type { CitingField } from "../../editing/fields/citing-fields.ts";
import type { AuthorityView } from "../../graph/authority-view.ts";
import { localNumber, qualify } from "../../graph/ids.ts";
import { idLinkKey, nameLinkKey } from "../../graph/link-keys.ts";
import { canLink, Linker } from "../../graph/linker.ts";
import { hasLiveRecord, isLive } from "../../graph/model.ts";
import { aliasKey, fromAlias, type LinkKey } from "../../graph/postings.ts";
import type { Heading } from "../../headings/heading.ts";
import { matchKeys } from "../../headings/match-key.ts";
import type { Reader } from "../../lookup/reader.ts";
import { levels } from "../../lookup/traverse.ts";
import { sharedWords } from "../../matching/likeness.ts";
import { LinkIndex } from "../../projection/link-index.ts";
import { type CitedRecord, type CitedRecords, recordedForms } from "./cited-records.ts";

const MOST_CANDIDATES = 10;

interface Destination {
  /** Null where the store lacks it. */
  readonly record: CitedRecord | null;
  /** Whether it is another entity, and not the same one under another number. */
  readonly isMoved: boolean;
  readonly asked: readonly LinkKey[];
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
  const asked: LinkKey[] = [];
  const replacementOf = async ({ id, source }: AuthorityView): Promise<string> => {
    const linker = new Linker(await new LinkIndex(reader).load([idLinkKey(id)]), source);
    const end = linker.follow(id);
    asked.push(...[...linker.asked.values()].map(({ linkKey }) => linkKey));
    return end;
  };
  for (let [record, date, isMoved] = [start, "", false]; addIfNew(seen, `${record.view.id}\t${date}`); ) {
    const { view, own, supersededBy: heir } = record;
    // A book that was moved and later moved back is listed in both records.
    const [move] = (own.data.moves ?? [])
      .filter((listed) => book !== null && listed.books.includes(book) && listed.date >= date)
      .sort((a, b) => compareText(b.date, a.date));
    let next = view.id;
    if (move) [next, date, isMoved] = [qualify(view.source, move.to), move.date, true];
    else if (!isLive(view.status)) next = await replacementOf(view);
    // A bare number may be another file's, and equal this record's by chance.
    else if (heir?.own && sharedWords(mention.heading, recordedForms(heir.own)) !== "none") next = heir.id;
    if (next === view.id) return { record, isMoved, asked };
    asked.push(idLinkKey(next));
    const found = await records.get(next);
    if (!found) return { record: null, isMoved, asked };
    record = found;
  }
  return { record: start, isMoved: false, asked };
}

/** LC marks a split as a deletion with several replacements. */
export function isSplit({ status, own }: AuthorityView): boolean {
  return status === "SPLIT" || (own?.replacements.length ?? 0) > 1;
}

/** The records that a cataloguer would choose among: its successors, those that list its number, then its namesakes. */
export async function candidatesFor(
  reader: Reader,
  { id, source, type, heading, own }: AuthorityView,
  written: Heading,
): Promise<{ candidates: AuthorityView[]; asked: LinkKey[] }> {
  const keys = unique([written, heading].flatMap(matchKeys));
  const numbers = [id, ...(own?.aliases ?? [])];
  const [successors, claims, names] = await Promise.all([
    levels(reader, [id], "replacement"),
    reader.postings(numbers.map(aliasKey)),
    reader.names(keys),
  ]);
  const heirs = claims.map(fromAlias).flatMap(({ record, cancelled }) => (cancelled ? record : []));
  const namesakes = names
    .filter((name) => name.source === source && canLink(name) && isLive(name.status))
    .filter((name) => name.type === type || name.type === written.type)
    .map(({ authority }) => authority)
    .sort(compareText);
  const ids = unique([...successors.flat(), ...heirs.sort(compareText), ...namesakes])
    .filter((other) => other !== id)
    .slice(0, MOST_CANDIDATES);
  const views = await reader.views(ids);
  return {
    candidates: views.filter(({ status }) => hasLiveRecord(status)),
    asked: [...[...numbers, ...successors.flat(), ...ids].map(idLinkKey), ...keys.map(nameLinkKey)],
  };
}
