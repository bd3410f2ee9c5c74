import { expect, inject, onTestFinished } from "vitest";
import { canRunLocalNeo4j, startLocalNeo4j } from "../../scripts/local-neo4j.ts";
import { manyBodies, muchCited, PADDING } from "../support/faults.ts";
import { emptyLocation, libraryAt, test } from "../support/library.ts";

/** The tests' own server, unless that is somebody else's to kill. */
async function killableServer() {
  const { crashUrl } = inject("neo4j");
  if (crashUrl) return { address: await emptyLocation(), crashAndRestart: () => fetch(crashUrl) };
  const server = await startLocalNeo4j(0, process.env.NEO4J_PASSWORD);
  onTestFinished(() => server.stop());
  return server;
}

test("Neo4j killed in mid-import keeps what it acknowledged", { timeout: 300_000 }, async ({ skip }) => {
  skip(!canRunLocalNeo4j() && !process.env.CI);
  const server = await killableServer();
  const catalogue = await libraryAt(server.address);
  await catalogue.import(muchCited(100));
  expect((await catalogue.cli(["merge", "0", "1"])).code).toBe(0);

  const stored = async () =>
    (await catalogue.query("{ statistics { authorityRecords } }")).statistics.authorityRecords - 2;
  const records = manyBodies(2_100);
  const importing = catalogue.cliProcess(["import", "-"], { input: null });
  importing.child.stdin.write(records + PADDING);
  await expect.poll(stored, { timeout: 100_000 }).toBe(2_000);
  importing.child.stdin.end();
  await server.crashAndRestart();
  // The kill may fall before the last commit, in it or after it.
  const { code, stderr } = await importing;
  const kept = await stored();
  expect([
    [0, 2_100],
    [2, 2_100],
    [2, 2_000],
  ]).toContainEqual([code, kept]);
  expect(stderr).toMatch(code === 0 ? /^$/ : /does not answer/);
  expect(await catalogue.named("b99")).toEqual(["1"]);
  await catalogue.expectSound();
  expect(await catalogue.import(records)).toMatchObject({ unchanged: kept, created: 2_100 - kept });
});
