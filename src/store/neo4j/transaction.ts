import { groupBy } from "../../collections.ts";
import {
  type AccessPoint,
  type Edge,
  type Entity,
  type GraphDelta,
  type IndexedName,
  isVariant,
  type Name,
  type Posting,
  type RowDelta,
} from "../../graph/model.ts";
import { fromRecord } from "../columns.ts";
import type { FindingRow } from "../finding-rows.ts";
import { fromHeader, fromLogged, type LogEntry, type LoggedRecord } from "../log.ts";
import type { Commit, Transaction } from "../store.ts";
import {
  ENTITY_LABELS,
  entry,
  FINDING_LABEL,
  LEDGER_LABEL,
  logEntry,
  OURS,
  RECORD_LABELS,
  STORE_NODE,
  seek,
  withSize,
} from "./graph-shape.ts";
import { Neo4jReader } from "./reader.ts";

/** Cypher that is run with `row` bound to each of some rows. Those are lists, which are sent faster than maps. */
type Step = readonly [rows: readonly unknown[], cypher: string];

const CLEARED_AT_ONCE = 20_000;

export class Neo4jTransaction extends Neo4jReader implements Transaction {
  async commit({ state, records, returned = [], graph, log }: Commit): Promise<void> {
    // Nodes come before the relationships to them, and go after.
    const steps = [
      ...recordSteps(records),
      ...[...groupBy(returned, ({ kind }) => kind)].map(
        ([kind, group]): Step => [
          group.map(({ id }) => id),
          `${seek("n", RECORD_LABELS[kind], "id", "= row")} SET n.edited = false REMOVE n.localEdits`,
        ],
      ),
      ...entitySteps(graph),
      ...accessPointSteps(graph.accessPoints),
      ...edgeSteps(graph.edges),
      ...postingSteps(graph.postings),
      ...removalSteps(graph),
      ...(log ? logSteps(log) : []),
      [[JSON.stringify(state)], `MATCH ${STORE_NODE} SET store.json = row`] as const,
    ];
    // The driver sends them in order, and packs the next while the server runs the last.
    await Promise.all(steps.map(([rows, cypher]) => this.each(rows, cypher)));
  }

  async writeLedger(entries: Parameters<Transaction["writeLedger"]>[0]): Promise<void> {
    const isRemoved = groupBy(entries, ([, value]) => value === null);
    await Promise.all([
      this.each(isRemoved.get(true) ?? [], `${seek("n", LEDGER_LABEL, "key", "= row[0]")} DELETE n`),
      this.each(isRemoved.get(false) ?? [], `MERGE (n:${LEDGER_LABEL} {key: row[0]}) SET n.value = row[1]`),
    ]);
  }

  async writeFindings(removed: readonly string[], added: readonly FindingRow[]): Promise<void> {
    await Promise.all([
      this.each(removed, `${seek("n", FINDING_LABEL, "position", "= row")} DELETE n`),
      this.each(
        added.map(({ position, subject, id, json }) => [position, subject, id, json]),
        `CREATE (:${FINDING_LABEL} {position: row[0], subject: row[1], id: row[2], json: row[3]})`,
      ),
    ]);
  }

  async clearFindings(): Promise<boolean> {
    const cypher = `MATCH (n:${FINDING_LABEL}) WITH n LIMIT ${CLEARED_AT_ONCE} DELETE n RETURN count(*)`;
    return (await this.run<number>(cypher))[0] !== CLEARED_AT_ONCE;
  }

  /** In parts, because a transaction must fit in the server's heap. */
  async clearGraph(): Promise<boolean> {
    for (const [label, isOurs] of Object.entries(OURS)) {
      const cypher = `MATCH (n:${label}) WHERE ${isOurs} WITH n LIMIT ${CLEARED_AT_ONCE} DETACH DELETE n RETURN count(*)`;
      if ((await this.run<number>(cypher))[0] === CLEARED_AT_ONCE) return false;
    }
    return true;
  }
}

function authority(variable: string, id: string): string {
  return seek(variable, "Authority", "id", `= ${id}`);
}

