import { setTimeout as sleep } from "node:timers/promises";
import neo4j, { type Driver, type ManagedTransaction, Neo4jError, type Session, type SessionMode } from "neo4j-driver";
import { codeOf, messageOf, UserError } from "../../messages/errors.ts";
import type { Run } from "./graph-shape.ts";

const PATIENCE_MS = 2_500;

/** The driver, with its faults put into sentences. */
export class Server {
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
      notificationFilter: { minimumSeverityLevel: "OFF" },
      connectionTimeout: 5_000,
      // The default of 30 s would leave a request hanging that long while the server is down.
      maxTransactionRetryTime: 2_000,
    });
  }

  session(defaultAccessMode: SessionMode): Session {
    const bookmarkManager = this.driver.executeQueryBookmarkManager;
    return this.driver.session({ database: this.database, defaultAccessMode, bookmarkManager });
  }

  /** A write is never given up on, since it might still be committed. */
  async write<T>(work: (run: Run) => Promise<T>): Promise<T> {
    const session = this.session("WRITE");
    try {
      return await session.executeWrite((transaction) => work(runnerOf(transaction))).finally(() => session.close());
    } catch (error) {
      throw this.explain(error);
    }
  }

  /** One round trip, where a transaction takes three. But the driver retries only transactions. */
  readonly read: Run = async <Row>(cypher: string, parameters?: Record<string, unknown>) => {
    const session = this.session("READ");
    const reading = runnerOf(session)<Row>(cypher, parameters).catch((error: unknown) => {
      if (!neo4j.isRetryableError(error)) throw error;
      return session.executeRead((transaction) => runnerOf(transaction)<Row>(cypher, parameters));
    });
    try {
      return await this.whileAnswering(reading.finally(() => session.close()));
    } catch (error) {
      throw this.explain(error);
    }
  };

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

function runnerOf(scope: Session | ManagedTransaction): Run {
  return async (cypher, parameters) => (await scope.run(cypher, parameters)).records.map((row) => row.get(0));
}
