// Opening a SQLite file, also for a user who may only read it.
//
// Readers and writers agree through the two files of the write-ahead log, which exist only while somebody has the store
// open. A user who may not write cannot make them, or would make them so that the store's owner could not write. So
// where there is no log, the file is read without locks, as "immutable". That holds until a writer comes, and whoever
// reads through such a handle must ask afterwards whether one has. A handle that finds a log takes part in the locking,
// which keeps the log there for as long as it is open.
import { accessSync, constants, existsSync, realpathSync, statSync } from "node:fs";
import { dirname } from "node:path";
import Database from "better-sqlite3";
import { codeOf, messageOf, UserError } from "../messages/errors.ts";
import { say } from "../messages/message.ts";

// Only a URI can tell SQLite that a file will not change. The driver reads this as it opens its first database.
process.env.SQLITE_USE_URI ??= "1";

/** A writer makes and removes the log's files one after the other, and a reader may come in between. */
const ATTEMPTS = 50;
const BETWEEN_ATTEMPTS_MS = 10;

export interface Handle {
  readonly database: Database.Database;
  /** Whether the file was written behind its back, so that what it reads may be half old and half new. */
  isOverwritten(): boolean;
  /** Whether there may be commits that it cannot see. */
  isOutdated(): boolean;
}

export function openHandle(path: string): Handle {
  try {
    return isOnlyReadable(path) ? openToRead(realpathSync(path)) : withLocks(new Database(path));
  } catch (error) {
    throw new UserError("STORE_UNAVAILABLE", say("cannot-open-store", { store: path, reason: messageOf(error) }));
  }
}

function withLocks(database: Database.Database): Handle {
  return { database, isOverwritten: () => false, isOutdated: () => false };
}

function isOnlyReadable(path: string): boolean {
  if (!path || !existsSync(path)) return false;
  const file = realpathSync(path);
  return !isWritable(file) || (!isWritable(dirname(file)) && !isWritable(`${file}-shm`));
}

function isWritable(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

function openToRead(path: string): Handle {
  const open = (parameter: string): Database.Database =>
    new Database(`file:${encodeURIComponent(path)}?${parameter}`, { readonly: true });
  for (let attempt = 1; ; attempt++) {
    const stamp = stampOf(path);
    if (!hasLog(path)) {
      const isOverwritten = (): boolean => stampOf(path) !== stamp;
      // The log first: a writer copies it into the file before it removes it.
      return { database: open("immutable=1"), isOverwritten, isOutdated: () => hasLog(path) || isOverwritten() };
    }
    const database = open("mode=ro");
    try {
      // The first read opens the log, and takes the lock.
      database.pragma("schema_version");
      return withLocks(database);
    } catch (error) {
      database.close();
      if (attempt === ATTEMPTS || !/^SQLITE_(?:CANTOPEN|READONLY|PROTOCOL)/.test(codeOf(error))) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, BETWEEN_ATTEMPTS_MS);
    }
  }
}

/** An empty log has no commits. */
function hasLog(path: string): boolean {
  return Boolean(statSync(`${path}-wal`, { throwIfNoEntry: false })?.size);
}

/** Changes when the file is written, or another is put in its place. */
function stampOf(path: string): string {
  const stats = statSync(path, { bigint: true, throwIfNoEntry: false });
  return `${stats?.ino} ${stats?.size} ${stats?.mtimeNs}`;
}
