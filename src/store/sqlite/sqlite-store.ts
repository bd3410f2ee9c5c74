import { resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { GraphRows, Table } from "../../graph/model.ts";
import { Connection } from "../../io/sqlite-connection.ts";
import { codeOf } from "../../messages/errors.ts";
import type { StoreState } from "../state.ts";
import type { GraphReader, JobQuery, JobRow, Store, Transaction } from "../store.ts";
import { checkFormat, migrate } from "./migrate.ts";
import { SqliteReader } from "./reader.ts";
import { SqliteTransaction } from "./transaction.ts";

const LOCK_WAIT_MS = 60_000;
const LOCK_POLL_MS = 5;
const LONG_TURN_MS = 100;
const CACHE = "cache_size = -64000";
const LOG_BYTES = 200_000_000;
/** Compacting rewrites the whole word index, which a change to a few names must not pay for. */
const MANY_NAMES = 20_000;

export async function openSqlite(path: string): Promise<Store> {
  const connection = new Connection(resolve(path));
  try {
    migrate(connection.database, path);
    connection.database.pragma(CACHE);
    return new SqliteStore(connection);
  } catch (error) {
    connection.database.close();
    throw connection.explain(error);
  }
}

/** Writes go through a second connection, so that no reader in this process sees an open transaction. */
class SqliteStore extends SqliteReader implements Store {
  /** Small enough that most of a batch is garbage before it is first collected. */
  readonly batchSize = 500;
  readonly location = this.connection.path;
  private writer: Connection | null = null;
  private queue: Promise<unknown> = Promise.resolve();
  /** Whether other processes may have been waiting for the last transaction. */
  private tookLong = false;
  private namesAdded = 0;

  write<T>(work: (transaction: Transaction) => Promise<T>): Promise<T> {
    return this.inTurn(async (writer) => {
      const transaction = new SqliteTransaction(writer);
      const result = await work(transaction);
      transaction.words.catchUp();
      this.namesAdded += transaction.namesAdded;
      return result;
    });
  }

  async atRest<T>(work: (reader: GraphReader) => Promise<T>): Promise<T> {
    const connection = new Connection(this.location);
    try {
      // The first read fixes what the transaction sees.
      connection.run("BEGIN");
      connection.all("SELECT 1 FROM store_state");
      return await work(new SqliteReader(connection));
    } finally {
      connection.database.close();
    }
  }

  /** On a connection of its own, because an open cursor hides later commits from every read that shares it. */
  override async *scan<T extends Table>(table: T): AsyncIterable<GraphRows[T]> {
    const connection = new Connection(this.location);
    try {
      yield* new SqliteReader(connection).scan(table);
    } finally {
      connection.database.close();
    }
  }

  settledState(): Promise<StoreState> {
    return this.state();
  }

  async isReadOnly(): Promise<boolean> {
    return this.connection.database.readonly;
  }

  async jobs(query: JobQuery): Promise<JobRow[]> {
    return jobsIn(this.connection, query);
  }

  changeJob(id: string, change: (job: JobRow | null) => JobRow | null): Promise<void> {
    return this.inTurn(async (writer) => {
      const job = change(
        jobsIn(writer, { upTo: id, activeOnly: false, limit: 1 }).find((row) => row.id === id) ?? null,
      );
      if (job) writer.run("REPLACE INTO jobs (id, active, json) VALUES (?, ?, ?)", id, Number(job.active), job.json);
    });
  }

  async close(): Promise<void> {
    await this.queue;
    if (this.writer && this.namesAdded >= MANY_NAMES) compactWords(this.writer);
    this.writer?.database.close();
    this.connection.database.close();
  }

  private inTurn<T>(work: (writer: Connection) => Promise<T>): Promise<T> {
    const result = this.queue.then(() => this.transact(work));
    this.queue = result.catch(() => undefined);
    return result;
  }

  private async transact<T>(work: (writer: Connection) => Promise<T>): Promise<T> {
    this.writer ??= openWriter(this.location);
    const { database } = this.writer;
    // SQLite keeps no queue for its lock, so those who poll for it need a gap.
    if (this.tookLong) await sleep(LOCK_POLL_MS * 2);
    try {
      await lock(this.writer);
      checkFormat(database, this.location);
      const start = performance.now();
      const result = await work(this.writer);
      database.exec("COMMIT");
      this.tookLong = performance.now() - start > LONG_TURN_MS;
      return result;
    } catch (error) {
      if (database.inTransaction) database.exec("ROLLBACK");
      throw this.writer.explain(error);
    }
  }
}

function jobsIn(connection: Connection, { upTo, activeOnly, limit }: JobQuery): JobRow[] {
  const sql = `SELECT id, active, json FROM jobs WHERE id <= ? ${activeOnly ? "AND active" : ""} ORDER BY id DESC LIMIT +?`;
  return connection
    .lists<[string, number, string]>(sql, upTo, limit)
    .map(([id, active, json]) => ({ id, active: Boolean(active), json }));
}

function openWriter(path: string): Connection {
  const writer = new Connection(path);
  writer.database.pragma("synchronous = FULL");
  writer.database.pragma(CACHE);
  // Each batch of an import touches the same index pages again, so copying them back after every one is wasted.
  const pageBytes = writer.database.pragma("page_size", { simple: true }) as number;
  writer.database.pragma(`wal_autocheckpoint = ${Math.round(LOG_BYTES / pageBytes)}`);
  writer.database.pragma("journal_size_limit = 16000000");
  // SQLite's own wait for a lock would stop the event loop.
  writer.database.pragma("busy_timeout = 0");
  return writer;
}

/** Many commits leave the word index in many pieces, and every search would read them all. */
function compactWords({ database }: Connection): void {
  try {
    database.exec("INSERT INTO name_words (name_words) VALUES ('optimize')");
  } catch (error) {
    // Another writer or a full disk leaves the index slower, and no less right.
    if (!codeOf(error).startsWith("SQLITE_")) throw error;
  }
}

async function lock({ database }: Connection): Promise<void> {
  for (const deadline = Date.now() + LOCK_WAIT_MS; ; await sleep(LOCK_POLL_MS)) {
    try {
      database.exec("BEGIN IMMEDIATE");
      return;
    } catch (error) {
      if (!codeOf(error).startsWith("SQLITE_BUSY") || Date.now() > deadline) throw error;
    }
  }
}
