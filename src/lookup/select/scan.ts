// The alphabetical index of the records in use, for a client that pages it by the text of an entry and has no cursor.
import { groupBy, uniqueBy } from "../../collections.ts";
import { type Filter, toFilter } from "../../graph/filter.ts";
import { filingPlace, pastFilingPlace } from "../../graph/index-keys.ts";
import { matchKey } from "../../headings/match-key.ts";
import { keyOfText, readLines } from "../browse.ts";
import type { IndexLine } from "../index-entries.ts";
import type { Reader } from "../reader.ts";
import { IN_USE, type NameCriterion } from "./criterion.ts";

/** The lines that file alike, as `ACME` and `Acme` do. A text could not tell them apart. */
export interface ScanEntry {
  readonly text: string;
  readonly authorized: boolean;
  readonly entities: IndexLine["entities"];
}

/** A few lines more than entries are read, since some file alike. */
const SPARE_LINES = 3;

/** `position` is where the entry for `text` comes, from 1. With 0, the list begins after it. */
export async function scan(
  reader: Reader,
  text: string,
  scope: NameCriterion["scope"],
  { position, size }: { readonly position: number; readonly size: number },
): Promise<ScanEntry[]> {
  const filter = toFilter({ ...scope, statuses: IN_USE });
  const [key, names] = await Promise.all([keyOfText(reader, text), reader.names([matchKey(text)])]);
  // The text alone does not say that a name has words which do not file.
  const places = names
    .filter((name) => name.text === text)
    .map(filingPlace)
    .sort();
  const place = places.find((one) => one.startsWith(`${key} `)) ?? places[0];
  if (position === 0) {
    if (place !== undefined) return entriesFrom(reader, pastFilingPlace(place), false, size, filter);
    const entries = await entriesFrom(reader, key, false, size + 1, filter);
    const skipped = Number(matchKey(entries[0]?.text ?? "") === matchKey(text));
    return entries.slice(skipped, skipped + size);
  }
  const before = await entriesFrom(reader, place ?? key, true, position - 1, filter);
  return [...before.reverse(), ...(await entriesFrom(reader, place ?? key, false, size - before.length, filter))];
}

async function entriesFrom(
  reader: Reader,
  key: string,
  backward: boolean,
  wanted: number,
  filter: Filter,
): Promise<ScanEntry[]> {
  for (let limit = wanted + SPARE_LINES; wanted > 0; limit *= 2) {
    const lines = await readLines(reader, key, backward, limit, filter);
    const groups = [...groupBy(lines, filingPlace).values()];
    if (groups.length > wanted || lines.length < limit)
      return groups.slice(0, wanted).map((group) => toEntry(backward ? group.reverse() : group));
  }
  return [];
}

function toEntry(lines: readonly IndexLine[]): ScanEntry {
  const { name, authorized } = lines[0] as IndexLine;
  return {
    text: name.text,
    authorized,
    entities: uniqueBy(
      lines.flatMap(({ entities }) => entities),
      ({ id }) => id,
    ),
  };
}
