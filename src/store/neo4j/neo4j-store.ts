import type { GraphRows, Table } from "../../graph/model.ts";
import type { StoreState } from "../state.ts";
import type { GraphReader, JobQuery, JobRow, Store, Transaction } from "../store.ts";
import { LOCK } from "./graph-shape.ts";
import { migrate } from "./migrate.ts";
import { SCANS } from "./queries.ts";
import { Neo4jReader } from "./reader.ts";
import { Server } from "./server.ts";
import { Writer } from "./writer.ts";

const SCANNED_AT_ONCE = 1_000;
const JOB = "n {.id, .active, .json}";

export async function openNeo4j(address: string): Promise<Store> {
  const server = new Server(address);
  try {
    await migrate(server);
  } catch (error) {
    await server.driver.close();
    throw error;
  }
  return new Neo4jStore(server);
}

class Neo4jStore extends Neo4jReader implements Store {
  /** Large, since every query has a fixed price of some milliseconds. */
  readonly batchSize = 2_000;
  readonly location: string;
  private readonly writer: Writer;
  private settling: { readonly changedAt: string; readonly done: Promise<unknown> } | undefined;
  private mayWrite: boolean | undefined;

  constructor(private readonly server: Server) {
    super(server.read);
    this.location = server.address;
    this.writer = new Writer(server);
  }

  write<T>(work: (transaction: Transaction) => Promise<T>): Promise<T> {
    return this.writer.write(work);
  }

  atRest<T>(work: (reader: GraphReader) => Promise<T>): Promise<T> {
    return this.server.holding(LOCK, () => work(this));
  }

  /** Neo4j shows a commit piece by piece as it applies it, and its state may show first. */
  async settledState(): Promise<StoreState> {
    const state = await this.state();
    if (this.settling?.changedAt !== state.changedAt) {
      const done = this.server.catchUp();
      this.settling = { changedAt: state.changedAt, done };
      done.catch(() => {
        this.settling = undefined;
      });
    }
    await this.settling.done;
    return state;
  }

  async *scan<T extends Table>(table: T): AsyncIterable<GraphRows[T]> {
    const { cypher, toRow } = SCANS[table];
    const session = this.server.session(SCANNED_AT_ONCE);
    try {
      for await (const row of session.run(cypher)) yield toRow(row.get(0));
    } catch (error) {
      throw this.server.explain(error);
    } finally {
      await session.close();
    }
  }

  async isReadOnly(): Promise<boolean> {
    this.mayWrite ??= await this.server.catchUp();
    return !this.mayWrite;
  }

  jobs(query: JobQuery): Promise<JobRow[]> {
    return this.run(
      `MATCH (n:AuthorityGraphJob) WHERE n.id <= $upTo AND (n.active OR NOT $activeOnly)
       WITH n ORDER BY n.id DESC LIMIT toInteger($limit) RETURN ${JOB}`,
      { ...query },
    );
  }

  /** It locks the job alone, so that one which holds the store can still be cancelled. */
  changeJob(id: string, change: (job: JobRow | null) => JobRow | null): Promise<void> {
    return this.server.write(async (run) => {
      const locking = `MATCH (n:AuthorityGraphJob {id: $id}) SET n.lock = true REMOVE n.lock RETURN ${JOB}`;
      const job = change((await run<JobRow>(locking, { id }))[0] ?? null);
      if (job) await run("MERGE (n:AuthorityGraphJob {id: $job.id}) SET n = $job", { job });
    });
  }

  close(): Promise<void> {
    return this.server.driver.close();
  }
}
