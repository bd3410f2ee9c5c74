import { setTimeout as sleep } from "node:timers/promises";
import neo4j, { type Driver, type ManagedTransaction, Neo4jError, type Session, type SessionMode } from "neo4j-driver";
import { codeOf, messageOf, UserError } from "../../errors.ts";
import type { GraphRows, Table } from "../../graph/model.ts";
import type { Store, Transaction } from "../store.ts";
import { type Run, STORE_NODE } from "./graph-shape.ts";
import { migrate } from "./migrate.ts";
import { Neo4jReader, SCANS } from "./reader.ts";
import { Neo4jTransaction } from "./transaction.ts";

const PATIENCE_MS = 2_500;

export async function openNeo4j(address: string): Promise<Store> {
  const server = new Server(address);
  try {
    await migrate(server.runner("READ"), server.runner("WRITE"), address);
  } catch (error) {
    await server.driver.close();
    throw error;
  }
  return new Neo4jStore(server);
}

/** The driver, with its faults put into sentences. */
class Server {
  readonly driver: Driver;
  private probe: Promise<unknown> | undefined;
  private readonly address: string;
  private readonly database = process.env.NEO4J_DATABASE || "neo4j";

  constructor(address: string) {
    if (address.includes("@")) {
      throw new UserError(
        "INVALID_INPUT",
        "Give Neo4j's login in NEO4J_USERNAME and NEO4J_PASSWORD, not in the address.",
      );
    }
    this.address = address;
    const login = neo4j.auth.basic(process.env.NEO4J_USERNAME || "neo4j", process.env.NEO4J_PASSWORD ?? "");
    this.driver = neo4j.driver(address, login, {
      disableLosslessIntegers: true,
      telemetryDisabled: true,
      connectionTimeout: 5_000,
      // The default of 30 s would leave a request hanging that long while the server is down.
      maxTransactionRetryTime: 2_000,
    });
  }

  session(defaultAccessMode: SessionMode): Session {
    const bookmarkManager = this.driver.executeQueryBookmarkManager;
    return this.driver.session({ database: this.database, defaultAccessMode, bookmarkManager });
  }

  async transact<T>(mode: SessionMode, work: (run: Run) => Promise<T>): Promise<T> {
    const session = this.session(mode);
    const inTransaction = (transaction: ManagedTransaction): Promise<T> =>
      work(async (cypher, parameters) => (await transaction.run(cypher, parameters)).records.map((row) => row.get(0)));
    const running = mode === "READ" ? session.executeRead(inTransaction) : session.executeWrite(inTransaction);
    const finished = running.finally(() => session.close());
    try {
      // A write is never given up on, since it might still be committed.
      return await (mode === "READ" ? this.whileAnswering(finished) : finished);
    } catch (error) {
      throw this.explain(error);
    }
  }

  /** A server that hangs, or a network that drops its packets, raises no error for minutes. So a slow read asks if it is there. */
  private whileAnswering<T>(read: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const watch = setInterval(() => {
        this.probe ??= this.driver.getServerInfo({ database: this.database }).finally(() => {
          this.probe = undefined;
        });
        const silence = sleep(PATIENCE_MS * 2, undefined, { ref: false }).then(() => {
          throw new Neo4jError("No answer", "ServiceUnavailable", "08000", "");
        });
        Promise.race([this.probe, silence]).catch((error: unknown) => {
          clearInterval(watch);
          reject(error);
        });
      }, PATIENCE_MS);
      read.then(resolve, reject).finally(() => clearInterval(watch));
    });
  }

  runner(mode: SessionMode): Run {
    return (cypher, parameters) => this.transact(mode, (run) => run(cypher, parameters));
  }

  explain(error: unknown): unknown {
    const code = codeOf(error);
    if (!(error instanceof Neo4jError) || code.startsWith("Neo.ClientError.Statement")) return error;
    let reason = `failed: ${messageOf(error).split("\n")[0]?.replace(/\.?$/, ".")}`;
    if (code.includes(".Security.")) reason = "refused the login. Check NEO4J_USERNAME and NEO4J_PASSWORD.";
    else if (code.endsWith("DatabaseNotFound")) reason = `has no database "${this.database}". Check NEO4J_DATABASE.`;
    else if (/ServiceUnavailable|SessionExpired/.test(code)) reason = "does not answer. Check that it is running.";
    return new UserError("STORE_UNAVAILABLE", `Neo4j at ${this.address} ${reason}`);
  }
}

class Neo4jStore extends Neo4jReader implements Store {
  private readonly server: Server;

  constructor(server: Server) {
    super(server.runner("READ"));
    this.server = server;
  }

  write<T>(work: (transaction: Transaction) => Promise<T>): Promise<T> {
    return this.server.transact("WRITE", async (run) => {
      // Cypher has no lock statement: setting a property locks the node until the transaction ends.
      await run(`MERGE ${STORE_NODE} SET store.lock = true REMOVE store.lock`);
      return work(new Neo4jTransaction(run));
    });
  }

  async *scan<T extends Table>(table: T): AsyncIterable<GraphRows[T]> {
    const { cypher, tidy } = SCANS[table];
    const session = this.server.session("READ");
    try {
      for await (const row of session.run(cypher)) yield tidy ? tidy(row.get(0)) : row.get(0);
    } catch (error) {
      throw this.server.explain(error);
    } finally {
      await session.close();
    }
  }

  close(): Promise<void> {
    return this.server.driver.close();
  }
}
