import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { dirname } from "node:path";
import Database from "better-sqlite3";
import { expect, onTestFinished, test } from "vitest";
import { toFilter } from "../../src/graph/filter.ts";
import { feedSql, filterParameters, inOrderSql } from "../../src/store/sqlite/reader.ts";
import { BIN, cli, cliProcess } from "../support/commands.ts";
import { manyBodies } from "../support/faults.ts";
import { tempFile, tempPath } from "../support/files.ts";
import { library } from "../support/library.ts";
import { body } from "../support/records.ts";

test("commands that only read do not create a mistyped store", async () => {
  const path = tempPath("typo.db");
  for (const args of [["resolve", "Acme"], ["show", "1"], ["verify"], ["export", "--format", "mrk"]]) {
    expect(await cli([...args, "--store", path])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("no store at"),
    });
  }
  expect((await cli(["import", "-", "--dry-run", "--store", path], { input: body("1", "Acme") })).code).toBe(0);
  expect(existsSync(path)).toBe(false);
});

test("a file that is not ours, or is from a newer release, is refused untouched", async () => {
  const [foreign, newer] = [tempPath("foreign.db"), tempPath("newer.db")];
  new Database(foreign).exec("CREATE TABLE loans (id)").close();
  await cli(["import", "-", "--store", newer], { input: body("1", "Acme") });
  new Database(newer).exec("PRAGMA user_version = 999").close();
  const text = tempFile("notes.txt", "Not a database. ".repeat(100));
  for (const [path, message] of [
    [foreign, "another program"],
    [newer, "newer release"],
    [text, "not a database"],
  ]) {
    const before = readFileSync(path);
    const result = await cli(["import", "-", "--store", path], { input: body("2", "Beta") });
    expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
    expect(readFileSync(path).equals(before)).toBe(true);
  }
});

test("an import has a row of the log for a record that it replaced, and none for one that it created", async () => {
  const catalogue = await library(body("1", "Acme"));
  await catalogue.import(body("1", "Beta") + body("2", "Gamma"));
  const database = new Database(catalogue.location, { readonly: true });
  expect(database.prepare("SELECT id, steps FROM changed_records").all()).toEqual([
    { id: "1", steps: expect.stringContaining("Acme") },
  ]);
  database.close();
});

test("a page of the index or of the feed is read from an index, with no sort", async () => {
  const database = new Database((await library(body("1", "Acme"))).location, { readonly: true });
  for (const backward of [false, true]) {
    const parameters = { ...filterParameters(toFilter({ country: "svn" })), key: "", limit: 20 };
    const plan = JSON.stringify(database.prepare(`EXPLAIN QUERY PLAN ${inOrderSql(backward)}`).all(parameters));
    expect(plan).toContain("USING INDEX names_in_order");
    expect(plan).not.toContain("TEMP B-TREE");
  }
  const feed = database.prepare(`EXPLAIN QUERY PLAN ${feedSql()}`).all("AUTHORITY", "", "", 20);
  expect(feed.map(({ detail }) => detail)).toEqual([
    expect.stringContaining("INDEX records_by_time (kind=? AND (changedAt,id)>(?,?))"),
  ]);
  database.close();
});

test("a store in a read-only folder can be read, and says why it cannot be written", async () => {
  const path = tempPath("store #1?.db");
  await cli(["import", "-", "--store", path], { input: body("1", "Acme") + body("2", "Beta") });
  chmodSync(dirname(path), 0o555);
  onTestFinished(() => chmodSync(dirname(path), 0o755));
  // No folder is read-only to root.
  const asUser = process.getuid() === 0 ? { uid: 65_534, gid: 65_534 } : {};
  const run = (...words) => cliProcess([...words, "--store", path], asUser);
  const [resolved, exported, merged, checked] = await Promise.all([
    run("resolve", "Acme"),
    run("export", "--format", "mrk"),
    run("merge", "1", "2", "--editor", "x"),
    run("check", "--kinds", "unused-authority"),
  ]);
  expect([resolved.stdout, exported.stdout, checked.stdout]).toEqual([
    expect.stringContaining("MATCHED"),
    expect.stringContaining("$aBeta"),
    expect.stringContaining("2 findings in all"),
  ]);
  expect(merged).toMatchObject({ code: 2, stderr: expect.stringContaining("readonly") });
});

test("Ctrl-C in verify leaves nothing in the temporary folder", async () => {
  const catalogue = await library(manyBodies(6_000));
  const TMPDIR = tempPath("scratch");
  mkdirSync(TMPDIR);
  const verifying = catalogue.cliProcess(["verify"], { env: { TMPDIR } });
  await expect.poll(() => readdirSync(TMPDIR), { timeout: 60_000, interval: 5 }).toHaveLength(1);
  verifying.child.kill("SIGINT");
  expect([(await verifying).code, readdirSync(TMPDIR)]).toEqual([130, []]);
});

test("the history names an imported file without its folder", async () => {
  const catalogue = await library(body("1", "Acme"));
  await catalogue.cli(["import", tempFile("update.mrk", body("1", "Beta"))]);
  expect(
    (await catalogue.query("{ changes(first: 1) { nodes { summary codedSummary { code parameters } } } }")).changes
      .nodes,
  ).toEqual([
    { summary: "Import of update.mrk", codedSummary: { code: "imported", parameters: { file: "update.mrk" } } },
  ]);
});

// Only root can be both the user who may write and the one who may not.
test.runIf(process.getuid() === 0).each([
  ["folder", 0o755],
  ["file", 0o777],
])("a server that may not write the %s sees each later import, and leaves no file of its own", async (_, mode) => {
  const path = tempPath("store.db");
  const load = (input) => cliProcess(["import", "-", "--store", path], { input });
  await load(body("first", "Acme"));
  chmodSync(dirname(path), mode);
  const server = spawn(process.execPath, [BIN, "serve", "--port", "0", "--store", path], { uid: 65_534, gid: 65_534 });
  onTestFinished(() => server.kill("SIGKILL"));
  const { origin } = new URL(/http:\S+/.exec(await once(server.stdout, "data"))[0]);
  const query = '{ statistics { authorityRecords } resolve(name: "Acme") { outcome } browse { nodes { authorized } } }';
  const count = async () => {
    const { data, errors } = await (await fetch(`${origin}/graphql?query=${encodeURIComponent(query)}`)).json();
    expect(errors).toBeUndefined();
    return data.statistics.authorityRecords;
  };
  expect([await count(), readdirSync(dirname(path))]).toEqual([1, ["store.db"]]);
  await load(body("second", "Beta"));
  expect(await count()).toBe(2);
  const loading = load(manyBodies(2_000));
  while (loading.child.exitCode === null) expect(await count()).toBeGreaterThan(1);
  expect(await count()).toBe(2_002);
});
