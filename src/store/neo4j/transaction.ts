import { groupBy } from "../../collections.ts";
import type { FindingRow } from "../finding-rows.ts";
import type { Commit, Transaction } from "../store.ts";
import { commitSteps, type Step } from "./commit-steps.ts";
import { columnsIn, rowOf, toColumns } from "./flat-rows.ts";
import { FINDING_LABEL, LEDGER_LABEL, OURS, seek } from "./graph-shape.ts";
import { LockedReader } from "./locked-reader.ts";

const CLEARED_AT_ONCE = 20_000;

export class Neo4jTransaction extends LockedReader implements Transaction {
  /** The server holds a transaction in its heap. */
  readonly mostRecords = 20_000;
  /** How many statements have written. Neo4j cannot take back only some of them. */
  writes = 0;

  async commit(commit: Commit): Promise<void> {
    await this.write(commitSteps(commit));
    this.current = commit.state;
    this.forget();
  }

  async writeLedger(entries: Parameters<Transaction["writeLedger"]>[0]): Promise<void> {
    const isRemoved = groupBy([...new Map(entries)], ([, value]) => value === null);
    await this.write([
      [isRemoved.get(false) ?? [], `MERGE (n:${LEDGER_LABEL} {key: row[0]}) SET n.value = row[1]`],
      [isRemoved.get(true) ?? [], `${seek("n", LEDGER_LABEL, "key", "= row[0]")} DELETE n`],
    ]);
  }

  async writeFindings(removed: readonly string[], added: readonly FindingRow[]): Promise<void> {
    await this.write([
      [removed.map((position) => [position]), `${seek("n", FINDING_LABEL, "position", "= row[0]")} DELETE n`],
      [
        added.map(({ position, subject, id, json }) => [position, subject, id, json]),
        `CREATE (:${FINDING_LABEL} {position: row[0], subject: row[1], id: row[2], json: row[3]})`,
      ],
    ]);
  }

  async clearFindings(): Promise<boolean> {
    this.writes++;
    const cypher = `MATCH (n:${FINDING_LABEL}) WITH n LIMIT ${CLEARED_AT_ONCE} DELETE n RETURN count(*)`;
    return (await this.run<number>(cypher))[0] !== CLEARED_AT_ONCE;
  }

  /** In parts, because a transaction must fit in the server's heap. */
  async clearGraph(): Promise<boolean> {
    this.writes++;
    this.forget();
    for (const [label, isOurs] of Object.entries(OURS)) {
      const cypher = `MATCH (n:${label}) WHERE ${isOurs} WITH n LIMIT ${CLEARED_AT_ONCE} DETACH DELETE n RETURN count(*)`;
      if ((await this.run<number>(cypher))[0] === CLEARED_AT_ONCE) return false;
    }
    return true;
  }

  /** The driver sends them in order, and packs the next while the server runs the last. */
  private async write(steps: readonly Step[]): Promise<void> {
    const start = `WITH ${columnsIn("rows")} AS rows, ${columnsIn("parts")} AS parts
      UNWIND range(0, toInteger($last)) AS i WITH ${rowOf("rows", "i")} AS row, parts`;
    const sent = steps
      .filter(([rows]) => rows.length > 0)
      .map(([rows, cypher, parts = []]) =>
        this.run(`${start} ${cypher}`, { rows: toColumns(rows), parts: toColumns(parts), last: rows.length - 1 }),
      );
    this.writes += sent.length;
    await Promise.all(sent);
  }
}
