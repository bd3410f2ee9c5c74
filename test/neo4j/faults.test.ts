import { expect, onTestFinished } from "vitest";
import { canRunLocalNeo4j, startLocalNeo4j } from "../../scripts/local-neo4j.ts";
import { manyBodies, muchCited } from "../support/faults.ts";
import { tempFile } from "../support/files.ts";
import { cypher, library, libraryAt, test } from "../support/library.ts";

test("a migration that was cut off finishes at the next start", async () => {
  const catalogue = await library(muchCited(1));
  await cypher("DROP INDEX name_words");
  await cypher("MATCH (s:Store) REMOVE s.migration");
  expect((await catalogue.cli(["resolve", "The Acme"])).stdout).toContain("MATCHED");
});

test("Neo4j killed in mid-import keeps what it acknowledged", { timeout: 300_000 }, async ({ skip }) => {
  // It needs a server of its own to kill.
  skip(!canRunLocalNeo4j() && !process.env.CI);
  const server = await startLocalNeo4j(0, process.env.NEO4J_PASSWORD);
  onTestFinished(() => server.stop());
  const catalogue = await libraryAt(server.address);
  await catalogue.import(muchCited(100));
  expect((await catalogue.cli(["merge", "0", "1"])).code).toBe(0);

  const file = tempFile("bodies.mrk", manyBodies(10_000));
  const stored = async () =>
    (await catalogue.query("{ statistics { authorityRecords } }")).statistics.authorityRecords - 2;
  const importing = catalogue.cliProcess(["import", file]);
  await expect.poll(stored, { timeout: 100_000 }).toBeGreaterThan(0);
  const seen = await stored();
  await server.crashAndRestart();
  expect(await importing).toMatchObject({ code: 2, stderr: expect.stringContaining("does not answer") });

  const kept = await stored();
  expect(kept).toBeGreaterThanOrEqual(seen);
  expect(await catalogue.named("b99")).toEqual(["1"]);
  await catalogue.expectSound();
  const again = await catalogue.cli(["import", file, "--json"]);
  expect(JSON.parse(again.stdout)).toMatchObject({ unchanged: kept, created: 10_000 - kept });
});
