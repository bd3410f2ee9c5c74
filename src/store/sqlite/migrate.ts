import type Database from "better-sqlite3";
import { UserError } from "../../messages/errors.ts";
import { say } from "../../messages/message.ts";
import { readPackageFolder } from "../../package-files.ts";
import { newerStoreError } from "../store.ts";

/** "AuGr", in the file's header, tells our stores from other SQLite files. */
const APPLICATION_ID = 0x41754772;

const MIGRATIONS = readPackageFolder("migrations/sqlite", ".sql");

function formatOf(database: Database.Database): number {
  return database.pragma("user_version", { simple: true }) as number;
}

/** Before every write too, since a newer release may have migrated the store meanwhile. */
export function checkFormat(database: Database.Database, path: string): void {
  if (formatOf(database) > MIGRATIONS.length) throw newerStoreError(path);
}

/** Each migration is one transaction, together with the version that it sets. */
export function migrate(database: Database.Database, path: string): void {
  const empty = database.prepare("SELECT 1 FROM sqlite_schema").get() === undefined;
  if (!empty && database.pragma("application_id", { simple: true }) !== APPLICATION_ID) {
    throw new UserError("STORE_UNAVAILABLE", say("foreign-file", { store: path }));
  }
  checkFormat(database, path);
  if (database.readonly && formatOf(database) < MIGRATIONS.length)
    throw new UserError("STORE_UNAVAILABLE", say("read-only-and-old", { store: path }));
  // An entity that is cited in many forms does not fit in a row of the usual 4 kB page.
  if (empty) database.exec("PRAGMA page_size = 16384; PRAGMA journal_mode = WAL");

  const step = database.transaction(() => {
    // Read again under the lock: another process may have come first.
    const done = formatOf(database);
    const migration = MIGRATIONS[done];
    if (migration === undefined) return;
    database.exec(migration);
    database.pragma(`application_id = ${APPLICATION_ID}`);
    database.pragma(`user_version = ${done + 1}`);
  });
  while (formatOf(database) < MIGRATIONS.length) step.immediate();
}
