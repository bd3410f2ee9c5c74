import { spawnSync } from "node:child_process";
import Database from "better-sqlite3";
import { expect, test } from "vitest";
import { seeded } from "../../bench/statistics.ts";
import { standingOf } from "../../src/findings/upkeep/standing.ts";
import { BIN } from "../support/commands.ts";
import { killInWrite, manyBodies, muchCited, runUntil } from "../support/faults.ts";
import { tempFile } from "../support/files.ts";
import { library } from "../support/library.ts";
import { withSizes } from "../support/sizes.ts";

// KILLS=25 makes the long run.
const KILLS = Number(process.env.KILLS ?? 1);
const PATIENCE = { timeout: 60_000 * (KILLS + 1) };
const BODIES = 3_000;

async function stored(catalogue) {
  return (await catalogue.query("{ statistics { authorityRecords } }")).statistics.authorityRecords;
}

function schemaOf(location) {
  const database = new Database(location, { readonly: true });
  const schema = database.prepare("SELECT sql FROM sqlite_schema ORDER BY name").pluck().all();
  database.close();
  return schema;
}

test("an import that is killed in a commit leaves a sound store, and completes when run again", PATIENCE, async () => {
  withSizes({ batch: 50, transactionMs: 0, readAheadBytes: 1 });
  const file = tempFile("bodies.mrk", manyBodies(BODIES));
  const catalogue = await library();
  const migrated = schemaOf(catalogue.location);
  const command = catalogue.cliProcess(["import", file]);
  await expect.poll(() => stored(catalogue), { timeout: 30_000, interval: 5 }).toBeGreaterThan(0);
  expect(await killInWrite(catalogue.location, command)).toBe("SIGKILL");
  const kept = await stored(catalogue);
  expect([kept < BODIES, schemaOf(catalogue.location)]).toEqual([true, migrated]);
  await catalogue.expectSound();
  const again = await catalogue.cli(["import", file, "--json"]);
  expect(JSON.parse(again.stdout)).toMatchObject({ unchanged: kept, created: BODIES - kept });
});

test("a merge that is killed is there whole or not at all", PATIENCE, async () => {
  const random = seeded(2);
  const catalogue = await library(muchCited(2_000));
  const merge = ["merge", "0", "1", "--store", catalogue.location];
  expect(await killInWrite(catalogue.location, catalogue.cliProcess(["merge", "0", "1"]))).toBe("SIGKILL");
  expect((await catalogue.authority("0", "status")).status).toBe("ESTABLISHED");
  let whole = null;
  for (let kill = 0; kill <= KILLS; kill++) {
    const run = await runUntil(whole ? whole.milliseconds * (0.4 + 0.7 * random()) : 60_000, merge);
    whole ??= run;
    const merged = (await catalogue.authority("0", "status")).status === "DELETED";
    if (run.code !== null) expect([run.code, merged]).toEqual([0, true]);
    const books = await catalogue.export({ kind: "BIBLIOGRAPHIC" });
    expect(books.split("$31$aBeta").length - 1).toBe(merged ? 2_000 : 0);
    await catalogue.expectSound();
    const { changes } = await catalogue.query("{ changes(first: 1) { nodes { id } } }");
    if (merged) expect((await catalogue.cli(["undo", changes.nodes[0].id])).code).toBe(0);
  }
});

test("Ctrl-C stops the first check of a large store, and the next one is whole", PATIENCE, async () => {
  withSizes({ secondThreadRecords: 1 });
  const bodies = BODIES;
  const catalogue = await library(manyBodies(bodies));
  const stopped = catalogue.cliProcess(["check"]);
  await expect.poll(async () => (await standingOf(catalogue.store))?.run, { timeout: 30_000 }).toBeTruthy();
  stopped.child.kill("SIGINT");
  expect(await stopped).toEqual({ code: 130, stdout: "", stderr: "Stopping.\n" });
  expect((await standingOf(catalogue.store))?.run).not.toBeNull();
  const { findingCounts } = await catalogue.query("{ findingCounts { kind count } }");
  for (const kind of ["UNUSED_AUTHORITY", "OUTDATED_HEADING"])
    expect(findingCounts).toContainEqual({ kind, count: bodies });
});

test("a disk that takes no more gives one sentence and a sound store", async () => {
  const catalogue = await library(muchCited(1));
  const file = tempFile("bodies.mrk", manyBodies(BODIES));
  // A limit on the size of files fails a write as a full disk does, and needs no privilege.
  const limited = ["-c", 'ulimit -f 1500; exec "$@"', "sh", process.execPath, BIN, "import", file];
  const { status, stderr } = spawnSync("sh", [...limited, "--store", catalogue.location], { encoding: "utf8" });
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^Cannot use the store .*disk.*\.\n$/)]);
  await catalogue.expectSound();
  expect((await catalogue.cli(["import", file])).code).toBe(0);
  expect(await stored(catalogue)).toBe(BODIES + 2);
});
