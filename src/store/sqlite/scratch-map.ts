import { Connection } from "./connection.ts";

/** A map that spills into a temporary file, so that it takes no more memory as it grows. */
export class ScratchMap {
  // SQLite's name for a database that is removed when it is closed.
  private readonly connection = new Connection("");

  constructor() {
    this.connection.database.exec(`PRAGMA journal_mode = OFF; PRAGMA cache_size = -8000;
      CREATE TABLE map (key TEXT PRIMARY KEY, value REAL NOT NULL) WITHOUT ROWID; BEGIN`);
  }

  get(key: string): number | undefined {
    return this.connection.all<{ value: number }>("SELECT value FROM map WHERE key = ?", key)[0]?.value;
  }

  set(key: string, value: number): void {
    try {
      this.connection.statement("REPLACE INTO map VALUES (?, ?)").run(key, value);
    } catch (error) {
      throw this.connection.explain(error);
    }
  }

  close(): void {
    this.connection.database.close();
  }
}
