// The Cypher that writes a commit.
import { groupBy } from "../../collections.ts";
import {
  type AccessPoint,
  type Entity,
  type GraphDelta,
  type IndexedName,
  isVariant,
  type Name,
  type Posting,
  type RowDelta,
} from "../../graph/model.ts";
import { fromRecord } from "../columns.ts";
import type { LogRow } from "../log.ts";
import { fromHeader, type LogEntry } from "../log.ts";
import type { Commit, WrittenRecord } from "../store.ts";
import { rowOf } from "./flat-rows.ts";
import { ENTITY_LABELS, entry, logEntry, RECORD_LABELS, STORE_NODE, seek, withSize } from "./graph-shape.ts";

type Rows = readonly (readonly unknown[])[];

/** Cypher that is run with `row` bound to each of some rows. It has the columns of the `parts` that they point to. */
export type Step = readonly [rows: Rows, cypher: string, parts?: Rows];

export function commitSteps({ state, records, marks = [], graph, log }: Commit): Step[] {
  // Nodes come before the relationships to them, and go after.
  return [
    ...recordSteps(records),
    ...[...groupBy(marks, ({ kind }) => kind)].map(
      ([kind, group]): Step => [
        group.map(({ id, edited, localEdits }) => [id, edited, localEdits]),
        `${seek("n", RECORD_LABELS[kind], "id", "= row[0]")} SET n.edited = row[1], n.localEdits = row[2]`,
      ],
    ),
    ...entitySteps(graph),
    ...accessPointSteps(graph.accessPoints),
    ...edgeSteps(graph),
    [postingEntries(graph.postings.added), "CREATE (:Posting {entry: row[0]})"],
    ...(log ? logSteps(log) : []),
    [[[JSON.stringify(state)]], `MATCH ${STORE_NODE} SET store.json = row[0]`],
    removalStep(graph),
  ];
}

/** Cypher that runs `update` for each part from the number `from` up to `to`, with its values in `part`. */
function forParts(from: string, to: string, update: string): string {
  return `FOREACH (part IN [j IN range(toInteger(${from}), toInteger(${to}) - 1) | ${rowOf("parts", "j")}] | ${update})`;
}

function authority(variable: string, id: string): string {
  return seek(variable, "Authority", "id", `= ${id}`);
}

