import type { RecordKind } from "../dialects/model/codes.ts";
import type { Filter } from "../graph/filter.ts";
import type {
  Edge,
  EdgeType,
  Entity,
  GraphDelta,
  GraphRows,
  IndexedName,
  Name,
  Posting,
  StoredRecord,
  Table,
} from "../graph/model.ts";
import { initialsTerm } from "../headings/words.ts";
import { UserError } from "../messages/errors.ts";
import { say } from "../messages/message.ts";
import type { FindingReader, FindingWriter } from "./finding-rows.ts";
import type { LedgerReader, LedgerWriter } from "./ledger.ts";
import type { LogEntry, LogHeader, LogQuery, LogRow, LogRowQuery } from "./log.ts";
import type { StoreState } from "./state.ts";

export interface WrittenRecord {
  readonly record: StoredRecord;
  /** Whether the store has no row with its id. */
  readonly isNew: boolean;
  /** It captions a bibliographic record for those who look into the database itself. */
  readonly title: string | null;
}

/** Says whether a record is an edited one. Nothing else of it changes, not even its time. */
export type EditMark = Pick<StoredRecord, "kind" | "id" | "edited" | "localEdits">;

export interface Commit {
  readonly state: StoreState;
  readonly records: readonly WrittenRecord[];
  readonly marks?: readonly EditMark[];
  readonly graph: GraphDelta;
  readonly log: LogEntry | null;
}

/** Asks for the records of one kind that come after this time and id, in order of time and then of id. */
export interface FeedQuery {
  readonly kind: RecordKind;
  readonly changedAt: string;
  readonly id: string;
  readonly editedOnly?: boolean;
  readonly limit: number;
}

/** A job is no part of the records or the graph, and a store does not look into it. */
export interface JobRow {
  readonly id: string;
  readonly active: boolean;
  readonly json: string;
}

/** Asks for the jobs with this id or a lower one, the highest first. */
export interface JobQuery {
  readonly upTo: string;
  readonly activeOnly: boolean;
  readonly limit: number;
}

/** Asks for the ids of the bibliographic records that name any of `authorities`, in order of id. */
export interface CitingQuery {
  readonly authorities: readonly string[];
  /** Ids to list with them. */
  readonly records: readonly string[];
  readonly after: string;
  readonly limit: number;
}

export interface CitingPage {
  readonly ids: readonly string[];
  readonly total: number;
}

/**
 * Asks for the names that have a term of every clause, those with the fewest terms first. A term is letters and
 * digits only, and stands for all that begin with it where it ends in `*`.
 */
export interface WordQuery {
  readonly clauses: readonly (readonly string[])[];
  readonly limit: number;
}

/** Names with more terms count as having this many. */
export const MOST_TERMS = 30;

/** Initials are no word of the name. */
export function sizeOf(terms: string): number {
  const end = terms.indexOf(` ${initialsTerm("")}`);
  let size = 1;
  for (let at = terms.indexOf(" "); at >= 0 && at !== end; at = terms.indexOf(" ", at + 1)) size++;
  return Math.min(size, MOST_TERMS);
}

/** Asks for the names that file strictly after a sort key, or strictly before it and then the nearest first. */
export interface IndexQuery {
  readonly key: string;
  readonly backward: boolean;
  readonly limit: number;
}

export type FiledName = Name & { readonly sortKey: string };

/** With the heading of its entity. */
export type ListedName = FiledName & { readonly heading: string };

export interface NamesInOrder {
  readonly state: StoreState;
  readonly names: ListedName[];
}

/** Several reads at once, which the state comes with. Each list is what the read of that name takes. */
export interface Wanted {
  readonly names: readonly string[];
  /** Whether to add the entities and records of the names that are found. */
  readonly owners: boolean;
  readonly postings: readonly string[];
  readonly entities: readonly string[];
  readonly authorityRecords: readonly string[];
}

export interface Gathered {
  readonly state: StoreState;
  readonly names: FiledName[];
  readonly postings: Posting[];
  readonly entities: Entity[];
  readonly authorityRecords: StoredRecord[];
}

