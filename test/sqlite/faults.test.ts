import { spawnSync } from "node:child_process";
import Database from "better-sqlite3";
import { expect, test } from "vitest";
import { seeded } from "../../bench/statistics.ts";
import { standingOf } from "../../src/findings/upkeep/standing.ts";
import { BIN } from "../support/commands.ts";
import { killInWrite, manyBodies, muchCited, runUntil } from "../support/faults.ts";
import { tempFile, tempPath } from "../support/files.ts";
import { library, libraryAt } from "../support/library.ts";

// For each of the two tests. KILLS=25 makes the long run.
const KILLS = Number(process.env.KILLS ?? 1);
const PATIENCE = { timeout: 60_000 * (KILLS + 1) };
// Enough for two commits, and for more in the long run.
const BODIES = KILLS > 1 ? 16_000 : 9_000;

async function stored(catalogue) {
  return (await catalogue.query("{ statistics { authorityRecords } }")).statistics.authorityRecords;
}

function schemaOf(location) {
  const database = new Database(location, { readonly: true });
  const schema = database.prepare("SELECT sql FROM sqlite_schema ORDER BY name").pluck().all();
  database.close();
  return schema;
}

test("an import that is killed leaves a sound store, and completes when run again", PATIENCE, async () => {
  const random = seeded(1);
  const file = tempFile("bodies.mrk", manyBodies(BODIES));
  const whole = await runUntil(60_000, ["import", file, "--store", tempPath("whole.db")]);
  const migrated = schemaOf((await library()).location);
  for (let kill = 0; kill < KILLS; kill++) {
    const location = tempPath("killed.db");
    await runUntil(whole.milliseconds * (0.2 + 0.8 * random()), ["import", file, "--store", location]);
    const catalogue = await libraryAt(location);
    expect(schemaOf(location)).toEqual(migrated);
    await catalogue.expectSound();
    const kept = await stored(catalogue);
    const again = await catalogue.cli(["import", file, "--json"]);
    expect(JSON.parse(again.stdout)).toMatchObject({ unchanged: kept, created: BODIES - kept });
  }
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
  // Enough for a second thread.
  const bodies = 10_000;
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
  const limited = ["-c", 'ulimit -f 2000; exec "$@"', "sh", process.execPath, BIN, "import", file];
  const { status, stderr } = spawnSync("sh", [...limited, "--store", catalogue.location], { encoding: "utf8" });
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^Cannot use the store .*disk.*\.\n$/)]);
  await catalogue.expectSound();
  expect((await catalogue.cli(["import", file])).code).toBe(0);
  expect(await stored(catalogue)).toBe(BODIES + 2);
});
