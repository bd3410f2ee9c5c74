import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { UserError } from "../messages/errors.ts";
import { say } from "../messages/message.ts";
import type { Store } from "./store.ts";

const NEO4J = /^(?:bolt|neo4j)(?:\+s|\+ssc)?:\/\//;

export function isOnServer(location: string): boolean {
  return NEO4J.test(location);
}

/** A Neo4j database is taken to exist. */
export function storeExists(location: string): boolean {
  return location.includes("://") || existsSync(location);
}

/** Opens or creates a store, and runs its migrations. Each driver is loaded only when it is needed. */
export async function connect(location: string): Promise<Store> {
  if (isOnServer(location)) return (await import("./neo4j/neo4j-store.ts")).openNeo4j(location);
  if (location.includes("://") || location === "") {
    throw new UserError("INVALID_INPUT", say("not-a-store"));
  }
  return (await import("./sqlite/sqlite-store.ts")).openSqlite(location);
}

/** The path of a store that does not exist yet. It is removed at the latest when the process ends. */
export function scratchLocation(): { location: string; remove(): void } {
  const folder = mkdtempSync(join(tmpdir(), "authority-graph-"));
  const remove = (): void => {
    process.off("exit", remove);
    rmSync(folder, { recursive: true, force: true });
  };
  process.once("exit", remove);
  return { location: join(folder, "scratch.db"), remove };
}

export async function withScratchLocation<T>(work: (location: string) => Promise<T>): Promise<T> {
  const { location, remove } = scratchLocation();
  try {
    return await work(location);
  } finally {
    remove();
  }
}
