import Database from "better-sqlite3";
import { expect } from "vitest";
import { cliProcess } from "../support/commands.ts";
import { edit, fieldsOf } from "../support/edits.ts";
import { killInWrite } from "../support/faults.ts";
import { cypher, libraryAt, locking, onNeo4j, test } from "../support/library.ts";
import { body, book } from "../support/records.ts";
import { releasedStore } from "../support/released.ts";
import { serve } from "../support/server.ts";

async function printedBy(catalogue) {
  return {
    authorities: await catalogue.export(),
    catalogue: await catalogue.export({ kind: "BIBLIOGRAPHIC" }),
    history: JSON.parse((await catalogue.cli(["history", "--json"])).stdout),
  };
}

test("a store of format 1 keeps its records and its history, and its merge can be undone", async () => {
  const { location, printed } = await releasedStore("format-1-edited");
  const start = new Date().toISOString();
  const catalogue = await libraryAt(location);
  expect(await printedBy(catalogue)).toEqual(printed);
  await catalogue.expectSound();
  expect((await catalogue.resolve("DUPPS")).outcome).toBe("MATCHED");
  expect(await catalogue.authority("m9", "status marc")).toEqual({ status: "CITED", marc: null });

  const [merge, undoneCreation] = printed.history.nodes;
  const { change, changedRecords } = await catalogue.query(`{
    change(id: ${merge.id}) { codedSummary { code } records(first: 2) { totalCount nodes { record { id } } } }
    changedRecords(first: 1000) { nodes { record { id } changedAt isDeleted } } }`);
  expect(change).toEqual({
    codedSummary: null,
    records: { totalCount: 3, nodes: [{ record: { id: "m2" } }, { record: { id: "m1" } }] },
  });
  const feed = new Map(changedRecords.nodes.map(({ record, ...rest }) => [record.id, rest]));
  expect([feed.get("m1"), feed.get("m9")]).toEqual(
    [merge, undoneCreation].map(({ at }) => ({ changedAt: at, isDeleted: true })),
  );
  expect(feed.get("150-1").changedAt >= start).toBe(true);

  await edit(catalogue, "undo", { change: merge.id });
  expect(await fieldsOf(catalogue, "mb", "book")).toContain("712 02$3m1$aAcme");
  await edit(catalogue, "undo", { change: undoneCreation.id });
  expect((await catalogue.authority("m9", "status")).status).toBe("ESTABLISHED");
  await catalogue.expectSound();
});

test("a store of format 1 whose first load was killed opens, and takes the rest", async () => {
  const { location, printed } = await releasedStore("format-1-cut-off");
  const catalogue = await libraryAt(location);
  expect(await printedBy(catalogue)).toEqual(printed);
  expect(await catalogue.import(body("c0", "Body 0") + body("c2099", "Body 2099"))).toMatchObject({
    unchanged: 1,
    created: 1,
  });
  await catalogue.expectSound();
  if (!onNeo4j) expect(inFile(location, "SELECT 1 FROM sqlite_schema WHERE name = 'names_in_order'")).toHaveLength(1);
});

/** What format 2 keeps beside the records and their history. */
async function workIn(catalogue) {
  const server = await serve(catalogue.location);
  const { data } = await server.graphql(
    `{ jobs { nodes { id kind editor status createdAt result } }
       nameGroups { totalCount }
       changedRecords(first: 1000) { nodes { record { id } changedAt isDeleted } pageInfo { endCursor } } }`,
    { headers: { authorization: `Bearer ${server.token}` } },
  );
  const dismissed = JSON.parse((await catalogue.cli(["check", "--dismissed", "--json"])).stdout);
  return { ...data, dismissed: dismissed.map(({ id, dismissal }) => ({ id, dismissal })) };
}

