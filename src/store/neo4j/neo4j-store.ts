import type { GraphRows, Table } from "../../graph/model.ts";
import type { Store, Transaction } from "../store.ts";
import { STORE_NODE } from "./graph-shape.ts";
import { migrate } from "./migrate.ts";
import { Neo4jReader, SCANS } from "./reader.ts";
import { Server } from "./server.ts";
import { Neo4jTransaction } from "./transaction.ts";

export async function openNeo4j(address: string): Promise<Store> {
  const server = new Server(address);
  try {
    await migrate(server.read, (cypher, parameters) => server.write((run) => run(cypher, parameters)), address);
  } catch (error) {
    await server.driver.close();
    throw error;
  }
  return new Neo4jStore(server);
}

class Neo4jStore extends Neo4jReader implements Store {
  /** Large, since every query has a fixed price of some milliseconds. */
  readonly batchSize = 2_000;
  private readonly server: Server;

  constructor(server: Server) {
    super(server.read);
    this.server = server;
  }

  write<T>(work: (transaction: Transaction) => Promise<T>): Promise<T> {
    return this.server.write(async (run) => {
      // Cypher has no lock statement: setting a property locks the node until the transaction ends.
      await run(`MERGE ${STORE_NODE} SET store.lock = true REMOVE store.lock`);
      return work(new Neo4jTransaction(run));
    });
  }

  async *scan<T extends Table>(table: T): AsyncIterable<GraphRows[T]> {
    const { cypher, toRow } = SCANS[table];
    const session = this.server.session("READ");
    try {
      for await (const row of session.run(cypher)) yield toRow(row.get(0));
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
