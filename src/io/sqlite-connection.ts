import type Database from "better-sqlite3";
import { codeOf, messageOf, UserError } from "../messages/errors.ts";
import { say } from "../messages/message.ts";
import { type Handle, openHandle } from "./sqlite-handle.ts";

const ROWS_AT_ONCE = 20;

/** One open database handle, with its prepared statements. */
export class Connection {
  private handle: Handle;
  private readonly statements = new Map<string, Database.Statement>();

  /** `path` is absolute, or empty for a temporary file. */
  constructor(readonly path: string) {
    this.handle = openHandle(path);
  }

  get database(): Database.Database {
    return this.handle.database;
  }

  private statement(sql: string): Database.Statement {
    const known = this.statements.get(sql);
    if (known) return known;
    const statement = this.database.prepare(sql);
    this.statements.set(sql, statement);
    return statement;
  }

  all<Row>(sql: string, ...parameters: unknown[]): Row[] {
    return this.read(() => this.statement(sql).all(...parameters) as Row[]);
  }

  /** Each row as a list of values. */
  lists<Columns>(sql: string, ...parameters: unknown[]): Columns[] {
    return this.read(
      () =>
        this.statement(sql)
          .raw()
          .all(...parameters) as Columns[],
    );
  }

  /** Like `lists`, but a row at a time. The connection can do nothing else until the end. */
  *each<Columns>(sql: string, ...parameters: unknown[]): Generator<Columns> {
    try {
      yield* this.statement(sql)
        .raw()
        .iterate(...parameters) as Iterable<Columns>;
    } catch (error) {
      throw this.handle.isOverwritten() ? changedWhileRead() : this.explain(error);
    }
    if (this.handle.isOverwritten()) throw changedWhileRead();
  }

  /** What an outdated handle gave, rows or an error, counts for nothing. A new handle is asked in its place. */
  private read<T>(query: () => T): T {
    for (;;) {
      try {
        const rows = query();
        if (!this.renewIfOutdated()) return rows;
      } catch (error) {
        if (error instanceof UserError || !this.renewIfOutdated()) throw this.explain(error);
      }
    }
  }

  private renewIfOutdated(): boolean {
    const { database, isOverwritten, isOutdated } = this.handle;
    // A transaction wants the file as it was, so what is only in the log does not concern it.
    if (database.inTransaction && isOverwritten()) throw changedWhileRead();
    if (database.inTransaction || !isOutdated()) return false;
    this.handle = openHandle(this.path);
    this.statements.clear();
    database.close();
    return true;
  }

  /** Gives the number of rows changed. */
  run(sql: string, ...parameters: unknown[]): number {
    try {
      return this.statement(sql).run(...parameters).changes;
    } catch (error) {
      throw this.explain(error);
    }
  }

  runEach<Row>(sql: string, rows: readonly Row[], toParameters: (row: Row) => unknown[]): void {
    const statement = this.statement(sql);
    for (const row of rows) statement.run(toParameters(row));
  }

  /** Many rows to a statement, since each call has its price. */
  insert<Row>(
    table: string,
    columns: string,
    rows: readonly Row[],
    toValues: (row: Row) => unknown[],
    onConflict = "",
  ): void {
    if (rows[0] === undefined) return;
    const row = `(${toValues(rows[0]).fill("?")})`;
    let at = 0;
    for (const count of [ROWS_AT_ONCE, 1]) {
      // Any error ends the transaction. Without OR FAIL, SQLite would copy pages to be able to undo this statement alone.
      const statement = this.statement(
        `INSERT OR FAIL INTO ${table} (${columns}) VALUES ${Array(count).fill(row)} ${onConflict}`,
      );
      while (rows.length - at >= count) {
        const values: unknown[] = [];
        for (const end = at + count; at < end; at++) values.push(...toValues(rows[at] as Row));
        statement.run(...values);
      }
    }
  }

  /** Turns a fault of the file or the disk into a sentence, and leaves any other error as it is. */
  explain(error: unknown): unknown {
    if (!/^SQLITE_(NOTADB|CORRUPT|FULL|READONLY|IOERR|CANTOPEN|BUSY|PERM)/.test(codeOf(error))) return error;
    const reason = messageOf(error);
    const message = this.path
      ? say("cannot-use-store", { store: this.path, reason })
      : say("cannot-use-scratch", { reason });
    return new UserError("STORE_UNAVAILABLE", message);
  }
}

function changedWhileRead(): UserError {
  return new UserError("STORE_UNAVAILABLE", say("changed-while-read"));
}