function recordSteps(records: Commit["records"]): Step[] {
  const properties = `{id: row[0], source: row[1], authoritySource: row[2], dialect: row[3], version: toInteger(row[4]),
    revision: toInteger(row[5]), withdrawn: row[6], edited: row[7], marc: row[8], change: row[9] + '\\t' + row[0],
    localEdits: row[10], title: row[11]}`;
  const values = ({ record, title }: Commit["records"][number]): unknown[] => [...fromRecord(record, Boolean), title];
  return [...groupBy(records, ({ record }) => record.kind)].flatMap(([kind, group]) =>
    [...groupBy(group, ({ record }) => record.version === 1)].map(([isNew, rows]): Step => {
      const label = RECORD_LABELS[kind];
      const cypher = isNew
        ? `CREATE (:${label} ${properties})`
        : `${seek("n", label, "id", "= row[0]")} SET n += ${properties}`;
      return [rows.map(values), cypher];
    }),
  );
}

// All but the id, which is row[0].
const ENTITY = `status: row[1], source: row[2], heading: row[3], countries: row[4], governmentLevel: row[5],
  isMeeting: row[6], usage: row[7]`;

function entityValues(e: Entity): unknown[] {
  return [e.id, e.status, e.source, e.heading, e.countries, e.governmentLevel, e.isMeeting, e.usage];
}

// A name repeats the type, status and source of its entity `a`, which is written first.
const NAME = `{entry: name[0] + '\\t' + a.id, role: name[1], text: name[2], shortKey: name[3], kind: name[4], terms: name[5],
  sortKey: name[6], type: row[-3], status: a.status, source: a.source}`;
const CREATE_NAMES = `FOREACH (name IN row[-2] | CREATE (:Name:Heading ${NAME})-[:HEADING_OF]->(a))
  FOREACH (name IN row[-1] | CREATE (:Name:Variant ${NAME})-[:SEE]->(a))`;

/** The three values that CREATE_NAMES takes from the end of a row. */
function nameValues(names: readonly IndexedName[] = []): unknown[] {
  const values = (variants: boolean): unknown[] =>
    names
      .filter(({ role }) => isVariant(role) === variants)
      .map((n) => [n.key, n.role, n.text, n.shortKey, n.kind, withSize(n.terms), n.sortKey]);
  return [names[0]?.type ?? null, values(false), values(true)];
}

const THE_NAME = `${seek("n", "Name", "entry", "= row[0]")} AND n.text = row[1] AND (n:Variant) = row[2]`;

function nameIdentity({ key, authority, text, role }: Name): unknown[] {
  return [entry(key, authority), text, isVariant(role)];
}

/** A new entity gets its names as it is made, which saves looking it up for each. */
function entitySteps({ entities, names }: GraphDelta): Step[] {
  const newNames = groupBy(names.added, (name) => name.authority);
  const isNew = new Set(entities.added.map(({ id }) => id));
  return [
    ...[...groupBy(entities.added, ({ type }) => type)].map(
      ([type, group]): Step => [
        group.map((entity) => [...entityValues(entity), ...nameValues(newNames.get(entity.id))]),
        `CREATE (a:Authority:${ENTITY_LABELS[type]} {id: row[0], ${ENTITY}}) ${CREATE_NAMES}`,
      ],
    ),
    ...[...groupBy(entities.changed, ({ type }) => type)].map(([type, group]): Step => {
      const others = Object.values(ENTITY_LABELS).filter((label) => label !== ENTITY_LABELS[type]);
      const set = `SET a += {${ENTITY}}, a:${ENTITY_LABELS[type]}`;
      return [group.map(entityValues), `${authority("a", "row[0]")} ${set} REMOVE a:${others.join(":")}`];
    }),
    [
      [...newNames].filter(([id]) => !isNew.has(id)).map(([id, group]) => [id, ...nameValues(group)]),
      `${authority("a", "row[0]")} ${CREATE_NAMES}`,
    ],
    [
      names.changed.map((n) => [...nameIdentity(n), n.role, n.shortKey, n.kind, n.sortKey, n.type, n.status, n.source]),
      `${THE_NAME} SET n += {role: row[3], shortKey: row[4], kind: row[5], sortKey: row[6], type: row[7], status: row[8], source: row[9]}`,
    ],
  ];
}

