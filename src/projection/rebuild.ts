import { isPresent } from "../collections.ts";
import { indexKeysOf } from "../graph/index-keys.ts";
import { PROJECTION_VERSION, RECORD_KINDS } from "../graph/model.ts";
import { parseRecord } from "../graph/parsed-record.ts";
import { projectionInput } from "../graph/projection-input.ts";
import { NO_CHANGE } from "../graph/rows.ts";
import type { Collation } from "../headings/collations.ts";
import type { Progress } from "../io/progress.ts";
import { SIZES } from "../sizes.ts";
import { commitState } from "../store/commit-state.ts";
import { nextState, recordCount, type StoreState } from "../store/state.ts";
import type { Store, Transaction } from "../store/store.ts";
import { countParsed } from "./change-set.ts";
import { graphDelta, nextSize } from "./graph-delta.ts";
import { checkNotRestoring, checkProjected, needsRebuild } from "./projected.ts";

/** Marks the whole graph to be built again, in another collation if one is given. */
export async function beginRebuild(store: Store, collation?: Collation): Promise<void> {
  await store.write(async (transaction) => {
    const state = checkNotRestoring(await transaction.state());
    if (state.projection > PROJECTION_VERSION) checkProjected(state);
    const next = {
      ...nextState(state),
      collation: collation ?? state.collation,
      rebuild: { step: "CLEAR", after: "" },
    } as const;
    await commitState(transaction, next);
  });
}

/**
 * Projects every stored record again. Each step is one transaction that also notes how far the work has come,
 * so a rebuild that is cut off goes on from there, and two processes share one.
 */
export async function finishRebuild(store: Store, onProgress?: Progress): Promise<void> {
  for (let size = SIZES.batch; ; ) {
    const leastSize = await store.write((transaction) => step(transaction, size));
    if (leastSize === null) return;
    size = Math.max(SIZES.batch, leastSize);
    const state = await store.state();
    if (state.rebuild?.done) await onProgress?.(state.rebuild.done, recordCount(state));
  }
}

/** Projects up to `size` records, and gives the least size of the next step. Null when there is nothing left to do. */
async function step(transaction: Transaction, size: number): Promise<number | null> {
  const state = checkNotRestoring(await transaction.state());
  if (!needsRebuild(state) || state.projection > PROJECTION_VERSION) return null;
  const advance = (rebuild: StoreState["rebuild"], graph = NO_CHANGE, holdings = state.holdings): Promise<void> =>
    transaction.commit({
      state: { ...nextState(state), projection: PROJECTION_VERSION, rebuild, holdings },
      records: [],
      graph,
      log: null,
    });

  const kind = RECORD_KINDS.find((own) => own === state.rebuild?.step);
  if (state.projection < PROJECTION_VERSION || !state.rebuild || !kind) {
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
    return 0;
  }
  const { after, done = 0 } = state.rebuild;
  const records = await transaction.recordsAfter(kind, after, size);
  const last = records.at(-1);
  if (!last) {
    await advance(kind === "AUTHORITY" ? { step: "BIBLIOGRAPHIC", after: "", done } : null);
    return 0;
  }
  const parsed = records.map((record) => parseRecord(record)).filter(isPresent);
  const { graph, leastSize } = await graphDelta(transaction, [], parsed.map(projectionInput), (name) =>
    indexKeysOf(name, state.collation),
  );
  await advance(
    { step: kind, after: last.id, done: done + records.length },
    graph,
    countParsed(state.holdings, [], parsed),
  );
  return nextSize(transaction, leastSize);
}
