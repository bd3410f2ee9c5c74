import { compareText, groupBy, isPresent } from "../collections.ts";
import { DIALECTS } from "../dialects/dialects.ts";
import type { DialectName } from "../dialects/model/codes.ts";
import { type Indexer, type IndexKeys, indexKeysOf } from "../graph/index-keys.ts";
import type { ProjectedName, RecordContent, StoredRecord } from "../graph/model.ts";
import { type ParsedRecord, parseRecord } from "../graph/parsed-record.ts";
import { type AuthorityInput, projectionInput } from "../graph/projection-input.ts";
import type { Collation } from "../headings/collations.ts";
import type { LoggedRecord } from "../history/steps.ts";
import type { MarcRecord } from "../marc/record.ts";
import type { LogEntry, LogHeader } from "../store/log.ts";
import { type Holding, nextState } from "../store/state.ts";
import type { Commit, EditMark, StoreReader, Transaction } from "../store/store.ts";
import { graphDelta } from "./graph-delta.ts";
import { type Logging, logEntryOf } from "./log-entry.ts";
import { checkProjected } from "./projected.ts";

export interface RecordChange {
  readonly before: StoredRecord | null;
  readonly after: RecordContent;
  /** `after.marc` unpacked, where the caller has it. */
  readonly marc?: MarcRecord;
  /** What `after` gives the graph, where another thread has worked that out. */
  readonly ahead?: WorkedAhead;
}

export interface WorkedAhead {
  readonly projectionInput: AuthorityInput;
  /** Those of the input's names, in their order. */
  readonly indexKeys: readonly IndexKeys[];
  readonly collation: Collation;
}

/** These records, before and after. Each record appears once. */
interface ChangeSet {
  readonly changes: readonly RecordChange[];
  /** To the feed these are no change. */
  readonly marks?: readonly EditMark[];
  readonly log: Logging;
}

type Counted = Pick<ParsedRecord, "record"> & Partial<Pick<ParsedRecord, "data">>;

export interface Prepared {
  readonly commit: Commit & { readonly log: LogEntry };
  readonly logged: readonly LoggedRecord[];
  readonly leastSize: number;
  readonly before: readonly ParsedRecord[];
  /** Without those that were worked out ahead. */
  readonly after: readonly ParsedRecord[];
}

/** The one path by which records reach a store: with their graph and their log entry, in one commit. */
export async function prepareChangeSet(store: StoreReader, { changes, marks, log }: ChangeSet): Promise<Prepared> {
  const state = nextState(checkProjected(await store.state()));
  const { revision, changedAt } = state;
  const pairs = changes.map(({ before, after }) => {
    const { kind, id, source, authoritySource, dialect, marc, creationUndone, edited, localEdits } = after;
    return {
      before,
      after: {
        kind,
        id,
        source,
        authoritySource,
        dialect,
        marc,
        creationUndone,
        edited,
        localEdits,
        version: (before?.version ?? 0) + 1,
        revision,
        changedAt,
      },
    };
  });
  const before = pairs.map((pair) => pair.before && parseRecord(pair.before)).filter(isPresent);
  const after: ParsedRecord[] = [];
  const inputs: AuthorityInput[] = [];
  const unparsed: Counted[] = [];
  const ready = new Map<ProjectedName, IndexKeys | undefined>();
  const records = pairs.map(({ before, after: record }, index) => {
    const { marc, ahead } = changes[index] as RecordChange;
    // Another process may have changed the alphabet since the keys were made.
    if (ahead?.collation === state.collation) {
      inputs.push(ahead.projectionInput);
      unparsed.push({ record });
      for (const [position, name] of ahead.projectionInput.names.entries()) ready.set(name, ahead.indexKeys[position]);
      return { record, isNew: !before, title: null };
    }
    const parsed = parseRecord(record, marc);
    if (parsed) after.push(parsed);
    return { record, isNew: !before, title: parsed?.kind === "BIBLIOGRAPHIC" ? parsed.data.title : null };
  });
  const keysOf: Indexer = (name) => ready.get(name) ?? indexKeysOf(name, state.collation);
  const { graph, leastSize } = await graphDelta(
    store,
    before.map(projectionInput),
    [...inputs, ...after.map(projectionInput)],
    keysOf,
  );
  const commit = {
    state: { ...state, holdings: countParsed(recount(state.holdings, pairs), before, [...after, ...unparsed]) },
    records,
    marks,
    graph,
    log: await logEntryOf(store, state, log, pairs),
  };
  return { commit, logged: pairs, leastSize, before, after };
}

/** Gives the entry of the log. */
export async function commitChangeSet(transaction: Transaction, changeSet: ChangeSet): Promise<LogHeader> {
  const { commit } = await prepareChangeSet(transaction, changeSet);
  await transaction.commit(commit);
  return commit.log.header;
}

function recount(holdings: readonly Holding[], pairs: readonly LoggedRecord[]): Holding[] {
  const keyOf = ({ kind, source }: Pick<Holding, "kind" | "source">): string => `${kind}\t${source ?? ""}`;
  const counts = new Map(holdings.map((holding) => [keyOf(holding), holding]));
  for (const [key, own] of groupBy(pairs, ({ after }) => keyOf(after))) {
    const { kind, source } = (own[0] as LoggedRecord).after;
    const records = own.reduce(
      (sum, { before, after }) =>
        sum + Number(!after.creationUndone) - Number(before !== null && !before.creationUndone),
      counts.get(key)?.records ?? 0,
    );
    counts.set(key, { ...counts.get(key), kind, source, records });
  }
  return [...counts.values()].filter(({ records }) => records > 0).sort((a, b) => compareText(keyOf(a), keyOf(b)));
}

/** Brings up to date the counts that a rebuild makes anew. */
export function countParsed(
  holdings: readonly Holding[],
  before: readonly Counted[],
  after: readonly Counted[],
): Holding[] {
  return holdings.map(({ kind, source, records, deleted: known = 0, dialects: had = {} }) => {
    const [gone = [], come = []] = [before, after].map((all) =>
      all.filter(({ record }) => record.kind === kind && record.source === source),
    );
    const change = (test: (one: Counted) => boolean): number => come.filter(test).length - gone.filter(test).length;
    const deleted = known + change(({ data }) => data !== undefined && "deleted" in data && data.deleted);
    const dialects = (Object.keys(DIALECTS) as DialectName[])
      .map((name) => [name, (had[name] ?? 0) + change(({ record }) => record.dialect === name)] as const)
      .filter(([, count]) => count > 0);
    return { kind, source, records, ...(deleted > 0 && { deleted }), dialects: Object.fromEntries(dialects) };
  });
}
