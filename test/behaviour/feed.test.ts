import { expect, onTestFinished, vi } from "vitest";
import { exportRecords } from "../../src/export/marc.ts";
import { solrSynonyms } from "../../src/export/solr-synonyms.ts";
import { edit, heading, merge, rename } from "../support/edits.ts";
import { manyBodies } from "../support/faults.ts";
import { library, onNeo4j, test } from "../support/library.ts";
import { body, book } from "../support/records.ts";

const FEED = `query ($after: String, $since: String, $kind: RecordKind, $first: Int! = 100) {
  changedRecords(after: $after, since: $since, kind: $kind, first: $first) {
    nodes { record { id } changedAt isDeleted marc } pageInfo { endCursor hasNextPage } } }`;

async function feed(catalogue, variables) {
  const { nodes, pageInfo } = (await catalogue.query(FEED, variables)).changedRecords;
  return { nodes, ids: nodes.map(({ record }) => record.id), ...pageInfo };
}

test("the feed gives each record once in order of change, deletions too, from a cursor or a time", async () => {
  const catalogue = await library(
    body("2", "Beta"),
    body("1", "Acme"),
    body("3", "Gamma"),
    book("0", "712 02$31$aAcme"),
  );
  const paged = [];
  for (let page = { hasNextPage: true }; page.hasNextPage; paged.push(...page.ids))
    page = await feed(catalogue, { first: 1, after: page.endCursor });
  expect(paged).toEqual(["1", "2", "3", "0"]);
  const quiet = await feed(catalogue, { after: (await feed(catalogue)).endCursor });
  expect(quiet.ids).toEqual([]);

  const created = await edit(catalogue, "createCorporateBody", { input: { heading: heading("Delta") } });
  await merge(catalogue, "1", "2");
  await edit(catalogue, "undo", { change: created.id });
  await catalogue.import(body("3", "Gamma"));
  await catalogue.cli(["reindex"]);
  const later = await feed(catalogue, { after: quiet.endCursor });
  expect(later.nodes.map(({ record, isDeleted, marc }) => [record.id, isDeleted, marc !== null])).toEqual([
    ["1", true, true],
    ["2", false, true],
    ["0", false, true],
    [created.authority.id, true, false],
  ]);
  const { changedAt } = later.nodes[0];
  expect([await catalogue.authority("2", "changedAt"), await catalogue.book("0", "changedAt")]).toEqual([
    { changedAt },
    { changedAt },
  ]);
  expect((await feed(catalogue, { since: changedAt })).ids).toEqual(later.ids);
  expect((await feed(catalogue, { since: "2001-01-01", kind: "BIBLIOGRAPHIC" })).ids).toEqual(["0"]);
});

test("time never falls, although the clock does", async () => {
  const catalogue = await library(body("1", "Acme"));
  const { endCursor, nodes } = await feed(catalogue);
  const clock = vi.spyOn(Date, "now").mockReturnValue(Date.now() - 3_600_000);
  onTestFinished(() => clock.mockRestore());
  await catalogue.import(body("0", "Beta"));
  const later = await feed(catalogue, { after: endCursor });
  expect([later.ids, later.nodes[0].changedAt > nodes[0].changedAt]).toEqual([["0"], true]);
});

test("another store's cursor, and a time that is none, are refused", async () => {
  const { endCursor } = await feed(await library(body("1", "Acme")));
  const other = await library(body("1", "Acme"));
  for (const [variables, code] of [
    [{ after: endCursor }, "cursor-of-other-store"],
    [{ after: "PngJeQ" }, "not-a-cursor"],
    [{ since: "2026-02-30" }, "not-a-time"],
    [{ since: "yesterday" }, "not-a-time"],
  ])
    expect((await other.request(FEED, variables)).errors[0].extensions).toMatchObject({
      code: "INVALID_INPUT",
      codedMessage: { code },
    });
});

test("an export is of the moment when it began, whatever is written meanwhile", async () => {
  const catalogue = await library(body("a", "First"), manyBodies(1_001), body("y", "Next to last"), body("z", "Last"));
  const whole = await catalogue.export();
  let text = "";
  for await (const chunk of exportRecords(catalogue.store, { format: "mrk", kind: "AUTHORITY" })) {
    text += chunk;
    if (!chunk.includes("$aFirst")) continue;
    await merge(catalogue, "a", "z");
    await rename(catalogue, "z", heading("Later still"));
    await catalogue.import(body("x", "New") + body("y", "Replaced"));
    await rename(catalogue, "x", heading("Newer"));
  }
  expect(text).toBe(whole);
  expect(await catalogue.export()).toContain("Later still");
});

test("an export of the graph sees nothing of a write that was begun beside it", async () => {
  const catalogue = await library(body("1", "Acme", "410 02$aZenith"));
  let writing = null;
  const text = await catalogue.store.atRest(async (graph) => {
    writing = rename(catalogue, "1", heading("Beta"));
    // On Neo4j the writer waits for the export.
    await (onNeo4j ? new Promise((resolve) => setTimeout(resolve, 1_000)) : writing);
    let lines = "";
    for await (const chunk of solrSynonyms(graph, undefined, () => {})) lines += chunk;
    return lines;
  });
  await writing;
  expect(text).toBe("Acme, Zenith\n");
});

test("the feed waits for no writer, and has all that was acknowledged", async () => {
  const catalogue = await library(body("1", "Acme"));
  expect((await catalogue.store.write(() => feed(catalogue))).ids).toEqual(["1"]);
});