function removalSteps({ names, entities }: GraphDelta): Step[] {
  return [
    [names.removed.map(nameIdentity), `${THE_NAME} DETACH DELETE n`],
    [entities.removed.map(({ id }) => id), `${authority("n", "row")} DETACH DELETE n`],
  ];
}

/** An access point that names no entity has variant nodes of its own; the others share their entity's. */
function accessPointSteps({ added, changed, removed }: RowDelta<AccessPoint>): Step[] {
  const record = seek("b", "BibliographicRecord", "id", "= row[0]");
  const create =
    "CREATE (b)-[:HAS_ACCESS_POINT]->(n:AccessPoint {field: toInteger(row[1]), tag: row[2], heading: row[3]})";
  const link = "(n)-[:HAS_VARIANT {linkedBy: variant[2]}]->";
  const named = groupBy([...added, ...changed], (accessPoint) => accessPoint.authority !== null);
  const values = (a: AccessPoint): unknown[] => [
    a.record,
    a.field,
    a.tag,
    a.heading,
    a.authority,
    a.variants.map((v) => [entry(v.key, a.authority ?? ""), v.text, v.linkedBy]),
  ];
  return [
    [
      [...removed, ...changed].map(({ record, field }) => [record, field]),
      `${record} MATCH (b)-[:HAS_ACCESS_POINT]->(n {field: toInteger(row[1])})
       FOREACH (own IN [(n)-[:HAS_VARIANT]->(v) WHERE NOT v:Name | v] | DETACH DELETE own) DETACH DELETE n`,
    ],
    [
      named.get(true)?.map(values) ?? [],
      `${record} ${authority("a", "row[4]")} ${create}-[:NAMES]->(a)
       WITH n, row UNWIND row[5] AS variant
       ${seek("v", "Name", "entry", "= variant[0]")} AND v:Variant AND v.text = variant[1]
       CREATE ${link}(v)`,
    ],
    [
      named.get(false)?.map(values) ?? [],
      `${record} ${create} FOREACH (variant IN row[5] | CREATE ${link}(:Variant {entry: variant[0], text: variant[1]}))`,
    ],
  ];
}

function edgeSteps(edges: readonly Edge[]): Step[] {
  return [...groupBy(edges, (edge) => edge.type)].map(([type, group]) => [
    group.map((e) => [e.from, e.to, e.relation, e.statements]),
    `${authority("a", "row[0]")} ${authority("b", "row[1]")}
     MERGE (a)-[r:${type}${type === "SEE_ALSO" ? " {relation: row[2]}" : ""}]->(b)
     SET r.statements = coalesce(r.statements, 0) + toInteger(row[3])
     WITH r WHERE r.statements <= 0 DELETE r`,
  ]);
}

function postingSteps({ added, removed }: RowDelta<Posting>): Step[] {
  const entries = (postings: readonly Posting[]): string[] => postings.map(({ key, value }) => entry(key, value));
  return [
    [entries(removed), `${seek("n", "Posting", "entry", "= row")} DELETE n`],
    [entries(added), "CREATE (:Posting {entry: row})"],
  ];
}

function logSteps(log: LogEntry): Step[] {
  const values = (row: LoggedRecord): unknown[] => {
    const { kind, id } = row.after;
    return [...fromLogged(row), logEntry(log.id, kind, id), kind, id];
  };
  return [
    [
      [[...fromHeader(log, Boolean), log.added.map(values)]],
      `MERGE (c:Change {id: toInteger(row[0])})
       SET c += {editor: row[1], at: row[2], summary: row[3], codedSummary: row[4], authority: row[5],
         size: toInteger(row[6]), inParts: row[7]}
       FOREACH (r IN row[8] |
         CREATE (c)-[:CHANGED]->(:ChangedRecord {before: r[0], after: r[1], entry: r[2], kind: r[3], id: r[4]}))`,
    ],
    [
      log.changed.map(values),
      `${seek("r", "ChangedRecord", "entry", "= row[2]")} SET r.before = row[0], r.after = row[1]`,
    ],
  ];
}