test("a store of format 2 keeps its jobs, groups, dismissals, feed and local edits, and its link and its merge can be undone", async () => {
  const { location, printed } = await releasedStore("format-2-edited");
  const catalogue = await libraryAt(location);
  expect({ ...(await printedBy(catalogue)), ...(await workIn(catalogue)) }).toEqual(printed);
  await catalogue.expectSound();

  await catalogue.import(body("m3", "Zenith", "410 02$aZenith Works") + book("new"), { keepEdits: true });
  expect(await fieldsOf(catalogue, "m3")).toEqual(expect.arrayContaining(["410 02$aZenith Works", "410 02$aZNT"]));
  const { changedRecords } = await catalogue.query(
    `{ changedRecords(after: "${printed.changedRecords.pageInfo.endCursor}") { nodes { record { id } } } }`,
  );
  expect(changedRecords.nodes.map(({ record }) => record.id)).toEqual(["m3", "new"]);

  expect(await fieldsOf(catalogue, "lb", "book")).toContain("712 02$3m3$aZenith");
  await edit(catalogue, "undo", { change: printed.history.nodes[0].id });
  expect(await fieldsOf(catalogue, "lb", "book")).toContain("712 02$aZenith");
  await edit(catalogue, "undo", { change: printed.history.nodes.find(({ summary }) => /^Merged/.test(summary)).id });
  expect(await catalogue.authority("m1", "status")).toEqual({ status: "ESTABLISHED" });
  await catalogue.expectSound();
});

function inFile(location, sql) {
  const database = new Database(location);
  try {
    return sql.startsWith("SELECT") ? database.prepare(sql).all() : database.exec(sql);
  } finally {
    database.close();
  }
}

/** Makes a migration stand still as it writes SQLite's `table`, or once Neo4j answers `begun`, and kills it there. */
async function killInMigration(location, { table, begun }) {
  if (!onNeo4j) {
    const endless = "WITH RECURSIVE n AS (SELECT 1 UNION ALL SELECT 1 FROM n) SELECT count(*) FROM n";
    inFile(location, `CREATE TRIGGER stall AFTER UPDATE ON ${table} BEGIN ${endless}; END`);
    const code = await killInWrite(location, cliProcess(["verify", "--store", location]));
    inFile(location, "DROP TRIGGER stall");
    return code;
  }
  const release = await locking("MATCH (r:ChangedRecord) SET r.lock = true");
  const command = cliProcess(["verify", "--store", location]);
  await expect.poll(() => cypher(begun), { timeout: 60_000 }).toHaveLength(1);
  command.child.kill("SIGKILL");
  await release();
  return (await command).code;
}

test("a migration that is killed goes on, and after it the release before cannot write", async () => {
  const { location, printed } = await releasedStore("format-1-edited");
  expect(
    await killInMigration(location, {
      table: "changes",
      begun: "MATCH (n:AuthorityRecord) WHERE n.change IS NOT NULL RETURN n.id LIMIT 1",
    }),
  ).toBe("SIGKILL");
  const catalogue = await libraryAt(location);
  expect(await printedBy(catalogue)).toEqual(printed);
  await catalogue.expectSound();

  // That release begins each write by reading its state so.
  const oldState = async () =>
    JSON.parse(
      onNeo4j
        ? (await cypher("MATCH (s:Store) RETURN s.state AS json"))[0].json
        : inFile(location, "SELECT json FROM state")[0].json,
    );
  await expect(oldState()).rejects.toThrow(onNeo4j ? "JSON" : "no such table");
});

test("a migration from format 2 that is killed goes on", async () => {
  const { location, printed } = await releasedStore("format-2-edited");
  expect(
    await killInMigration(location, { table: "changed_records", begun: "MATCH (s:Store {format: 3}) RETURN s.name" }),
  ).toBe("SIGKILL");
  const catalogue = await libraryAt(location);
  expect(printed).toMatchObject(await printedBy(catalogue));
  await edit(catalogue, "undo", { change: printed.history.nodes[0].id });
  await catalogue.expectSound();
});

test("a process stops writing once a newer release has migrated its store", async () => {
  const catalogue = await libraryAt((await releasedStore("format-1-edited")).location);
  if (onNeo4j) await cypher("MATCH (s:Store) SET s.format = 999");
  else inFile(catalogue.location, "PRAGMA user_version = 999");
  await expect(catalogue.import(body("1", "Acme"))).rejects.toThrow("newer release");
});
