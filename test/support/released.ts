// Stores that earlier releases wrote, with what those printed of them. Neo4j's are lists of nodes and relationships.
import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import neo4j from "neo4j-driver";
import { onTestFinished } from "vitest";
import { groupBy } from "../../src/collections.ts";
import { connect } from "../../src/store/connect.ts";
import { tempFile } from "./files.ts";
import { cypher, emptyLocation, onNeo4j } from "./library.ts";

export async function releasedStore(name) {
  const read = (ending) =>
    gunzipSync(readFileSync(`test/released/${name}.${onNeo4j ? "neo4j" : "sqlite"}${ending}.gz`));
  const location = onNeo4j
    ? await restore(JSON.parse(read("")), name.startsWith("format-1"))
    : tempFile("store.db", read(""));
  return { location, printed: JSON.parse(read(".printed")) };
}

function typed(properties) {
  const entries = Object.entries(properties);
  return Object.fromEntries(
    entries.map(([key, value]) => [key, value.integer === undefined ? value : neo4j.int(value.integer)]),
  );
}

async function restore({ nodes, relationships }, isFormat1) {
  const location = await emptyLocation();
  await (await connect(location)).close();
  await cypher("MATCH (n) DETACH DELETE n");
  onTestFinished(() => cypher("MATCH (n) DETACH DELETE n"));
  if (isFormat1)
    for (const name of ["authority_record_change", "changed_record_entry"]) await cypher(`DROP INDEX ${name}`);

  const ids = [];
  for (const [labels, group] of groupBy([...nodes.entries()], ([, [own]]) => own)) {
    const rows = group.map(([index, [, properties]]) => [index, typed(properties)]);
    const made = await cypher(
      `UNWIND $rows AS row CREATE (n:${labels}) SET n = row[1] RETURN row[0] AS index, elementId(n) AS id`,
      { rows },
    );
    for (const { index, id } of made) ids[index] = id;
  }
  for (const [type, group] of groupBy(relationships, ([own]) => own)) {
    await cypher(
      `UNWIND $rows AS row MATCH (a) WHERE elementId(a) = row[1] MATCH (b) WHERE elementId(b) = row[2]
       CREATE (a)-[r:${type}]->(b) SET r = row[0]`,
      { rows: group.map(([, properties, from, to]) => [typed(properties), ids[from], ids[to]]) },
    );
  }
  return location;
}
