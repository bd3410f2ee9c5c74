// While the write lock is held nothing changes but by our own commits, so what has been read of the graph is kept.
import { unique, uniqueBy } from "../../collections.ts";
import type { RecordKind } from "../../dialects/model/codes.ts";
import type { Entity, Posting, StoredRecord } from "../../graph/model.ts";
import { IDENTITY } from "../../graph/rows.ts";
import type { StoreState } from "../state.ts";
import type { FiledName, Gathered, Wanted } from "../store.ts";
import type { Run } from "./graph-shape.ts";
import { Neo4jReader } from "./reader.ts";

/** The rows that answer each key that has been asked. */
class Answers<Row> {
  private readonly known = new Map<string, Row[]>();

  constructor(private readonly keysOf: (row: Row) => readonly (string | null)[]) {}

  lacking(keys: readonly string[]): string[] {
    return unique(keys.filter((key) => !this.known.has(key)));
  }

  /** `rows` are all that answer `keys`. */
  learn(keys: readonly string[], rows: readonly Row[]): void {
    const fresh = new Set(this.lacking(keys));
    for (const key of fresh) this.known.set(key, []);
    for (const row of rows)
      for (const key of this.keysOf(row)) if (key !== null && fresh.has(key)) this.known.get(key)?.push(row);
  }

  rows(keys: readonly string[]): Row[] {
    const found = new Set<Row>();
    for (const key of keys) for (const row of this.known.get(key) ?? []) found.add(row);
    return [...found];
  }

  async read(keys: readonly string[], fetch: (keys: string[]) => Promise<Row[]>): Promise<Row[]> {
    const lacking = this.lacking(keys);
    this.learn(lacking, await fetch(lacking));
    return this.rows(keys);
  }
}

const nothingKnown = (): {
  entities: Answers<Entity>;
  records: Answers<StoredRecord>;
  postings: Answers<Posting>;
  names: Answers<FiledName>;
} => ({
  entities: new Answers(({ id }) => [id]),
  records: new Answers(({ id }) => [id]),
  postings: new Answers(({ key }) => [key]),
  names: new Answers(({ key, shortKey }) => [key, shortKey]),
});

export class LockedReader extends Neo4jReader {
  private known = nothingKnown();

  constructor(
    run: Run,
    protected current: StoreState,
  ) {
    super(run);
  }

  protected forget(): void {
    this.known = nothingKnown();
  }

  override async state(): Promise<StoreState> {
    return this.current;
  }

  override records(kind: RecordKind, ids: readonly string[]): Promise<StoredRecord[]> {
    return kind === "AUTHORITY"
      ? this.known.records.read(ids, (lacking) => super.records(kind, lacking))
      : super.records(kind, ids);
  }

  override entities(ids: readonly string[]): Promise<Entity[]> {
    return this.known.entities.read(ids, (lacking) => super.entities(lacking));
  }

  override postings(keys: readonly string[]): Promise<Posting[]> {
    return this.known.postings.read(keys, (lacking) => super.postings(lacking));
  }

  override async names(keys: readonly string[]): Promise<FiledName[]> {
    return uniqueBy(await this.known.names.read(keys, (lacking) => super.names(lacking)), IDENTITY.names);
  }

  override async gather(wanted: Wanted): Promise<Gathered> {
    const { known } = this;
    const found = await super.gather(wanted);
    known.names.learn(wanted.names, found.names);
    known.postings.learn(wanted.postings, found.postings);
    known.entities.learn(wanted.entities, found.entities);
    known.records.learn(wanted.authorityRecords, found.authorityRecords);
    return found;
  }
}
