import { groupBy } from "../../collections.ts";
import type { Filter } from "../../graph/filter.ts";
import {
  type Entity,
  type GraphDelta,
  type IndexedName,
  isVariant,
  type Name,
  VARIANT_ROLES,
} from "../../graph/model.ts";
import { fromRecord } from "../columns.ts";
import type { FindingRow } from "../finding-rows.ts";
import type { LogRow } from "../log.ts";
import { fromHeader, type LogEntry } from "../log.ts";
import type { WrittenRecord } from "../store.ts";
import { type Commit, sizeOf, type Transaction, type WordQuery } from "../store.ts";
import { ACCESS_POINT, CHANGE, ENTITY, FINDING, NAME, RECORD, SqliteReader } from "./reader.ts";
import { type NameWords, WordIndex } from "./word-index.ts";

const THE_NAME = `key = ? AND authority = ? AND text = ? AND (role IN (${VARIANT_ROLES.map((role) => `'${role}'`)})) = ?`;
const THE_EDGE = `type = ? AND "from" = ? AND "to" = ? AND relation = ?`;

function nameIdentity({ key, authority, text, role }: Name): unknown[] {
  return [key, authority, text, Number(isVariant(role))];
}

function recordValues({ record, title }: WrittenRecord): unknown[] {
  return [record.kind, ...fromRecord(record, Number), title];
}

function entityValues(e: Entity): unknown[] {
  return [
    e.id,
    e.type,
    e.status,
    e.source,
    e.heading,
    JSON.stringify(e.countries),
    e.governmentLevel,
    Number(e.isMeeting),
    e.usage,
  ];
}

export class SqliteTransaction extends SqliteReader implements Transaction {
  readonly mostRecords = 200_000;
  readonly words = new WordIndex(this.connection);
  namesAdded = 0;

  override termCounts(terms: readonly string[], most: number): Promise<number[]> {
    this.words.catchUp();
    return super.termCounts(terms, most);
  }

  override namesWithWords(queries: readonly WordQuery[], filter: Filter): Promise<IndexedName[]> {
    this.words.catchUp();
    return super.namesWithWords(queries, filter);
  }

  async commit({ state, records, marks = [], graph, log }: Commit): Promise<void> {
    this.writeRecords(records);
    this.connection.runEach(
      "UPDATE records SET (edited, localEdits) = (?, ?) WHERE kind = ? AND id = ?",
      marks,
      ({ edited, localEdits, kind, id }) => [Number(edited), localEdits, kind, id],
    );
    this.writeEntities(graph);
    this.writeNames(graph);
    this.writeLinks(graph);
    if (log) this.writeLog(log);
    this.connection.run("REPLACE INTO store_state (id, json) VALUES (1, ?)", JSON.stringify(state));
  }

  async clearGraph(): Promise<boolean> {
    for (const table of ["entities", "names", "edges", "access_points", "postings"]) {
      this.connection.database.exec(`DELETE FROM ${table}`);
    }
    this.words.clear();
    return true;
  }

  async writeLedger(entries: Parameters<Transaction["writeLedger"]>[0]): Promise<void> {
    for (const [key, value] of entries) {
      if (value === null) this.connection.run("DELETE FROM ledger WHERE key = ?", key);
      else this.connection.run("REPLACE INTO ledger (key, value) VALUES (?, ?)", key, value);
    }
  }

  async writeFindings(removed: readonly string[], added: readonly FindingRow[]): Promise<void> {
    this.connection.runEach("DELETE FROM findings WHERE position = ?", removed, (position) => [position]);
    this.connection.insert("findings", FINDING, added, ({ position, subject, id, json }) => [
      position,
      subject,
      id,
      json,
    ]);
  }

  async clearFindings(): Promise<boolean> {
    this.connection.run("DELETE FROM findings");
    return true;
  }

  private writeRecords(records: Commit["records"]): void {
    const isNew = groupBy(records, (written) => written.isNew);
    this.connection.insert("records", `kind, ${RECORD}, title`, isNew.get(true) ?? [], recordValues);
    // A row that grew in its place would split a full page and move its neighbours. This puts it at the table's end.
    this.connection.runEach(
      `REPLACE INTO records (kind, ${RECORD}, title) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`,
      isNew.get(false) ?? [],
      recordValues,
    );
  }

