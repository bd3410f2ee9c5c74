import { compareText, isPresent } from "../collections.ts";
import { UserError } from "../errors.ts";
import { describe } from "../graph/describe.ts";
import { PROJECTION_VERSION, type StoredRecord } from "../graph/model.ts";
import type { MarcRecord } from "../marc/record.ts";
import type { Holding, LogEntry, Transaction } from "../store/store.ts";
import { graphDelta } from "./graph-delta.ts";

export interface RecordChange {
  readonly before: StoredRecord | null;
  readonly after: StoredRecord;
  /** `after.marc` unpacked, where the caller has it. */
  readonly marc?: MarcRecord;
}

/** These records, before and after. Each record appears once. */
export interface ChangeSet {
  readonly changes: readonly RecordChange[];
  readonly log: Omit<LogEntry, "at"> | null;
}

/** The one path by which records reach a store: with their graph and their log entry, in one commit. */
export async function commitChangeSet(transaction: Transaction, { changes, log }: ChangeSet): Promise<void> {
  if (changes.length === 0) return;
  const state = await transaction.state();
  if (state.projection !== PROJECTION_VERSION || state.rebuild) {
    throw new UserError(
      "STORE_UNAVAILABLE",
      "Another process has begun to rebuild the store's graph. Try again when it is done.",
    );
  }
  const before = changes.map((change) => change.before && describe(change.before)).filter(isPresent);
  const after = changes.map((change) => describe(change.after, change.marc));
  await transaction.commit({
    state: { ...state, revision: state.revision + 1, holdings: withNewRecords(state.holdings, changes) },
    records: changes.map((change, index) => {
      const described = after[index];
      return { ...change.after, title: described?.kind === "BIBLIOGRAPHIC" ? described.data.title : null };
    }),
    graph: await graphDelta(transaction, before, after.filter(isPresent), state.collation),
    log: log && { ...log, at: new Date().toISOString() },
  });
}

function withNewRecords(holdings: readonly Holding[], changes: readonly RecordChange[]): Holding[] {
  const keyOf = ({ kind, source }: Pick<Holding, "kind" | "source">): string => `${kind}\t${source ?? ""}`;
  const counts = new Map(holdings.map((holding) => [keyOf(holding), holding]));
  for (const { before, after } of changes) {
    const records = (counts.get(keyOf(after))?.records ?? 0) + (before ? 0 : 1);
    counts.set(keyOf(after), { kind: after.kind, source: after.source, records });
  }
  return [...counts.values()].sort((a, b) => compareText(keyOf(a), keyOf(b)));
}
