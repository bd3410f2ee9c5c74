import { UserError } from "../../messages/errors.ts";
import { say } from "../../messages/message.ts";
import { readPackageFolder } from "../../package-files.ts";
import { newerStoreError } from "../store.ts";
import { LOCK, OURS, RECORD_LABELS, STORE_NODE } from "./graph-shape.ts";
import type { Server } from "./server.ts";

const MIGRATIONS = readPackageFolder("migrations/neo4j", ".cypher");
const LABELS = [...Object.keys(OURS), ...Object.values(RECORD_LABELS), "Store", "Change", "ChangedRecord"];

/** `format` is that of the latest migration that was begun. A newer release may begin one at any time. */
export function checkFormat(format: number, address: string): void {
  if (format > MIGRATIONS.length) throw newerStoreError(address);
}

/** Each statement has a transaction of its own, as schema commands need. */
export async function migrate(server: Server): Promise<void> {
  const [[done, begun] = [0, 0]] = await server.read<[number, number]>(
    `MATCH ${STORE_NODE} RETURN [coalesce(store.migration, 0), coalesce(store.format, 0)]`,
  );
  checkFormat(Math.max(done, begun), server.address);
  if (done === 0) await refuseForeignNodes(server);
  const write = (cypher: string): Promise<number[]> => server.write((run) => run<number>(cypher));
  const raise = (property: string, version: number): Promise<unknown> =>
    write(`${LOCK}
      SET store.${property} = CASE WHEN store.${property} > ${version} THEN store.${property} ELSE ${version} END`);

  for (const [index, migration] of MIGRATIONS.entries()) {
    if (index < done) continue;
    // The first makes the constraint without which two processes could each make the store's node.
    if (index > 0) await raise("format", index + 1);
    for (const statement of migration.split(/;\s*$/m).filter((text) => text.trim()))
      while ((await write(statement))[0]);
    await write("CALL db.awaitIndexes(3600)");
    await raise("migration", index + 1);
  }
}

/** Our constraints and indexes go by label, and would bind the other program's nodes too. */
async function refuseForeignNodes(server: Server): Promise<void> {
  const labels = await server.read<string>(
    `UNWIND [${LABELS.map((label) => `CASE WHEN EXISTS { (:${label}) } THEN '${label}' END`)}] AS label
     WITH label WHERE label IS NOT NULL AND NOT EXISTS { ${STORE_NODE} } RETURN label`,
  );
  if (labels.length > 0)
    throw new UserError("STORE_UNAVAILABLE", say("foreign-nodes", { store: server.address, labels }));
}
