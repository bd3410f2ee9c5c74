import { isPresent } from "../collections.ts";
import { indexKeysOf } from "../graph/index-keys.ts";
import { PROJECTION_VERSION } from "../graph/model.ts";
import { parseRecord } from "../graph/parsed-record.ts";
import { projectionInput } from "../graph/projection-input.ts";
import { NO_CHANGE } from "../graph/rows.ts";
import type { Collation } from "../headings/collations.ts";
import type { Store, StoreState, Transaction } from "../store/store.ts";
import { countDeleted } from "./change-set.ts";
import { graphDelta } from "./graph-delta.ts";

const RECORDS_AT_ONCE = 2_000;
const NOTHING = { records: 0, leastSize: 0 };

export function needsRebuild(state: StoreState): boolean {
  return state.projection < PROJECTION_VERSION || state.rebuild !== null;
}

/** Rebuilds the whole graph, and files it in another collation if one is given. */
export async function reindex(
  store: Store,
  collation?: Collation,
  onProgress: (records: number) => void = () => {},
): Promise<void> {
  await store.write(async (transaction) => {
    const state = await transaction.state();
    const rebuild = { step: "CLEAR", after: "" } as const;
    const next = { ...state, revision: state.revision + 1, collation: collation ?? state.collation, rebuild };
    await transaction.commit({ state: next, records: [], graph: NO_CHANGE, log: null });
  });
  await finishRebuild(store, onProgress);
}

/**
 * Projects every stored record again. Each step is one transaction that also notes how far the work has come,
 * so a rebuild that is cut off goes on from there, and two processes share one.
 */
export async function finishRebuild(store: Store, onProgress: (records: number) => void): Promise<void> {
  for (let total = 0, size = RECORDS_AT_ONCE; ; ) {
    const done = await store.write((transaction) => step(transaction, size));
    if (done === null) return;
    total += done.records;
    size = Math.max(RECORDS_AT_ONCE, done.leastSize);
    if (done.records > 0) onProgress(total);
  }
}

/** Projects up to `size` records. Null when there is nothing left to do. */
async function step(transaction: Transaction, size: number): Promise<{ records: number; leastSize: number } | null> {
  const state = await transaction.state();
  if (!needsRebuild(state)) return null;
  const advance = (rebuild: StoreState["rebuild"], graph = NO_CHANGE, holdings = state.holdings): Promise<void> =>
    transaction.commit({
      state: { ...state, revision: state.revision + 1, projection: PROJECTION_VERSION, rebuild, holdings },
      records: [],
      graph,
      log: null,
    });

  if (state.projection < PROJECTION_VERSION || !state.rebuild || state.rebuild.step === "CLEAR") {
    // A new store has nothing to clear.
    if (state.holdings.length === 0) await advance(null);
    else {
      const uncounted = state.holdings.map(({ kind, source, records }) => ({ kind, source, records }));
      await advance(
        { step: (await transaction.clearGraph()) ? "AUTHORITY" : "CLEAR", after: "" },
        NO_CHANGE,
        uncounted,
      );
    }
    return NOTHING;
  }
  const { step: kind, after } = state.rebuild;
  const records = await transaction.recordsAfter(kind, after, size);
  const last = records.at(-1);
  if (!last) {
    await advance(kind === "AUTHORITY" ? { step: "BIBLIOGRAPHIC", after: "" } : null);
    return NOTHING;
  }
  const parsed = records.map((record) => parseRecord(record)).filter(isPresent);
  const { graph, leastSize } = await graphDelta(transaction, [], parsed.map(projectionInput), (name) =>
    indexKeysOf(name, state.collation),
  );
  await advance({ step: kind, after: last.id }, graph, countDeleted(state.holdings, [], parsed));
  return { records: records.length, leastSize };
}
