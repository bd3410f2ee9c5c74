import { openScratch } from "./open.ts";

/** A list of any length, in order of position by code point. */
export class ScratchList<T> {
  length = 0;
  private readonly connection = openScratch("CREATE TABLE list (position TEXT PRIMARY KEY, json TEXT NOT NULL)");

  /** A position that is taken keeps its first item. */
  add(position: string, item: T): void {
    this.length += this.connection.run("INSERT OR IGNORE INTO list VALUES (?, ?)", position, JSON.stringify(item));
  }

  after(position: string, limit: number): { position: string; item: T }[] {
    return this.connection
      .lists<[string, string]>("SELECT * FROM list WHERE position > ? ORDER BY position LIMIT +?", position, limit)
      .map(([own, json]) => ({ position: own, item: JSON.parse(json) as T }));
  }

  *pages(size: number): Generator<T[]> {
    for (let page = this.after("", size); page.length > 0; page = this.after(page.at(-1)?.position ?? "", size))
      yield page.map(({ item }) => item);
  }

  close(): void {
    this.connection.database.close();
  }
}
