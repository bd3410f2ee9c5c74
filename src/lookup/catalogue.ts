import { setImmediate as pause } from "node:timers/promises";
import DataLoader from "dataloader";
import { byId, groupBy, isPresent, only, uniqueBy } from "../collections.ts";
import { type DescribedBibliographic, describeAuthority, describeBibliographic } from "../graph/describe.ts";
import type { Edge, EdgeType, Entity, Name, Posting } from "../graph/model.ts";
import { aliasKey } from "../graph/postings.ts";
import { type Profile, profileOf } from "../graph/profile.ts";
import { IDENTITY } from "../graph/rows.ts";
import { unpackUsage } from "../graph/usage.ts";
import type { CitingPage, CitingQuery, StoreReader, StoreState } from "../store/store.ts";

/**
 * The store as one request sees it. Reads that are asked for at the same time go out as one, and nothing is
 * read twice. Make a new one for each request, since it never forgets.
 */
export class Catalogue {
  readonly store: StoreReader;
  private lastTurn: Promise<unknown> | undefined;
  private knownState: Promise<StoreState> | undefined;
  private readonly entityLoader: DataLoader<string, Entity | null>;
  private readonly profileLoader: DataLoader<string, Profile | null>;
  private readonly bibliographicLoader: DataLoader<string, DescribedBibliographic | null>;
  private readonly nameLoader: DataLoader<string, Name[]>;
  private readonly postingLoader: DataLoader<string, Posting[]>;
  private readonly citingLoader: DataLoader<CitingQuery, CitingPage, string>;
  private readonly edgeLoaders = new Map<string, DataLoader<string, Edge[]>>();

  constructor(store: StoreReader) {
    this.store = store;
    this.entityLoader = new DataLoader(async (ids) => {
      const entities = byId(await store.entities(ids));
      return ids.map((id) => entities.get(id) ?? null);
    });
    this.profileLoader = new DataLoader(async (ids) => {
      const [entities, records] = await Promise.all([
        this.entities(ids).then(byId),
        store.records("AUTHORITY", ids).then(byId),
      ]);
      return ids.map((id) => {
        const record = records.get(id);
        const own = record ? describeAuthority(record) : null;
        const usage = unpackUsage(entities.get(id)?.usage);
        if (!own || !record?.withdrawn) return profileOf(id, own, usage);
        // A record whose creation was undone is no part of the graph, but its id still answers.
        const data = { ...own.data, status: "DELETED", parallels: [], variants: [], seeAlso: [] } as const;
        return profileOf(id, null, usage) ?? profileOf(id, { ...own, data, replacements: [] }, usage);
      });
    });
    this.bibliographicLoader = new DataLoader(async (ids) => {
      const records = byId(await store.records("BIBLIOGRAPHIC", ids));
      return ids
        .map((id) => records.get(id))
        .map((record) => (record && !record.withdrawn ? describeBibliographic(record) : null));
    });
    this.nameLoader = groupLoader(
      (keys) => store.names(keys),
      ({ key, shortKey }) => [key, shortKey],
    );
    this.postingLoader = groupLoader(
      (keys) => store.postings(keys),
      ({ key }) => [key],
    );
    this.citingLoader = new DataLoader((queries) => store.citing(queries), { cacheKeyFn: JSON.stringify });
  }

  state(): Promise<StoreState> {
    this.knownState ??= this.store.state();
    return this.knownState;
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

  profile(id: string): Promise<Profile | null> {
    return this.profileLoader.load(id);
  }

  /** For an id that a user gives, which may be another form of a record's number. */
  async authority(id: string): Promise<Profile | null> {
    const profile = await this.profile(id);
    const alias = profile ? undefined : only(await this.postings([aliasKey(id)]));
    return alias ? this.profile(alias.value) : profile;
  }

  /** In the order asked, leaving out ids that name nothing. So do the other plural reads. */
  profiles(ids: readonly string[]): Promise<Profile[]> {
    return loadAll(this.profileLoader, ids);
  }

  entities(ids: readonly string[]): Promise<Entity[]> {
    return loadAll(this.entityLoader, ids);
  }

  bibliographic(ids: readonly string[]): Promise<DescribedBibliographic[]> {
    return loadAll(this.bibliographicLoader, ids);
  }

  async names(keys: readonly string[]): Promise<Name[]> {
    return uniqueBy((await loadAll(this.nameLoader, keys)).flat(), IDENTITY.names);
  }

  async postings(keys: readonly string[]): Promise<Posting[]> {
    return (await loadAll(this.postingLoader, keys)).flat();
  }

  citing(query: CitingQuery): Promise<CitingPage> {
    return this.citingLoader.load(query);
  }

  async edges(type: EdgeType, end: "from" | "to", ids: readonly string[]): Promise<Edge[]> {
    const loader =
      this.edgeLoaders.get(type + end) ??
      groupLoader(
        (keys) => this.store.edges(type, end, keys),
        (edge) => [edge[end]],
      );
    this.edgeLoaders.set(type + end, loader);
    return (await loadAll(loader, ids)).flat();
  }
}

async function loadAll<T>(loader: DataLoader<string, T | null>, keys: readonly string[]): Promise<T[]> {
  return (await Promise.all(keys.map((key) => loader.load(key)))).filter(isPresent);
}

function groupLoader<Row>(
  read: (keys: readonly string[]) => Promise<Row[]>,
  keysOf: (row: Row) => (string | null)[],
): DataLoader<string, Row[]> {
  return new DataLoader(async (keys) => {
    const pairs = (await read(keys)).flatMap((row) => keysOf(row).map((key) => ({ key, row })));
    const groups = groupBy(pairs, ({ key }) => key);
    return keys.map((key) => groups.get(key)?.map(({ row }) => row) ?? []);
  });
}
