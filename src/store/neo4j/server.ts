import neo4j, { type Driver, type ManagedTransaction, Neo4jError, type Session } from "neo4j-driver";
import { codeOf, messageOf, UserError } from "../../messages/errors.ts";
import { say } from "../../messages/message.ts";
import type { Run } from "./graph-shape.ts";
import { Listener, Silence } from "./silence.ts";

/** For how many seconds the server may be silent. A write is dearer to give up. */
const PATIENCE = { read: 7, write: 12 } as const;

/** The driver, with its faults put into messages. */
export class Server {
  readonly driver: Driver;
  private readonly listener: Listener;
  private readonly database = process.env.NEO4J_DATABASE || "neo4j";

  constructor(readonly address: string) {
    if (address.includes("@")) throw new UserError("INVALID_INPUT", say("login-in-address"));
    const login = neo4j.auth.basic(process.env.NEO4J_USERNAME || "neo4j", process.env.NEO4J_PASSWORD ?? "");
    this.driver = neo4j.driver(address, login, {
      disableLosslessIntegers: true,
      telemetryDisabled: true,
      notificationFilter: { minimumSeverityLevel: "OFF" },
      connectionTimeout: 5_000,
      // The default of 30 s would leave a request hanging that long while the server is down.
      maxTransactionRetryTime: 2_000,
    });
    this.listener = new Listener(this.driver, this.database);
  }

  /**
   * Reads go to a cluster's leader too. Bookmarks stay in one process, and a follower may lack another's write.
   * Without a `fetchSize`, all rows come in one round trip.
   */
  session(fetchSize = -1): Session {
    return this.driver.session({ database: this.database, defaultAccessMode: "WRITE", fetchSize });
  }

  /** The driver runs `work` again after a passing fault, even where only the answer to its commit was lost. */
  async write<T>(work: (run: Run) => Promise<T>): Promise<T> {
    const session = this.session();
    let [mayBeCommitted, givenUp] = [false, false];
    const writing = session.executeWrite(async (transaction) => {
      const result = await work(this.runnerOf(transaction));
      // The server may wake up after the user was told that nothing was saved.
      if (givenUp) throw new Silence();
      mayBeCommitted = true;
      return result;
    });
    try {
      return await this.listener.whileAnswering(
        writing.finally(() => session.close()),
        PATIENCE.write,
      );
    } catch (error) {
      givenUp = true;
      throw mayBeCommitted && isAway(error)
        ? new UserError("STORE_UNAVAILABLE", say("commit-in-doubt"))
        : this.explain(error);
    }
  }

  /** One round trip, where a transaction takes three. But the driver retries only transactions. */
  readonly read: Run = <Row>(cypher: string, parameters?: Record<string, unknown>) => {
    const session = this.session();
    const reading = this.runnerOf(session)<Row>(cypher, parameters).catch((error: unknown) => {
      if (!neo4j.isRetryableError(error)) throw error;
      return session.executeWrite((transaction) => this.runnerOf(transaction)<Row>(cypher, parameters));
    });
    return this.answer(reading.finally(() => session.close()));
  };

  /** Holds the locks that `cypher` takes for as long as `work` runs, and writes nothing. */
  async holding<T>(cypher: string, work: () => Promise<T>): Promise<T> {
    const session = this.session();
    try {
      await this.answer(this.runnerOf(session.beginTransaction())(cypher).catch(unlessReadOnly));
      return await work();
    } finally {
      session.close().catch(() => undefined);
    }
  }

  /**
   * Waits until every commit that has begun to show is whole. It makes a later one, on a node of its own, and the
   * session's next query then waits for that one's bookmark. False if the login may not write.
   */
  catchUp(): Promise<boolean> {
    const session = this.session();
    const waiting = session
      .executeWrite((transaction) => transaction.run("MERGE (n:AuthorityGraphMark) SET n.mark = randomUUID()"))
      .then(() => session.run("RETURN 1"))
      .then(() => true, unlessReadOnly);
    return this.answer(waiting.finally(() => session.close()));
  }

  private answer<T>(awaited: Promise<T>): Promise<T> {
    return this.listener.whileAnswering(awaited, PATIENCE.read).catch((error: unknown) => {
      throw this.explain(error);
    });
  }

  private runnerOf(scope: Session | Pick<ManagedTransaction, "run">): Run {
    return async (cypher, parameters) => {
      const { records } = await withoutStacks(() =>
        parameters ? scope.run(plannedOnce(cypher), { p: parameters }) : scope.run(cypher),
      );
      this.listener.heard();
      return records.map((row) => row.get(0));
    };
  }

  explain(error: unknown): unknown {
    const [code, store] = [codeOf(error), this.address];
    if (isAway(error)) return new UserError("STORE_UNAVAILABLE", say("neo4j-away", { store }));
    if (!(error instanceof Neo4jError) || code.startsWith("Neo.ClientError.Statement")) return error;
    let message = say("neo4j-failed", { store, reason: messageOf(error).replace(/\.?(?:\n.*)?$/s, "") });
    if (code.includes(".Security.")) message = say("neo4j-login", { store });
    else if (code.endsWith("DatabaseNotFound")) message = say("neo4j-no-database", { store, database: this.database });
    return new UserError("STORE_UNAVAILABLE", message);
  }
}

/**
 * The planner takes a tenth of a second and more, and starts again for each size of a list or a string that it is
 * given. It does not look into a map, so all parameters go into one.
 */
export function plannedOnce(cypher: string): string {
  return cypher.replaceAll("$", () => "$p.");
}

/** The driver writes out the stack for every query, in case it fails. That takes as long as a lookup on SQLite. */
function withoutStacks<T>(work: () => T): T {
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = 0;
  try {
    return work();
  } finally {
    Error.stackTraceLimit = limit;
  }
}

/** A login that may not write can neither lock nor mark, and reads as it can. */
function unlessReadOnly(error: unknown): false {
  if (!/Forbidden|ReadOnly/.test(codeOf(error))) throw error;
  return false;
}

function isAway(error: unknown): boolean {
  return error instanceof Silence || /ServiceUnavailable|SessionExpired/.test(codeOf(error));
}
