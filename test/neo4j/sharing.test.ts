import { expect, onTestFinished } from "vitest";
import { openStore } from "../../src/projection/open.ts";
import { heading, rename } from "../support/edits.ts";
import { tempPath } from "../support/files.ts";
import { cypher, library, libraryAt, test } from "../support/library.ts";
import { body, book } from "../support/records.ts";

const FOREIGN = `CREATE (:Authority {id: 'port', name: 'Port Authority', foreign: true})-[:SEE_ALSO]->
  (:Name {text: 'Harbour', foreign: true})<-[:OF]-(:Variant {foreign: true}), (:Posting {foreign: true}), (:Change {id: -1, foreign: true})`;
const foreignGraph = () =>
  cypher("MATCH (n {foreign: true}) RETURN count(n) AS nodes, sum(COUNT { (n)-->() }) AS relationships");

test("a database with another program's nodes under our labels is refused untouched", async () => {
  const { location } = await library();
  await cypher("MATCH (n) DETACH DELETE n");
  await cypher(FOREIGN);
  onTestFinished(() => cypher("MATCH (n) DETACH DELETE n"));
  await expect(openStore(location, { create: true })).rejects.toThrow("another program's nodes");
  expect(await cypher("MATCH (n) RETURN count(n) AS nodes")).toEqual([{ nodes: 5 }]);
});

test("nodes that another program adds later outlast a reindex, and are not taken for ours", async () => {
  const catalogue = await library(body("1", "Acme", "410 02$aZenith"), book("b", "712 02$31$aAcme"));
  await cypher(FOREIGN);
  expect((await catalogue.cli(["reindex"])).code).toBe(0);
  expect(await foreignGraph()).toEqual([{ nodes: 5, relationships: 2 }]);
  expect(await catalogue.query('{ authority(id: "port") { id } changes { nodes { editor } } }')).toEqual({
    authority: null,
    changes: { nodes: [{ editor: "import" }] },
  });
  await catalogue.expectSound();
});

test("each of two services sees what the other has just acknowledged", async () => {
  const { location } = await library(body("1", "Name 0"));
  const services = await Promise.all([0, 1].map(() => libraryAt(location.replace("bolt:", "neo4j:"))));
  for (let turn = 1; turn <= 4; turn++) {
    await rename(services[turn % 2], "1", heading(`Name ${turn}`));
    expect((await services[1 - (turn % 2)].resolve(`Name ${turn}`)).match.heading.text).toBe(`Name ${turn}`);
  }
});

test("a name whose sort key would pass the size of an index key is stored", async () => {
  const catalogue = await library(body("1", "ﷺ".repeat(600)), body("2", "㌀".repeat(600)));
  expect((await catalogue.query("{ browse { nodes { authorized } } }")).browse.nodes).toHaveLength(2);
});

test("suggest gives what it gives on SQLite, also where more names match than are read", async () => {
  const long = Array.from({ length: 300 }, (_, n) => body(`l${n}`, `Regional Centre ${n} for Marine Research`));
  const short = Array.from({ length: 150 }, (_, n) => body(`s${n}`, `Club ${(n * 37) % 150} Marine`));
  const records = [...long, ...short, body("z", "Zadar Marina")];
  const onSqlite = await libraryAt(tempPath("store.db"));
  await onSqlite.import(records.toReversed().join(""));
  const query = '{ suggest(prefix: "mari") { heading { text } } }';
  const expected = await onSqlite.query(query);
  expect(expected.suggest[0].heading.text).toBe("Zadar Marina");
  expect(await (await library(...records)).query(query)).toEqual(expected);
});