/** How many access points name entities of one type and status. Both are null for those that name none. */
export interface AccessPointCount {
  readonly type: Entity["type"] | null;
  readonly status: Entity["status"] | null;
  readonly count: number;
}

/** Reads take distinct ids or keys and return rows in no set order, unless they say otherwise. */
export interface StoreReader extends LedgerReader, FindingReader {
  state(): Promise<StoreState>;
  records(kind: RecordKind, ids: readonly string[]): Promise<StoredRecord[]>;
  /** In order of id, by code point. */
  recordsAfter(kind: RecordKind, after: string, limit: number): Promise<StoredRecord[]>;
  recordsChangedAfter(query: FeedQuery): Promise<StoredRecord[]>;
  entities(ids: readonly string[]): Promise<Entity[]>;
  /** Names whose key or short key is among `keys`, each once. */
  names(keys: readonly string[]): Promise<FiledName[]>;
  /** For each term, how many names have it, counting no further than `most`. */
  termCounts(terms: readonly string[], most: number): Promise<number[]>;
  /** Each name once. Here and below the filter applies before the limit. */
  namesWithWords(queries: readonly WordQuery[], filter: Filter): Promise<IndexedName[]>;
  /** With the state, in one round trip. */
  namesInOrder(query: IndexQuery, filter: Filter): Promise<NamesInOrder>;
  postings(keys: readonly string[]): Promise<Posting[]>;
  /** In one round trip. */
  gather(wanted: Wanted): Promise<Gathered>;
  edges(type: EdgeType, end: "from" | "to", ids: readonly string[]): Promise<Edge[]>;
  /** Those of the entities that an access point names. */
  cited(ids: readonly string[]): Promise<string[]>;
  accessPointCounts(): Promise<AccessPointCount[]>;
  /** One page for each query, in their order. */
  citing(queries: readonly CitingQuery[]): Promise<CitingPage[]>;
  changes(query: LogQuery): Promise<LogHeader[]>;
  logRowsAfter(query: LogRowQuery): Promise<LogRow[]>;
  /** What one change did to these records, or what every change did. */
  logRows(kind: RecordKind, ids: readonly string[], change?: number): Promise<LogRow[]>;
}

export interface GraphReader extends StoreReader {
  scan<T extends Table>(table: T): AsyncIterable<GraphRows[T]>;
}

export interface Transaction extends StoreReader, LedgerWriter, FindingWriter {
  /** The most records to which the change sets of a series may grow, for one to fit in memory. */
  readonly mostRecords: number;
  commit(commit: Commit): Promise<void>;
  /** Removes some or all of the graph, and no record. True once nothing of it is left. */
  clearGraph(): Promise<boolean>;
}

export interface Store extends GraphReader {
  /** What opens it again, on another thread or in another process. */
  readonly location: string;
  /** The number of records to a change set at which a long series of them is fastest. */
  readonly batchSize: number;
  /**
   * Runs `work` as the store's only writer, across processes. What it commits takes effect when it returns,
   * and not at all if it throws. It may be run again after a passing fault, so it must have no other effects.
   */
  write<T>(work: (transaction: Transaction) => Promise<T>): Promise<T>;
  /** Lets `work` read the store as of one moment. On Neo4j, which has no snapshots, writers wait meanwhile. */
  atRest<T>(work: (reader: GraphReader) => Promise<T>): Promise<T>;
  /** The state, once all that was committed up to it can be read. It waits for no writer. */
  settledState(): Promise<StoreState>;
  /** By the rights of the file or the login. It waits for no writer. */
  isReadOnly(): Promise<boolean>;
  jobs(query: JobQuery): Promise<JobRow[]>;
  /** Replaces a job, or makes it, with nothing in between. `change` may be called again after a passing fault. */
  changeJob(id: string, change: (job: JobRow | null) => JobRow | null): Promise<void>;
  close(): Promise<void>;
}

export function newerStoreError(location: string): UserError {
  return new UserError("STORE_UNAVAILABLE", say("newer-store", { store: location }));
}
