import type { RecordKind } from "../../dialects/model.ts";
import type {
  AccessPoint,
  Edge,
  EdgeType,
  Entity,
  GraphRows,
  Name,
  Posting,
  StoredRecord,
  Table,
} from "../../graph/model.ts";
import { type CitingPage, type CitingQuery, parseState, type StoreReader, type StoreState } from "../store.ts";
import type { Connection } from "./connection.ts";

const RECORDS = "SELECT kind, id, source, authoritySource, dialect, version, marc FROM records";
const LIST = "(SELECT value FROM json_each(?))";

type EntityColumns = Omit<Entity, "countries" | "isMeeting"> & { countries: string; isMeeting: number };
type AccessPointColumns = Omit<AccessPoint, "variants"> & { variants: string };

const TABLES: { readonly [T in Table]: { select: string; toRow(columns: unknown): GraphRows[T] } } = {
  entities: {
    select: "SELECT * FROM entities",
    toRow: (row: EntityColumns) => ({
      ...row,
      countries: JSON.parse(row.countries) as string[],
      isMeeting: row.isMeeting === 1,
    }),
  },
  names: {
    select: "SELECT authority, role, text, key, shortKey, kind, type, status, source FROM names",
    toRow: (row: Name) => row,
  },
  edges: {
    select: `SELECT type, "from", "to", nullif(relation, '') AS relation, statements FROM edges`,
    toRow: (row: Edge) => row,
  },
  accessPoints: {
    select: "SELECT * FROM access_points",
    toRow: (row: AccessPointColumns) => ({ ...row, variants: JSON.parse(row.variants) as AccessPoint["variants"] }),
  },
  postings: { select: "SELECT key, value FROM postings", toRow: (row: Posting) => row },
};

export class SqliteReader implements StoreReader {
  protected readonly connection: Connection;

  constructor(connection: Connection) {
    this.connection = connection;
  }

  async state(): Promise<StoreState> {
    return parseState(this.connection.all<{ json: string }>("SELECT json FROM state")[0]?.json);
  }

  async records(kind: RecordKind, ids: readonly string[]): Promise<StoredRecord[]> {
    return this.connection.all(`${RECORDS} WHERE kind = ? AND id IN ${LIST}`, kind, JSON.stringify(ids));
  }

  async recordsAfter(kind: RecordKind, after: string, limit: number): Promise<StoredRecord[]> {
    return this.connection.all(`${RECORDS} WHERE kind = ? AND id > ? ORDER BY id LIMIT ?`, kind, after, limit);
  }

  async entities(ids: readonly string[]): Promise<Entity[]> {
    return this.select("entities", `id IN ${LIST}`, JSON.stringify(ids));
  }

  async names(keys: readonly string[]): Promise<Name[]> {
    const list = JSON.stringify(keys);
    return [
      ...this.select("names", `key IN ${LIST}`, list),
      ...this.select("names", `shortKey IN ${LIST} AND key NOT IN ${LIST}`, list, list),
    ];
  }

  async postings(keys: readonly string[]): Promise<Posting[]> {
    return this.select("postings", `key IN ${LIST}`, JSON.stringify(keys));
  }

  async edges(type: EdgeType, end: "from" | "to", ids: readonly string[]): Promise<Edge[]> {
    return this.select("edges", `type = ? AND "${end}" IN ${LIST}`, type, JSON.stringify(ids));
  }

  async citing(queries: readonly CitingQuery[]): Promise<CitingPage[]> {
    const citing = `FROM access_points WHERE authority IN ${LIST}`;
    return queries.map(({ authorities, after, limit }) => {
      const list = JSON.stringify(authorities);
      const page = `SELECT DISTINCT record ${citing} AND +record > ? ORDER BY +record LIMIT ?`;
      const [count] = this.connection.all<{ total: number }>(`SELECT count(DISTINCT record) AS total ${citing}`, list);
      const rows = this.connection.all<{ record: string }>(page, list, after, limit);
      return { ids: rows.map(({ record }) => record), total: count?.total ?? 0 };
    });
  }

  async *scan<T extends Table>(table: T): AsyncIterable<GraphRows[T]> {
    const { select, toRow } = TABLES[table];
    try {
      for (const columns of this.connection.database.prepare(select).iterate()) yield toRow(columns);
    } catch (error) {
      throw this.connection.explain(error);
    }
  }

  private select<T extends Table>(table: T, condition: string, ...parameters: unknown[]): GraphRows[T][] {
    const { select, toRow } = TABLES[table];
    return this.connection.all(`${select} WHERE ${condition}`, ...parameters).map(toRow);
  }
}
