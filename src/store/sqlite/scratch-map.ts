import { Connection } from "./connection.ts";

/** A map that spills into a temporary file, so that it takes no more memory as it grows. */
export class ScratchMap {
  // SQLite's name for a database that is removed when it is closed.
  private readonly connection = new Connection("");

  constructor() {
    this.connection.database.exec(`PRAGMA journal_mode = OFF; PRAGMA cache_size = -8000;
      CREATE TABLE map (key TEXT PRIMARY KEY, value REAL NOT NULL) WITHOUT ROWID; BEGIN`);
  }

  /** Sets the key, unless it is set. Then it returns the value that it has. */
  claim(key: string, value: number): number | undefined {
    try {
      if (this.connection.statement("INSERT OR IGNORE INTO map VALUES (?, ?)").run(key, value).changes > 0)
        return undefined;
    } catch (error) {
      throw this.connection.explain(error);
    }
    return this.connection.all<{ value: number }>("SELECT value FROM map WHERE key = ?", key)[0]?.value;
  }

  close(): void {
    this.connection.database.close();
  }
}
