import Database from "better-sqlite3";
import { normalise } from "../src/headings/match-key.ts";
import type { Store } from "../src/store/store.ts";

/**
 * A plain search engine over the same names: FTS5 in memory, any word, the best five by BM25. Gives a function
 * that searches for a name and returns the milliseconds that it took.
 */
export async function bm25Baseline(store: Store): Promise<(query: string) => number> {
  const database = new Database(":memory:");
  database.exec("CREATE VIRTUAL TABLE names USING fts5 (key, authority UNINDEXED); BEGIN");
  const insert = database.prepare("INSERT INTO names VALUES (?, ?)");
  for await (const { key, authority } of store.scan("names")) insert.run(key, authority);
  database.exec("COMMIT; INSERT INTO names (names) VALUES ('optimize')");
  const search = database.prepare("SELECT authority FROM names(?) ORDER BY rank LIMIT 5");
  return (query) => {
    const start = performance.now();
    search.all(
      normalise(query)
        .split(" ")
        .map((word) => `"${word}"`)
        .join(" OR "),
    );
    return performance.now() - start;
  };
}
