import type { RecordKind } from "../dialects/codes.ts";
import type { Filter } from "../graph/filter.ts";
import type {
  Edge,
  EdgeType,
  Entity,
  GraphDelta,
  GraphRows,
  Name,
  Posting,
  RecordRef,
  StoredRecord,
  Table,
} from "../graph/model.ts";
import type { Collation } from "../headings/collations.ts";
import { UserError } from "../messages/errors.ts";

/** How many records of one kind a source has. */
export interface Holding {
  readonly kind: RecordKind;
  readonly source: string | null;
  readonly records: number;
  /** How many of them are deleted bibliographic records, if any are. */
  readonly deleted?: number;
}

/** Kept whole, as JSON, and replaced by every commit. */
export interface StoreState {
  /** Rises by one with each commit. A log entry takes its commit's revision as its id. */
  readonly revision: number;
  /** The version of the code that made the graph; 0 in a new store. */
  readonly projection: number;
  /** How far a rebuild of the graph has come, while one is under way. */
  readonly rebuild: { readonly step: "CLEAR" | RecordKind; readonly after: string } | null;
  readonly holdings: readonly Holding[];
  readonly collation: Collation;
}

export function parseState(json: string | null | undefined): StoreState {
  return json
    ? (JSON.parse(json) as StoreState)
    : { revision: 0, projection: 0, rebuild: null, holdings: [], collation: "root" };
}

/** The log keeps records as JSON, where format 1 has `withdrawn` for `creationUndone`. */
function parseLoggedRecord(json: string): StoredRecord {
  const { withdrawn, ...record } = JSON.parse(json) as StoredRecord & { withdrawn?: boolean };
  return withdrawn === undefined ? record : { ...record, creationUndone: withdrawn };
}

export function parseLogged({ before, after }: { before: string | null; after: string }): LoggedRecord {
  return { before: before === null ? null : parseLoggedRecord(before), after: parseLoggedRecord(after) };
}

export interface LogHeader {
  readonly id: number;
  readonly editor: string;
  /** ISO 8601 */
  readonly at: string;
  readonly summary: string;
  /** The id of the entity that the change was about. */
  readonly authority: string | null;
}

export interface LoggedRecord {
  readonly before: StoredRecord | null;
  readonly after: StoredRecord;
}

export interface LogEntry extends LogHeader {
  readonly records: readonly LoggedRecord[];
}

/** Asks for the entries with a lower id than `before`, the highest first. */
export interface LogQuery {
  readonly record: RecordRef | null;
  readonly before: number;
  readonly limit: number;
}

export interface Commit {
  readonly state: StoreState;
  /** `title` captions a bibliographic record for those who look into the database itself. */
  readonly records: readonly { readonly record: StoredRecord; readonly title: string | null }[];
  readonly graph: GraphDelta;
  readonly log: LogEntry | null;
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

/** Asks for the names that file strictly after a sort key, or strictly before it and then the nearest first. */
export interface IndexQuery {
  readonly key: string;
  readonly backward: boolean;
  readonly limit: number;
}

export type FiledName = Name & { readonly sortKey: string };

/** With the heading of its entity. */
export type ListedName = FiledName & { readonly heading: string };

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
  readonly names: Name[];
  readonly postings: Posting[];
  readonly entities: Entity[];
  readonly authorityRecords: StoredRecord[];
}

/** Reads take distinct ids or keys and return rows in no set order, unless they say otherwise. */
export interface StoreReader {
  state(): Promise<StoreState>;
  records(kind: RecordKind, ids: readonly string[]): Promise<StoredRecord[]>;
  /** In order of id, by code point. */
  recordsAfter(kind: RecordKind, after: string, limit: number): Promise<StoredRecord[]>;
  entities(ids: readonly string[]): Promise<Entity[]>;
  /** Names whose key or short key is among `keys`, each once. */
  names(keys: readonly string[]): Promise<Name[]>;
  /** For each term, how many names have it, counting no further than `most`. */
  termCounts(terms: readonly string[], most: number): Promise<number[]>;
  /** Each name once. Here and below the filter applies before the limit. */
  namesWithWords(queries: readonly WordQuery[], filter: Filter): Promise<FiledName[]>;
  namesInOrder(query: IndexQuery, filter: Filter): Promise<ListedName[]>;
  postings(keys: readonly string[]): Promise<Posting[]>;
  /** In one round trip. */
  gather(wanted: Wanted): Promise<Gathered>;
  edges(type: EdgeType, end: "from" | "to", ids: readonly string[]): Promise<Edge[]>;
  /** Those of the entities that an access point names. */
  cited(ids: readonly string[]): Promise<string[]>;
  /** One page for each query, in their order. */
  citing(queries: readonly CitingQuery[]): Promise<CitingPage[]>;
  changes(query: LogQuery): Promise<LogHeader[]>;
  /** All of a change's records, or the one asked for. */
  changedRecords(change: number, record?: RecordRef): Promise<LoggedRecord[]>;
}

export interface Transaction extends StoreReader {
  commit(commit: Commit): Promise<void>;
  /** Removes some or all of the graph, and no record. True once nothing of it is left. */
  clearGraph(): Promise<boolean>;
}

export interface Store extends StoreReader {
  /** The number of records to a change set at which a long series of them is fastest. */
  readonly batchSize: number;
  /**
   * Runs `work` as the store's only writer, across processes. What it commits takes effect when it returns,
   * and not at all if it throws. It may be run again after a passing fault, so it must have no other effects.
   */
  write<T>(work: (transaction: Transaction) => Promise<T>): Promise<T>;
  scan<T extends Table>(table: T): AsyncIterable<GraphRows[T]>;
  close(): Promise<void>;
}

export function newerStoreError(location: string): UserError {
  return new UserError(
    "STORE_UNAVAILABLE",
    `The store ${location} was written by a newer release of authority-graph and was left untouched. Upgrade to open it.`,
  );
}
