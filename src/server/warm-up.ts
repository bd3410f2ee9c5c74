import { toFilter } from "../graph/filter.ts";
import { EDGE_TYPES } from "../graph/model.ts";
import type { StoreReader } from "../store/store.ts";

/**
 * Neo4j takes tenths of a second to plan a query that it has not met, and a page needs many. So the common reads are
 * made once before the first user comes. A fault is left for a request to report.
 */
export async function warmUp(store: StoreReader): Promise<void> {
  const [key, limit, filter] = ["a", 1, toFilter()];
  const range = { prefix: `${key}\t`, limit };
  await Promise.allSettled([
    store.gather({ names: [key], owners: true, postings: [], entities: [], authorityRecords: [] }),
    store.records("BIBLIOGRAPHIC", [key]),
    store.termCounts([key], limit),
    store.namesWithWords([{ clauses: [[key]], limit }], filter),
    ...[false, true].map((backward) => store.namesInOrder({ key, backward, limit }, filter)),
    ...EDGE_TYPES.flatMap((type) => [store.edges(type, "from", [key]), store.edges(type, "to", [key])]),
    store.citing([{ authorities: [], records: [], after: "", limit }]),
    ...[null, { kind: "AUTHORITY", id: key } as const].map((record) => store.changes({ record, before: 0, limit })),
    store.ledgerEntries([key]),
    store.ledgerRange(range),
    store.findingRange(range),
  ]);
}
