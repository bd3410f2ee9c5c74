import { setImmediate as pause } from "node:timers/promises";
import { quickHash } from "../../digest.ts";
import { openScratch } from "./open.ts";

// SQLite sorts a table in one go, and a server answers nobody meanwhile. So the items are dealt into many.
const PARTS = Array.from({ length: 32 }, (_, part) => ({
  create: `CREATE TABLE part${part} (key TEXT NOT NULL, json TEXT NOT NULL)`,
  insert: `INSERT INTO part${part} VALUES (?, ?)`,
  select: `SELECT group_concat(DISTINCT json) FROM part${part} GROUP BY key HAVING count(*) BETWEEN ? AND ?`,
}));

/**
 * Groups any number of items by key: those that `fill` adds. Equal items of a group come once, and nothing comes
 * in any set order. A group is left out unless it was added to from `least` to `most` times.
 */
export async function* grouped<T>(
  fill: (add: (key: string, item: T) => void) => Promise<void>,
  least = 1,
  most = Number.MAX_SAFE_INTEGER,
): AsyncGenerator<T[]> {
  const connection = openScratch(PARTS.map(({ create }) => create).join(";"));
  try {
    await fill((key, item) => {
      const { insert } = PARTS[quickHash(key) % PARTS.length] as (typeof PARTS)[number];
      connection.run(insert, key, JSON.stringify(item));
    });
    for (const { select } of PARTS) {
      let count = 0;
      for (const [json] of connection.each<[string]>(select, least, most)) {
        if (count++ % 1_000 === 0) await pause();
        yield JSON.parse(`[${json}]`) as T[];
      }
    }
  } finally {
    connection.database.close();
  }
}
