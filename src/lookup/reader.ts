import { setImmediate as pause } from "node:timers/promises";
import DataLoader from "dataloader";
import { byId, groupBy, isPresent, only, uniqueBy } from "../collections.ts";
import { type AuthorityView, viewOf } from "../graph/authority-view.ts";
import type { Filter } from "../graph/filter.ts";
import {
  type Edge,
  type EdgeType,
  type Entity,
  isLive,
  type Name,
  type Posting,
  type StoredRecord,
} from "../graph/model.ts";
import { type ParsedBibliographic, parseBibliographic } from "../graph/parsed-record.ts";
import { aliasKey, fromAlias } from "../graph/postings.ts";
import { IDENTITY } from "../graph/rows.ts";
import { unpackUsage } from "../graph/usage.ts";
import type { StoreState } from "../store/state.ts";
import type { CitingPage, CitingQuery, FiledName, IndexQuery, ListedName, StoreReader } from "../store/store.ts";
import { BatchLoader } from "./batch-loader.ts";
import { parseOnce } from "./long-records.ts";

/**
 * The store as one request sees it. Reads that are asked for at the same time go out as one, and nothing is
 * read twice. Make a new one for each request, since it never forgets.
 */
export class Reader {
  readonly store: StoreReader;
  private lastTurn: Promise<unknown> | undefined;
  private readonly batches: BatchLoader;
  private readonly knownViews = new Map<string, Promise<AuthorityView | null>>();
  private readonly bibliographicLoader: DataLoader<string, ParsedBibliographic | null>;
  private readonly citingLoader: DataLoader<CitingQuery, CitingPage, string>;
  private readonly edgeLoaders = new Map<string, DataLoader<string, Edge[]>>();

  constructor(store: StoreReader) {
    this.store = store;
    this.batches = new BatchLoader(store);
    this.bibliographicLoader = new DataLoader(async (ids) => {
      const records = byId(await store.records("BIBLIOGRAPHIC", ids));
      return ids
        .map((id) => records.get(id))
        .map((record) => (record && !record.creationUndone ? parseBibliographic(record) : null));
    });
    this.citingLoader = new DataLoader((queries) => store.citing(queries), { cacheKeyFn: JSON.stringify });
  }

  async state(): Promise<StoreState> {
    return (await this.batches.ask("state", ""))[0] as StoreState;
  }

  /**
   * Runs slow work one piece at a time, with a pause between pieces. SQLite never makes a request wait, so without
   * this one request with a hundred names would hold up all others.
   */
  inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.lastTurn ? this.lastTurn.then(() => pause()).then(work) : work();
    this.lastTurn = result.catch(() => undefined);
    return result;
  }

  view(id: string): Promise<AuthorityView | null> {
    const view =
      this.knownViews.get(id) ??
      Promise.all([this.batches.ask("entities", id), this.batches.ask("authorityRecords", id)]).then(
        ([[entity], [record]]) => toView(id, entity, record),
      );
    this.knownViews.set(id, view);
    return view;
  }

  /** For an id that a user gives, which may be another form of a record's number. */
  async authority(id: string): Promise<AuthorityView | null> {
    const view = await this.view(id);
    if (view) return view;
    const claims = (await this.postings([aliasKey(id)])).map(fromAlias);
    const current = claims.filter(({ cancelled }) => !cancelled);
    const holders = await this.views((current.length > 0 ? current : claims).map(({ record }) => record));
    return only(holders) ?? only(holders.filter(({ status }) => isLive(status))) ?? null;
  }

  /** In the order asked, leaving out ids that name nothing. So do the other plural reads. */
  async views(ids: readonly string[]): Promise<AuthorityView[]> {
    return (await Promise.all(ids.map((id) => this.view(id)))).filter(isPresent);
  }

  async entity(id: string): Promise<Entity | undefined> {
    return (await this.batches.ask("entities", id))[0];
  }

  entities(ids: readonly string[]): Promise<Entity[]> {
    return loadAll(ids, (id) => this.batches.ask("entities", id));
  }

  authorityRecords(ids: readonly string[]): Promise<StoredRecord[]> {
    return loadAll(ids, (id) => this.batches.ask("authorityRecords", id));
  }

  async bibliographic(ids: readonly string[]): Promise<ParsedBibliographic[]> {
    return (await Promise.all(ids.map((id) => this.bibliographicLoader.load(id)))).filter(isPresent);
  }

  async names(keys: readonly string[]): Promise<FiledName[]> {
    return uniqueBy(await loadAll(keys, (key) => this.batches.ask("names", key)), IDENTITY.names);
  }

  async namesInOrder(query: IndexQuery, filter: Filter): Promise<ListedName[]> {
    const { state, names } = await this.store.namesInOrder(query, filter);
    this.batches.keepState(state);
    return names;
  }

  /** For a caller that will want the names' entities or views next. */
  ownedNames(key: string): Promise<readonly Name[]> {
    return this.batches.ask("ownedNames", key);
  }

  postings(keys: readonly string[]): Promise<Posting[]> {
    return loadAll(keys, (key) => this.batches.ask("postings", key));
  }

  citing(query: CitingQuery): Promise<CitingPage> {
    return this.citingLoader.load(query);
  }

  edges(type: EdgeType, end: "from" | "to", ids: readonly string[]): Promise<Edge[]> {
    const loader =
      this.edgeLoaders.get(type + end) ??
      new DataLoader(async (keys: readonly string[]) => {
        const edges = groupBy(await this.store.edges(type, end, keys), (edge) => edge[end]);
        return keys.map((key) => edges.get(key) ?? []);
      });
    this.edgeLoaders.set(type + end, loader);
    return loadAll(ids, (id) => loader.load(id));
  }
}

async function loadAll<Row>(keys: readonly string[], load: (key: string) => Promise<readonly Row[]>): Promise<Row[]> {
  const rows: Row[] = [];
  for (const answer of await Promise.all(keys.map(load))) for (const row of answer) rows.push(row);
  return rows;
}

function toView(id: string, entity: Entity | undefined, record: StoredRecord | undefined): AuthorityView | null {
  const own = record ? parseOnce(record) : null;
  const usage = unpackUsage(entity?.usage);
  if (!own || !record?.creationUndone) return viewOf(id, own, usage);
  // A record whose creation was undone is no part of the graph, but its id still answers.
  const data = { ...own.data, status: "DELETED", parallels: [], variants: [], seeAlso: [] } as const;
  return viewOf(id, null, usage) ?? viewOf(id, { ...own, data, replacements: [] }, usage);
}
