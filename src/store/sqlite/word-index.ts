// FTS5 writes a segment whenever an id is lower than the last, and merges its segments again and again. So the words of
// a transaction's names go in together, in order of id, when they are first needed.
import type { Connection } from "../../io/sqlite-connection.ts";

/** The high bits of a name's id count its terms. */
const IDS_PER_SIZE = 2 ** 40;

export interface NameWords {
  readonly id: number;
  readonly terms: string;
}

export class WordIndex {
  /** By the number of terms: the id above which names are waiting. */
  private readonly indexedUpTo = new Map<number, number>();

  constructor(private readonly connection: Connection) {}

  /** Gives the last id of a name with so many terms. Those that are stored after it will be indexed. */
  expectNames(size: number): number {
    const [first, end] = [size * IDS_PER_SIZE, (size + 1) * IDS_PER_SIZE];
    const sql = "SELECT max(id) FROM names WHERE id >= ? AND id < ?";
    const last = this.connection.lists<[number | null]>(sql, first, end)[0]?.[0] ?? first;
    this.indexedUpTo.set(size, Math.min(last, this.indexedUpTo.get(size) ?? last));
    return last;
  }

  remove(names: readonly NameWords[]): void {
    this.connection.runEach(
      "INSERT INTO name_words (name_words, rowid, terms) VALUES ('delete', CAST(? AS INTEGER), ?)",
      names
        .filter(({ id }) => id <= (this.indexedUpTo.get(Math.floor(id / IDS_PER_SIZE)) ?? id))
        .sort((a, b) => a.id - b.id),
      ({ id, terms }) => [id, terms],
    );
  }

  clear(): void {
    this.connection.database.exec("INSERT INTO name_words (name_words) VALUES ('delete-all')");
  }

  catchUp(): void {
    if (this.indexedUpTo.size === 0) return;
    const ranges = [...this.indexedUpTo]
      .sort(([a], [b]) => a - b)
      .map(([size, last]) => [last, (size + 1) * IDS_PER_SIZE]);
    this.connection.run(
      `INSERT OR FAIL INTO name_words (rowid, terms) SELECT names.id, terms
         FROM json_each(?) CROSS JOIN names ON names.id > value ->> 0 AND names.id < value ->> 1`,
      JSON.stringify(ranges),
    );
    this.indexedUpTo.clear();
  }
}
