// The indexes that only readers need. Sorting once takes less than keeping them up, so a first load goes without.
import type Database from "better-sqlite3";

// As the migrations make them.
const LATE_INDEXES = {
  names_in_order: "names (sortKey)",
  edges_by_target: 'edges (type, "to", statements)',
  access_points_by_authority: "access_points (authority, record)",
};

export function dropLateIndexes(database: Database.Database): void {
  for (const name of Object.keys(LATE_INDEXES)) database.exec(`DROP INDEX IF EXISTS ${name}`);
}

export function lacksLateIndexes(database: Database.Database): boolean {
  const present = database.prepare("SELECT name FROM sqlite_schema").pluck().all();
  return Object.keys(LATE_INDEXES).some((name) => !present.includes(name));
}

export function createLateIndexes(database: Database.Database): void {
  // The sort takes as much memory as the cache may, on top of it.
  const cache = database.pragma("cache_size", { simple: true });
  database.pragma("cache_size = -16000");
  for (const [name, columns] of Object.entries(LATE_INDEXES))
    database.exec(`CREATE INDEX IF NOT EXISTS ${name} ON ${columns}`);
  database.pragma(`cache_size = ${cache}`);
}
