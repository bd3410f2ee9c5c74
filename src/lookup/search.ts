import { unique } from "../collections.ts";
import type { ParsedBibliographic } from "../graph/parsed-record.ts";
import { looseFormKey } from "../graph/postings.ts";
import { matchKey } from "../headings/match-key.ts";
import { citingRecords } from "./bibliographic.ts";
import type { Page, PageRequest } from "./page.ts";
import type { Reader } from "./reader.ts";
import { cleanName, type Resolution, resolve } from "./resolve/resolve.ts";
import { levels } from "./traverse.ts";

export type Expansion = "EARLIER_NAMES" | "LATER_NAMES" | "SUBORDINATES";

interface SearchResult {
  readonly resolution: Resolution;
  readonly records: Page<ParsedBibliographic>;
}

/** The records of the entity that a name means, under whichever name they carry it. */
export async function search(
  reader: Reader,
  name: string,
  include: readonly Expansion[],
  page: PageRequest,
): Promise<SearchResult> {
  const resolution = await resolve(reader, name);
  const [authorities, loose] = await Promise.all([
    widen(reader, resolution.meant, include),
    // A heading that fits several records names none, but it and its variants must still find their record.
    reader.postings([looseFormKey(matchKey(cleanName(name)))]),
  ]);
  return {
    resolution,
    records: await citingRecords(
      reader,
      authorities,
      page,
      loose.map(({ value }) => value),
    ),
  };
}

/** Subordinates are those of every name that is included. */
export async function widen(reader: Reader, ids: readonly string[], include: readonly Expansion[]): Promise<string[]> {
  const [earlier, later] = await Promise.all([
    include.includes("EARLIER_NAMES") ? levels(reader, ids, "earlier") : [],
    include.includes("LATER_NAMES") ? levels(reader, ids, "later") : [],
  ]);
  const names = unique([...ids, ...earlier.flat(), ...later.flat()]);
  return include.includes("SUBORDINATES") ? [...names, ...(await levels(reader, names, "down")).flat()] : names;
}
