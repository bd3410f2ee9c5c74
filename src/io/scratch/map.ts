import { openScratch } from "./open.ts";

/** A map of any size. */
export class ScratchMap {
  private readonly connection = openScratch(
    "CREATE TABLE map (key TEXT PRIMARY KEY, value REAL NOT NULL) WITHOUT ROWID",
  );

  /** Sets the key, unless it is set. Then it returns the value that it has. */
  claim(key: string, value: number): number | undefined {
    if (this.connection.run("INSERT OR IGNORE INTO map VALUES (?, ?)", key, value) > 0) return undefined;
    return this.connection.lists<[number]>("SELECT value FROM map WHERE key = ?", key)[0]?.[0];
  }

  close(): void {
    this.connection.database.close();
  }
}