function recordSteps(records: Commit["records"]): Step[] {
  const properties = `{id: row[0], source: row[1], authoritySource: row[2], dialect: row[3], version: toInteger(row[4]),
    revision: toInteger(row[5]), withdrawn: row[6], edited: row[7], marc: row[8], change: row[9] + '\\t' + row[0],
    localEdits: row[10], title: row[11]}`;
  const values = ({ record, title }: WrittenRecord): unknown[] => [...fromRecord(record, Boolean), title];
  return [...groupBy(records, ({ record }) => record.kind)].flatMap(([kind, group]) =>
    [...groupBy(group, (written) => written.isNew)].map(([isNew, rows]): Step => {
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
const NAME = `{entry: part[0] + '\\t' + a.id, role: part[1], text: part[2], shortKey: part[3], kind: part[4], terms: part[5],
  sortKey: part[6], type: part[7], status: a.status, source: a.source}`;
const CREATE_NAMES = `${forParts("row[-3]", "row[-2]", `CREATE (:Name:Heading ${NAME})-[:HEADING_OF]->(a)`)}
  ${forParts("row[-2]", "row[-1]", `CREATE (:Name:Variant ${NAME})-[:SEE]->(a)`)}`;

/** `cypher` finds or makes the entity `a` of a row. Each row comes with that entity's new names. */
function withNames(
  owners: readonly (readonly [row: unknown[], names?: readonly IndexedName[]])[],
  cypher: string,
): Step {
  const parts: unknown[][] = [];
  const rows = owners.map(([row, names = []]) => {
    row.push(parts.length);
    for (const variants of [false, true]) {
      for (const n of names)
        if (isVariant(n.role) === variants)
          parts.push([n.key, n.role, n.text, n.shortKey, n.kind, withSize(n.terms), n.sortKey, n.type]);
      row.push(parts.length);
    }
    return row;
  });
  return [rows, `${cypher} ${CREATE_NAMES}`, parts];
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
    ...[...groupBy(entities.added, ({ type }) => type)].map(([type, group]) =>
      withNames(
        group.map((entity) => [entityValues(entity), newNames.get(entity.id)]),
        `CREATE (a:Authority:${ENTITY_LABELS[type]} {id: row[0], ${ENTITY}})`,
      ),
    ),
    ...[...groupBy(entities.changed, ({ type }) => type)].map(([type, group]): Step => {
      const others = Object.values(ENTITY_LABELS).filter((label) => label !== ENTITY_LABELS[type]);
      const set = `SET a += {${ENTITY}}, a:${ENTITY_LABELS[type]}`;
      return [group.map(entityValues), `${authority("a", "row[0]")} ${set} REMOVE a:${others.join(":")}`];
    }),
    withNames(
      [...newNames].filter(([id]) => !isNew.has(id)).map(([id, group]) => [[id], group]),
      authority("a", "row[0]"),
    ),
    [
      names.changed.map((n) => [...nameIdentity(n), n.role, n.shortKey, n.kind, n.sortKey, n.type, n.status, n.source]),
      `${THE_NAME} SET n += {role: row[3], shortKey: row[4], kind: row[5], sortKey: row[6], type: row[7], status: row[8], source: row[9]}`,
    ],
  ];
}

const THE_RECORD = seek("b", "BibliographicRecord", "id", "= row[0]");
const THE_ACCESS_POINT = `${THE_RECORD} MATCH (b)-[:HAS_ACCESS_POINT]->(n {field: toInteger(row[1])})`;
const OWN_VARIANTS = "[(n)-[:HAS_VARIANT]->(v) WHERE NOT v:Name | v]";

/**
 * All are found before any is deleted. Each lookup in an index copies the set of nodes that the transaction has
 * deleted, so thousands of each would take quadratic time.
 */
function removalStep({ names, entities, postings, accessPoints }: GraphDelta): Step {
  const kinds: readonly Step[] = [
    [names.removed.map(nameIdentity), `${THE_NAME} RETURN n`],
    [entities.removed.map(({ id }) => [id]), `${authority("n", "row[0]")} RETURN n`],
    [postingEntries(postings.removed), `${seek("n", "Posting", "entry", "= row[0]")} RETURN n`],
    [
      accessPoints.removed.map(({ record, field }) => [record, field]),
      `${THE_ACCESS_POINT} UNWIND ${OWN_VARIANTS} + n AS node RETURN node AS n`,
    ],
  ];
  const found = kinds.map(
    ([, cypher], kind) => `COLLECT { UNWIND [row IN rows WHERE row[3] = ${kind}] AS row ${cypher} }`,
  );
  return [
    kinds.flatMap(([rows], kind) => rows.map(([first, second = null, third = null]) => [first, second, third, kind])),
    `WITH collect(row) AS rows WITH ${found.join(" + ")} AS gone FOREACH (n IN gone | DETACH DELETE n)`,
  ];
}

const HAS_VARIANT = "(n)-[:HAS_VARIANT {linkedBy: variant[2]}]->";
/** An access point that names no entity has variant nodes of its own; the others share their entity's. */
const LINKS = [
  [
    true,
    `WITH n, row ${authority("a", "row[4]")} CREATE (n)-[:NAMES]->(a) WITH n, row UNWIND row[5] AS variant
     ${seek("v", "Name", "entry", "= variant[0]")} AND v:Variant AND v.text = variant[1] CREATE ${HAS_VARIANT}(v)`,
  ],
  [false, `FOREACH (variant IN row[5] | CREATE ${HAS_VARIANT}(:Variant {entry: variant[0], text: variant[1]}))`],
] as const;
const CREATE_ACCESS_POINT = `${THE_RECORD}
  CREATE (b)-[:HAS_ACCESS_POINT]->(n:AccessPoint {field: toInteger(row[1]), tag: row[2], heading: row[3]})`;
/** It goes on only where the links differ. They do not where a heading is corrected. */
const CHANGE_ACCESS_POINT = `${THE_ACCESS_POINT} SET n.tag = row[2], n.heading = row[3]
  WITH n, row, [(n)-[r:HAS_VARIANT]->(v) | [v.entry, v.text, r.linkedBy]] AS had
  WHERE coalesce([(n)-[:NAMES]->(a) | a.id][0], '') <> coalesce(row[4], '')
    OR size(had) <> size(row[5]) OR any(variant IN row[5] WHERE NOT variant IN had)
  WITH n, row, ${OWN_VARIANTS} AS own, [(n)-[r:NAMES|HAS_VARIANT]->() | r] AS links
  FOREACH (link IN links | DELETE link) FOREACH (v IN own | DELETE v)`;

function accessPointSteps({ added, changed }: RowDelta<AccessPoint>): Step[] {
  const values = (a: AccessPoint): unknown[] => [
    a.record,
    a.field,
    a.tag,
    a.heading,
    a.authority,
    a.variants.map((v) => [entry(v.key, a.authority ?? ""), v.text, v.linkedBy]),
  ];
  return LINKS.flatMap(([isNamed, link]): Step[] => {
    const rowsOf = (all: readonly AccessPoint[]): Rows =>
      all.filter((a) => (a.authority !== null) === isNamed).map(values);
    return [
      [rowsOf(added), `${CREATE_ACCESS_POINT} ${link}`],
      [rowsOf(changed), `${CHANGE_ACCESS_POINT} ${link}`],
    ];
  });
}

/** MERGE looks through a node's relationships, and a new entity has none. */
function edgeSteps({ edges, entities }: GraphDelta): Step[] {
  const added = new Set(entities.added.map(({ id }) => id));
  const ends = `${authority("a", "row[0]")} ${authority("b", "row[1]")}`;
  return [...groupBy(edges, (edge) => edge.type)].flatMap(([type, all]) =>
    [...groupBy(all, ({ from, to }) => added.has(from) || added.has(to))].map(
      ([isNew, group]): Step => [
        group.map((e) => [e.from, e.to, e.relation, e.statements]),
        isNew
          ? `${ends} CREATE (a)-[:${type} {relation: row[2], statements: toInteger(row[3])}]->(b)`
          : `${ends} MERGE (a)-[r:${type}${type === "SEE_ALSO" ? " {relation: row[2]}" : ""}]->(b)
           SET r.statements = coalesce(r.statements, 0) + toInteger(row[3])
           WITH r WHERE r.statements <= 0 DELETE r`,
      ],
    ),
  );
}

function postingEntries(postings: readonly Posting[]): Rows {
  return postings.map(({ key, value }) => [entry(key, value)]);
}

const LOGGED = "{steps: part[0], entry: part[1], kind: part[2], id: part[3]}";

function logSteps(log: LogEntry): Step[] {
  const values = ({ steps, change, kind, id }: LogRow): unknown[] => [steps, logEntry(change, kind, id), kind, id];
  return [
    [
      [[...fromHeader(log.header, Boolean), log.added.length]],
      `MERGE (c:Change {id: toInteger(row[0])})
       SET c += {editor: row[1], at: row[2], summary: row[3], codedSummary: row[4], authority: row[5],
         size: toInteger(row[6]), inParts: row[7]}
       ${forParts("0", "row[8]", `CREATE (c)-[:CHANGED]->(:ChangedRecord ${LOGGED})`)}`,
      log.added.map(values),
    ],
    [log.changed.map(values), `${seek("r", "ChangedRecord", "entry", "= row[1]")} SET r.steps = row[0]`],
  ];
}
