import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { toFilter } from "../../src/graph/filter.ts";
import { verify } from "../../src/projection/verify.ts";
import { feedCypher, inOrderCypher } from "../../src/store/neo4j/queries.ts";
import { plannedOnce } from "../../src/store/neo4j/server.ts";
import { SEED } from "../support/files.ts";
import { cypher, library, planOf, test } from "../support/library.ts";
import { body, deleted } from "../support/records.ts";

test("the queries of docs/connecting.md give the answers printed under them", async () => {
  await library(SEED);
  const examples = [
    ...readFileSync("docs/connecting.md", "utf8").matchAll(/```cypher\n(.*?)```\s*```json\n(.*?)```/gs),
  ];
  expect(examples.length).toBeGreaterThanOrEqual(3);
  for (const [, query, answer] of examples) expect(await cypher(query)).toEqual(JSON.parse(answer));
});

test("hierarchy and merges are typed relationships, one for each pair", async () => {
  await library(
    body("1", "Acme", "510 02$32$5xxxp$aBoard"),
    body("2", "Acme$bBoard", "510 02$31$5xxxq$aAcme"),
    deleted("3", "Old", "1"),
  );
  const query = `MATCH (a:Authority:CorporateBody)-[r:SUBORDINATE_TO|REPLACED_BY]->(b)
    RETURN a.id + ' ' + type(r) + ' ' + b.id AS edge ORDER BY edge`;
  expect(await cypher(query)).toEqual([{ edge: "2 SUBORDINATE_TO 1" }, { edge: "3 REPLACED_BY 1" }]);
});

test.each(["SEE", "NAMES", "HAS_VARIANT", "HAS_ACCESS_POINT", "SEE_ALSO"])("verify notices a lost %s", async (type) => {
  const { store } = await library(SEED);
  await cypher(`MATCH ()-[r:${type}]->() WITH r LIMIT 1 DELETE r`);
  expect((await verify(store)).ok).toBe(false);
});

test("a database from a newer release is refused", async () => {
  const catalogue = await library();
  await cypher("MATCH (s:Store) SET s.migration = s.migration + 1");
  const result = await catalogue.cli(["verify"]);
  await cypher("MATCH (s:Store) SET s.migration = s.migration - 1");
  expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining("newer release") });
});

test("a wrong password is one sentence", async () => {
  const catalogue = await library();
  const { code, stderr } = await catalogue.cli(["verify"], { env: { NEO4J_PASSWORD: "wrong" } });
  expect([code, stderr]).toEqual([
    2,
    `Neo4j at ${catalogue.location} refused the login. Check NEO4J_USERNAME and NEO4J_PASSWORD.\n`,
  ]);
});

test("a page of the index or of the feed is read from an index, with no sort", async () => {
  await library(SEED);
  const operators = ({ operatorType, children }) => [operatorType, ...children.flatMap(operators)];
  const filter = toFilter({ country: "svn" });
  for (const query of [inOrderCypher(false, toFilter()), inOrderCypher(true, filter), feedCypher("AUTHORITY")]) {
    const plan = operators(await planOf(plannedOnce(query), { p: { key: "", after: "", limit: 20, filter } })).join();
    expect(plan).toContain("NodeIndexSeekByRange");
    expect(plan).not.toMatch(/Sort|Top/);
  }
});
