import { existsSync, readFileSync } from "node:fs";
import { gunzipSync, gzipSync } from "node:zlib";
import { expect } from "vitest";
import { act, attempt, edit, exportAll, history } from "../support/edits.ts";
import { tempFile, tempPath } from "../support/files.ts";
import { aboveStore, emptyLocation, library, libraryAt, onNeo4j, test } from "../support/library.ts";
import { OPERATION_NAMES, randomHistories, START, tryOperation } from "../support/random-edits.ts";
import { body, book } from "../support/records.ts";
import { repository } from "../support/repository.ts";
import { dyingAfter, withSizes } from "../support/sizes.ts";

async function backupOf(catalogue) {
  const path = tempPath("store.backup");
  expect(await catalogue.cli(["backup", path])).toMatchObject({ code: 0 });
  return path;
}

async function restored(path, location) {
  const catalogue = await libraryAt(location);
  expect(await catalogue.cli(["restore", path])).toMatchObject({ code: 0, stderr: "" });
  return catalogue;
}

async function allOf(catalogue) {
  const json = async (...words) => JSON.parse((await catalogue.cli([...words, "--json"])).stdout);
  const { changes } = await catalogue.query(
    "{ changes(first: 100) { nodes { id editor at summary records(first: 40) { nodes { record { id } before after } } } } }",
  );
  return {
    records: await exportAll(catalogue),
    toHandBack: await catalogue.export({ kind: "BIBLIOGRAPHIC", edited: true }),
    changes,
    findings: await json("check"),
    dismissed: await json("check", "--dismissed"),
  };
}

const DECISIONS = {
  async import(catalogue, [number]) {
    await catalogue.import(body(`n${number % 3}`, `New ${number}`) + book("b", `712 02$aOmega ${number}`));
  },
  async dismiss(catalogue, [number]) {
    const { nodes } = (await catalogue.query("{ findings { nodes { id } } }")).findings;
    await act(catalogue, "dismiss", { ids: [nodes[number % nodes.length].id], reason: "Seen" });
  },
  notTheSame: (catalogue) => catalogue.cli(["not-same", "3", "7"]),
};

test("after any history, a restored store has the same records, history and findings, and the same undos work", async () => {
  withSizes({ part: 7, page: 3 });
  const names = [...OPERATION_NAMES, ...Object.keys(DECISIONS), ...Object.keys(DECISIONS)];
  for (const [run, steps] of randomHistories(names, { runs: 2, length: 16, seed: 30 }).entries()) {
    // On Neo4j the runs go to and from SQLite in turn.
    const locations = [await emptyLocation(), tempPath("other.db")];
    const [from, to] = onNeo4j && run % 2 === 1 ? locations.toReversed() : locations;
    const catalogue = await libraryAt(from);
    await catalogue.import(START.join(""));
    const [issued, changes] = [new Set("1234567"), []];
    for (const step of steps)
      await (DECISIONS[step[0]]?.(catalogue, step[1]) ?? tryOperation(catalogue, step, issued, changes));

    const copy = await restored(await backupOf(catalogue), to);
    expect(await allOf(copy)).toEqual(await allOf(catalogue));
    await copy.expectSound();
    for (const { id } of await history(catalogue))
      for (const one of [catalogue, copy]) expect((await attempt(one, "undo", { change: id })).message).toBeUndefined();
    expect([await exportAll(catalogue), await exportAll(copy), (await allOf(copy)).dismissed]).toEqual([
      "\n",
      "\n",
      [],
    ]);
  }
}, 0);

aboveStore("a restored store harvests from where the other was, and refuses its cursors", async () => {
  const remote = await repository();
  await remote.put("oai:x:1", body("1", "Acme\u2028Works"));
  remote.passDays(2);
  const catalogue = await library();
  await catalogue.cli(["harvest", remote.url]);
  const { endCursor } = (await catalogue.query("{ changedRecords { pageInfo { endCursor } } }")).changedRecords
    .pageInfo;
  const copy = await restored(await backupOf(catalogue), tempPath("copy.db"));
  expect(await copy.export()).toBe(await catalogue.export());
  expect(JSON.parse((await copy.cli(["harvest", remote.url, "--json"])).stdout).read).toBe(0);
  const { errors } = await copy.request(`{ changedRecords(after: "${endCursor}") { nodes { changedAt } } }`);
  expect(errors[0].message).toContain("another store");
});

aboveStore("a backup that is cut, altered or no backup is refused, and so is a store with records", async () => {
  const catalogue = await library(body("1", "Acme"));
  const path = await backupOf(catalogue);
  const [packed, text] = [readFileSync(path), gunzipSync(readFileSync(path)).toString()];
  for (const [content, message] of [
    [packed.subarray(0, -12), "damaged or cut off"],
    [gzipSync(text.replace(/.*\n$/, "")), "damaged or cut off"],
    [text.replace("Acme", "Acne"), "damaged or cut off"],
    [text.replace('"format":3', '"format":4'), "newer release"],
    [body("1", "Acme"), "not a backup"],
  ]) {
    const location = tempPath("new.db");
    const refusal = await catalogue.cli(["restore", tempFile("a", content), "--store", location]);
    expect([refusal.code, refusal.stderr, existsSync(location)]).toEqual([2, expect.stringContaining(message), false]);
  }
  expect((await catalogue.cli(["restore", path])).stderr).toContain("has records");
  expect((await catalogue.cli(["import", path])).stderr).toContain("is a backup");
});

test("a restore that is killed is not taken for a whole store, and goes on with the same backup alone", async () => {
  const original = await libraryAt(tempPath("original.db"));
  await original.import(START.join(""));
  const other = await backupOf(original);
  await edit(original, "addVariant", { id: "1", version: 1, heading: { text: "ACM" } });
  const path = await backupOf(original);
  withSizes({ part: 4 });
  const catalogue = await library();
  await expect(act(catalogue, "restore", { files: [{ path }] }, { onProgress: dyingAfter(4) })).rejects.toThrow(
    "killed",
  );
  for (const words of [
    ["export", "--format", "mrk"],
    ["resolve", "Acme"],
    ["reindex"],
    ["history"],
    ["backup", tempPath("b")],
  ])
    expect(await catalogue.cli(words)).toMatchObject({ code: 2, stderr: expect.stringContaining("being restored") });
  expect((await catalogue.cli(["restore", other])).stderr).toContain("another backup");
  expect(await allOf(await restored(path, catalogue.location))).toEqual(await allOf(original));
});

aboveStore("a backup replaces an earlier one and no other file, and no command writes over a store", async () => {
  const catalogue = await library(body("1", "Acme"));
  expect(await catalogue.cli(["backup", await backupOf(catalogue)])).toMatchObject({ code: 0 });
  const other = await libraryAt(tempPath("other.db"));
  await other.import(body("2", "Beta"));
  const records = tempFile("books.mrk", book("b", "712 02$aAcme"));
  for (const words of [
    ["backup", records],
    ["backup", tempFile("cut.mrk.gz", gzipSync(book("b")).subarray(0, 20))],
    ["backup", other.location],
    ["export", "--format", "mrk", "--output", await backupOf(catalogue)],
    ["export", "--format", "mrk", "--output", other.location],
  ]) {
    const before = readFileSync(words.at(-1));
    expect(await catalogue.cli(words)).toMatchObject({ code: 2, stderr: expect.stringContaining("Name another file") });
    expect(readFileSync(words.at(-1)).equals(before)).toBe(true);
  }
});
