// Stored authority records in the dialect that is asked for. The store stays as it is.

import { type Converted, convert, isOfName } from "../dialects/convert/convert.ts";
import type { Reference } from "../dialects/convert/names.ts";
import type { DialectName } from "../dialects/model/codes.ts";
import type { AuthorityData, Mention } from "../dialects/model/model.ts";
import { localNumber } from "../graph/ids.ts";
import type { Linker } from "../graph/linker.ts";
import { emptyHeading } from "../headings/heading.ts";
import type { LoggedVersion } from "../history/steps.ts";
import { linkerFor } from "../projection/link-index.ts";
import type { StoreReader } from "../store/store.ts";
import type { Unpacked } from "./unpacked.ts";

/** For records of one source. Null for one that is in another dialect and is no name's, such as a topic's or a title's. */
export async function inDialect(
  store: Pick<StoreReader, "names" | "postings" | "entities">,
  records: readonly Unpacked<LoggedVersion>[],
  dialect: DialectName,
): Promise<(Converted | null)[]> {
  const read = records.map((one) => {
    const data = one.stored.dialect === dialect ? null : one.data;
    return { stored: one.stored, record: one.marc, data: data && isOfName(data) ? data : null };
  });
  const mentions = read.flatMap(({ data }) => (data ? [...data.seeAlso, ...successorsIn(data)] : []));
  const linker = await linkerFor(store, mentions, records[0]?.stored.source ?? null);
  return read.map(({ stored, record, data }) => {
    if (!data) return stored.dialect === dialect ? { record, lost: [] } : null;
    const references = data.seeAlso.map((mention): Reference => {
      const { id } = linker.link(mention);
      // A jurisdiction's name alone leads to its place only in MARC 21.
      const number =
        numberCited(linker, mention, stored) ?? (mention.orPlace && id ? localNumber(id, stored.source) : undefined);
      return { relation: linker.relationOf(mention, id), number };
    });
    const successors = successorsIn(data).flatMap((mention) => numberCited(linker, mention, stored) ?? []);
    const [number, changed] = [localNumber(stored.id, stored.source), new Date(stored.changedAt ?? Date.now())];
    return convert(
      { dialect: stored.dialect, record, data, id: stored.id, number, changed, references, successors },
      dialect,
    );
  });
}

function successorsIn({ replacements, type }: AuthorityData): Mention[] {
  return replacements.flatMap(({ numbers }) => (numbers.length > 0 ? { numbers, heading: emptyHeading(type) } : []));
}

/** A field may cite a record by a number that only its own dialect knows it by, as BnF's eight digits are. */
function numberCited(linker: Linker, mention: Mention, { source }: LoggedVersion): string | undefined {
  const { cited } = linker.link(mention);
  return cited === null ? mention.numbers[0] : localNumber(cited, source);
}
