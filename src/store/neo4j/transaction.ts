import { groupBy } from "../../collections.ts";
import {
  type AccessPoint,
  type Edge,
  type Entity,
  isVariant,
  type Name,
  type Posting,
  type RowDelta,
} from "../../graph/model.ts";
import type { Commit, LogEntry, Transaction } from "../store.ts";
import { ENTITY_LABELS, entry, RECORD_LABELS, STORE_NODE, seek } from "./graph-shape.ts";
import { Neo4jReader } from "./reader.ts";

const GRAPH_LABELS = ["AccessPoint", "Variant", "Name", "Posting", "Authority"];
const CLEARED_AT_ONCE = 20_000;
const THE_NAME = `${seek("n", "Name", "entry", "= row.entry")} AND n.text = row.text AND (n:Variant) = (row.role ENDS WITH 'VARIANT')`;

function authority(variable: string, id: string): string {
  return seek(variable, "Authority", "id", `= ${id}`);
}

function nameProperties({ authority, key, ...name }: Name): Record<string, unknown> {
  return { ...name, entry: entry(key, authority) };
}

export class Neo4jTransaction extends Neo4jReader implements Transaction {
  async commit({ state, records, graph, log }: Commit): Promise<void> {
    // Nodes come before the relationships to them, and go after.
    await this.putRecords(records);
    await this.putEntities(graph.entities);
    await this.putNames(graph.names);
    await this.writeAccessPoints(graph.accessPoints);
    await this.writeEdges(graph.edges);
    await this.writePostings(graph.postings);
    await this.each(graph.names.removed.map(nameProperties), `${THE_NAME} DETACH DELETE n`);
    await this.each(graph.entities.removed, `${authority("n", "row.id")} DETACH DELETE n`);
    if (log) await this.writeLog(log);
    await this.run(`MATCH ${STORE_NODE} SET store.state = $state`, { state: JSON.stringify(state) });
  }

  /** In parts, because a transaction must fit in the server's heap. */
  async clearGraph(): Promise<boolean> {
    for (const label of GRAPH_LABELS) {
      const cypher = `MATCH (n:${label}) WITH n LIMIT ${CLEARED_AT_ONCE} DETACH DELETE n RETURN count(*)`;
      if ((await this.run<number>(cypher))[0] === CLEARED_AT_ONCE) return false;
    }
    return true;
  }

  private async putRecords(records: Commit["records"]): Promise<void> {
    const set = "SET n = row, n.version = toInteger(row.version)";
    for (const [kind, group] of groupBy(records, ({ record }) => record.kind)) {
      const label = RECORD_LABELS[kind];
      const byVersion = groupBy(
        group.map(({ record: { kind: _, ...record }, title }) => ({ ...record, title })),
        ({ version }) => version === 1,
      );
      await this.each(byVersion.get(true) ?? [], `CREATE (n:${label}) ${set}`);
      await this.each(byVersion.get(false) ?? [], `${seek("n", label, "id", "= row.id")} ${set}`);
    }
  }

  private async putEntities({ added, changed }: RowDelta<Entity>): Promise<void> {
    const relabel = `${authority("n", "row.id")} REMOVE n:${Object.values(ENTITY_LABELS).join(":")}`;
    for (const [entities, start] of [
      [added, "CREATE (n:Authority)"],
      [changed, relabel],
    ] as const) {
      for (const [type, group] of groupBy(entities, (entity) => entity.type)) {
        await this.each(
          group.map(({ type: _, ...entity }) => entity),
          `${start} SET n = row, n:${ENTITY_LABELS[type]}`,
        );
      }
    }
  }

  private async putNames({ added, changed }: RowDelta<Name>): Promise<void> {
    for (const [variant, group] of groupBy(added, ({ role }) => isVariant(role))) {
      const name = variant ? "(n:Name:Variant)-[:SEE]->" : "(n:Name:Heading)-[:HEADING_OF]->";
      const rows = group.map((name) => [name.authority, nameProperties(name)]);
      await this.each(rows, `${authority("a", "row[0]")} CREATE ${name}(a) SET n = row[1]`);
    }
    await this.each(changed.map(nameProperties), `${THE_NAME} SET n = row`);
  }

  /** An access point that names no entity has variant nodes of its own; the others share their entity's. */
  private async writeAccessPoints({ added, changed, removed }: RowDelta<AccessPoint>): Promise<void> {
    const record = seek("b", "BibliographicRecord", "id", "= row.record");
    await this.each(
      [...removed, ...changed].map(({ record, field }) => ({ record, field })),
      `${record} MATCH (b)-[:HAS_ACCESS_POINT]->(n {field: toInteger(row.field)})
       FOREACH (own IN [(n)-[:HAS_VARIANT]->(v) WHERE NOT v:Name | v] | DETACH DELETE own) DETACH DELETE n`,
    );
    const create = `CREATE (b)-[:HAS_ACCESS_POINT]->(n:AccessPoint {field: toInteger(row.field), tag: row.tag, heading: row.heading})`;
    const link = "(n)-[:HAS_VARIANT {linkedBy: variant.linkedBy}]->";
    const named = groupBy([...added, ...changed], (accessPoint) => accessPoint.authority !== null);
    await this.each(
      named.get(true) ?? [],
      `${record} ${authority("a", "row.authority")} ${create}-[:NAMES]->(a)
       WITH n, row UNWIND row.variants AS variant
       ${seek("v", "Name", "entry", "= variant.key + '\\t' + row.authority")} AND v:Variant AND v.text = variant.text
       CREATE ${link}(v)`,
    );
    await this.each(
      named.get(false) ?? [],
      `${record} ${create}
       FOREACH (variant IN row.variants | CREATE ${link}(:Variant {text: variant.text, entry: variant.key + '\\t'}))`,
    );
  }

  private async writeEdges(edges: readonly Edge[]): Promise<void> {
    for (const [type, group] of groupBy(edges, (edge) => edge.type)) {
      await this.each(
        group,
        `${authority("a", "row.from")} ${authority("b", "row.to")}
         MERGE (a)-[r:${type}${type === "SEE_ALSO" ? " {relation: row.relation}" : ""}]->(b)
         SET r.statements = coalesce(r.statements, 0) + toInteger(row.statements)
         WITH r WHERE r.statements <= 0 DELETE r`,
      );
    }
  }

  private async writePostings({ added, removed }: RowDelta<Posting>): Promise<void> {
    const entries = (postings: readonly Posting[]): string[] => postings.map(({ key, value }) => entry(key, value));
    await this.each(entries(removed), `${seek("n", "Posting", "entry", "= row")} DELETE n`);
    await this.each(entries(added), "CREATE (:Posting {entry: row})");
  }

  private async writeLog({ id, records, ...change }: LogEntry): Promise<void> {
    const rows = records.map(({ before, after }) => ({
      kind: after.kind,
      id: after.id,
      before: before && JSON.stringify(before),
      after: JSON.stringify(after),
    }));
    await this.run(
      `CREATE (c:Change) SET c = $change, c.id = toInteger($id)
       FOREACH (row IN $rows | CREATE (c)-[:CHANGED]->(r:ChangedRecord) SET r = row)`,
      { id, change, rows },
    );
  }
}
