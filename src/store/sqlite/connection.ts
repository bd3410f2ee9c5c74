import Database from "better-sqlite3";
import { codeOf, messageOf, UserError } from "../../errors.ts";

/** One open database handle, with its prepared statements. */
export class Connection {
  readonly database: Database.Database;
  private readonly path: string;
  private readonly statements = new Map<string, Database.Statement>();

  constructor(path: string) {
    this.path = path;
    try {
      this.database = new Database(path);
    } catch (error) {
      throw new UserError("STORE_UNAVAILABLE", `Cannot open the store ${path}: ${messageOf(error)}.`);
    }
  }

  statement(sql: string): Database.Statement {
    const statement = this.statements.get(sql) ?? this.database.prepare(sql);
    this.statements.set(sql, statement);
    return statement;
  }

  all<Row>(sql: string, ...parameters: unknown[]): Row[] {
    try {
      return this.statement(sql).all(...parameters) as Row[];
    } catch (error) {
      throw this.explain(error);
    }
  }

  runEach<Row>(sql: string, rows: readonly Row[], toParameters: (row: Row) => unknown[]): void {
    const statement = this.statement(sql);
    for (const row of rows) statement.run(toParameters(row));
  }

  /** Turns a fault of the file or the disk into a sentence, and leaves any other error as it is. */
  explain(error: unknown): unknown {
    if (!/^SQLITE_(NOTADB|CORRUPT|FULL|READONLY|IOERR|CANTOPEN|BUSY|PERM)/.test(codeOf(error))) return error;
    return new UserError("STORE_UNAVAILABLE", `Cannot use the store ${this.path}: ${messageOf(error)}.`);
  }
}
