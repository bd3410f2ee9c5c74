import { readPackageFolder } from "../../package-files.ts";
import { newerStoreError } from "../store.ts";
import { type Run, STORE_NODE } from "./graph-shape.ts";

/** `write` gives each statement a transaction of its own, as schema commands need. */
export async function migrate(read: Run, write: Run, address: string): Promise<void> {
  const migrations = readPackageFolder("migrations/neo4j", ".cypher");
  const [done = 0] = await read<number>(`MATCH ${STORE_NODE} RETURN coalesce(store.migration, 0)`);
  if (done > migrations.length) throw newerStoreError(address);
  for (const [index, migration] of migrations.entries()) {
    if (index < done) continue;
    for (const statement of migration.split(/;\s*$/m)) if (statement.trim()) await write(statement);
    await write("CALL db.awaitIndexes(3600)");
    await write(
      `MERGE ${STORE_NODE} SET store.migration =
         CASE WHEN store.migration > $version THEN store.migration ELSE toInteger($version) END`,
      { version: index + 1 },
    );
  }
}
