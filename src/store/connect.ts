import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { UserError } from "../messages/errors.ts";
import { say } from "../messages/message.ts";
import type { Store } from "./store.ts";

const NEO4J = /^(?:bolt|neo4j)(?:\+s|\+ssc)?:\/\//;

/** A Neo4j database is taken to exist. */
export function storeExists(location: string): boolean {
  return location.includes("://") || existsSync(location);
}

/** Opens or creates a store, and runs its migrations. Each driver is loaded only when it is needed. */
export async function connect(location: string): Promise<Store> {
  if (NEO4J.test(location)) return (await import("./neo4j/neo4j-store.ts")).openNeo4j(location);
  if (location.includes("://") || location === "") {
    throw new UserError("INVALID_INPUT", say("not-a-store"));
  }
  return (await import("./sqlite/sqlite-store.ts")).openSqlite(location);
}

/** Lends `work` the path of a store that does not exist yet, and removes that store afterwards. */
export async function withScratchLocation<T>(work: (location: string) => Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), "authority-graph-"));
  const remove = (): void => rmSync(folder, { recursive: true, force: true });
  process.once("exit", remove);
  try {
    return await work(join(folder, "scratch.db"));
  } finally {
    process.off("exit", remove);
    remove();
  }
}
