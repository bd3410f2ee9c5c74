import { existsSync, readFileSync } from "node:fs";
import Database from "better-sqlite3";
import { expect, test } from "vitest";
import { toFilter } from "../../src/graph/filter.ts";
import { filterParameters, inOrderSql } from "../../src/store/sqlite/reader.ts";
import { cli } from "../support/commands.ts";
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

test("an import logs the records that it replaced", async () => {
  const catalogue = await library(body("1", "Acme"));
  await catalogue.import(body("1", "Beta") + body("2", "Gamma"));
  const database = new Database(catalogue.location, { readonly: true });
  expect(database.prepare("SELECT id, before, after FROM changed_records").all()).toEqual([
    { id: "1", before: expect.stringContaining("Acme"), after: expect.stringContaining("Beta") },
  ]);
  database.close();
});

test("a page of the index is read from an index, with no sort", async () => {
  const database = new Database((await library(body("1", "Acme"))).location, { readonly: true });
  for (const backward of [false, true]) {
    const parameters = { ...filterParameters(toFilter({ country: "svn" })), key: "", limit: 20 };
    const plan = JSON.stringify(database.prepare(`EXPLAIN QUERY PLAN ${inOrderSql(backward)}`).all(parameters));
    expect(plan).toContain("USING INDEX names_in_order");
    expect(plan).not.toContain("TEMP B-TREE");
  }
  database.close();
});