  private writeEntities({ entities }: GraphDelta): void {
    const { connection } = this;
    connection.runEach("DELETE FROM entities WHERE id = ?", entities.removed, ({ id }) => [id]);
    connection.runEach(
      `REPLACE INTO entities (${ENTITY}) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)`,
      entities.changed,
      entityValues,
    );
    connection.insert("entities", ENTITY, entities.added, entityValues);
  }

  private writeNames({ names }: GraphDelta): void {
    const { connection } = this;
    const removal = `DELETE FROM names WHERE ${THE_NAME} RETURNING id, terms`;
    this.words.remove(names.removed.flatMap((name) => connection.all<NameWords>(removal, nameIdentity(name))));
    // A name keeps its text, and so its key and its words.
    connection.runEach(
      `UPDATE names SET (role, shortKey, kind, type, status, source, sortKey) = (?, ?, ?, ?, ?, ?, ?) WHERE ${THE_NAME}`,
      names.changed,
      (n) => [n.role, n.shortKey, n.kind, n.type, n.status, n.source, n.sortKey, ...nameIdentity(n)],
    );
    const rows: { readonly id: number; readonly name: IndexedName }[] = [];
    for (const [size, group] of groupBy(names.added, ({ terms }) => sizeOf(terms))) {
      let id = this.words.expectNames(size);
      for (const name of group) rows.push({ id: ++id, name });
    }
    connection.insert("names", `id, ${NAME}, terms`, rows, ({ id, name: n }) => [
      id,
      n.authority,
      n.role,
      n.text,
      n.key,
      n.shortKey,
      n.kind,
      n.type,
      n.status,
      n.source,
      n.sortKey,
      n.terms,
    ]);
    this.namesAdded += rows.length;
  }

  private writeLinks({ edges, accessPoints, postings }: GraphDelta): void {
    const { connection } = this;
    connection.insert(
      "edges",
      'type, "from", "to", relation, statements',
      edges,
      (e) => [e.type, e.from, e.to, e.relation ?? "", e.statements],
      "ON CONFLICT DO UPDATE SET statements = statements + excluded.statements",
    );
    connection.runEach(
      `DELETE FROM edges WHERE ${THE_EDGE} AND statements <= 0`,
      edges.filter(({ statements }) => statements < 0),
      (e) => [e.type, e.from, e.to, e.relation ?? ""],
    );
    connection.runEach("DELETE FROM access_points WHERE record = ? AND field = ?", accessPoints.removed, (a) => [
      a.record,
      a.field,
    ]);
    connection.runEach(
      `REPLACE INTO access_points (${ACCESS_POINT}) VALUES (?, ?, ?, ?, ?, ?)`,
      [...accessPoints.added, ...accessPoints.changed],
      (a) => [a.record, a.field, a.tag, a.heading, a.authority, JSON.stringify(a.variants)],
    );
    connection.runEach("DELETE FROM postings WHERE key = ? AND value = ?", postings.removed, (p) => [p.key, p.value]);
    connection.insert("postings", "key, value", postings.added, (p) => [p.key, p.value]);
  }

  private writeLog(entry: LogEntry): void {
    const { connection } = this;
    connection.run(
      `INSERT INTO changes (${CHANGE}) VALUES (?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT DO UPDATE
         SET (summary, codedSummary, authority, size, inParts)
           = (excluded.summary, excluded.codedSummary, excluded.authority, excluded.size, excluded.inParts)`,
      fromHeader(entry.header, Number),
    );
    const values = ({ steps, change, kind, id }: LogRow): unknown[] => [steps, change, kind, id];
    connection.insert("changed_records", "steps, change, kind, id", entry.added, values);
    connection.runEach(
      "UPDATE changed_records SET steps = ? WHERE change = ? AND kind = ? AND id = ?",
      entry.changed,
      values,
    );
  }
}
