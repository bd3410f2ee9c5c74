import { expect } from "vitest";
import { attempt, edit, heading } from "../support/edits.ts";
import { library, libraryAt, test } from "../support/library.ts";
import { body, book } from "../support/records.ts";

/** Separate connections to one store, as separate processes would have. */
const clients = (catalogue, count) => Promise.all(Array.from({ length: count }, () => libraryAt(catalogue.location)));
const codes = (results) => results.map(({ code }) => code ?? "done").sort();

test("a mutation needs an editor, for a dry run too", async () => {
  const input = { input: { heading: heading("Acme") }, dryRun: true };
  expect((await attempt(await library(), "createCorporateBody", input, null)).code).toBe("UNAUTHENTICATED");
});

test("of twelve writers with one version, exactly one wins", async () => {
  const catalogue = await library(body("1", "Acme"));
  const writes = (await clients(catalogue, 12)).map((client, index) =>
    attempt(client, "addVariant", { id: "1", version: 1, heading: heading(`Name ${index}`) }),
  );
  expect(codes(await Promise.all(writes))).toEqual([...Array(11).fill("VERSION_CONFLICT"), "done"]);
  expect((await catalogue.authority("1", "variants { kind }")).variants).toHaveLength(1);
});

test("two merges in opposite directions leave one survivor", async () => {
  const catalogue = await library(body("A", "Acme"), body("B", "Beta"));
  const results = await Promise.all([
    catalogue.cliProcess(["merge", "A", "B"]),
    catalogue.cliProcess(["merge", "B", "A"]),
  ]);
  const statuses = await Promise.all(["A", "B"].map(async (id) => (await catalogue.authority(id, "status")).status));
  expect([results.map(({ code }) => code).sort(), statuses.sort()]).toEqual([
    [0, 2],
    ["DELETED", "ESTABLISHED"],
  ]);
});

test("two edits that share no record cannot form a loop between them", async () => {
  const catalogue = await library(
    body("A", "Aa"),
    body("B", "Bb", "510 02$3C$5xxxq$aCc"),
    body("C", "Cc"),
    body("D", "Dd", "510 02$3A$5xxxq$aAa"),
  );
  const [first, second] = await clients(catalogue, 2);
  const under = (client, id, target) => attempt(client, "addReference", { id, version: 1, target, relation: "PARENT" });
  expect(codes(await Promise.all([under(first, "A", "B"), under(second, "C", "D")]))).toEqual(["CYCLE", "done"]);
});

test("undo refuses while a later change stands, and the log tells who did what", async () => {
  const catalogue = await library(body("1", "Acme"), body("2", "Beta"));
  const first = await edit(catalogue, "addVariant", { id: "1", version: 1, heading: heading("One") });
  const second = await edit(catalogue, "addVariant", { id: "1", version: 2, heading: heading("Two") });
  expect((await attempt(catalogue, "undo", { change: first.id })).code).toBe("UNDO_CONFLICT");
  await edit(catalogue, "undo", { change: second.id });
  await edit(catalogue, "undo", { change: first.id });
  expect((await attempt(catalogue, "undo", { change: "999" })).code).toBe("NOT_FOUND");

  await catalogue.import(body("2", "Gamma"));
  const log = async (rest) =>
    (await catalogue.query(`{ changes(${rest}) { nodes { editor summary } pageInfo { endCursor hasNextPage } } }`))
      .changes;
  const page = await log('first: 3, record: { kind: AUTHORITY, id: "1" }');
  expect(page.nodes.map(({ summary }) => summary.slice(0, 5))).toEqual(["Undid", "Undid", "Added"]);
  expect((await log(`after: "${page.pageInfo.endCursor}"`)).nodes).toEqual([
    { editor: "tester", summary: first.summary },
    { editor: "import", summary: "Import of test file" },
  ]);
  expect((await log("first: 1")).nodes).toEqual([{ editor: "import", summary: "Import of test file" }]);
});

test("undo refuses to repeat a heading, close a loop or remove a record that is now cited", async () => {
  const catalogue = await library(
    body("1", "Acme"),
    body("2", "Beta", "510 02$33$5xxxq$aGamma"),
    body("3", "Gamma"),
    body("4", "Delta", "510 02$32$5xxxq$aBeta"),
  );
  const renamed = await edit(catalogue, "changeHeading", { id: "1", version: 1, heading: heading("Zenith") });
  const created = await edit(catalogue, "createCorporateBody", { input: { heading: heading("Acme") } });
  const detached = await edit(catalogue, "removeReference", { id: "2", version: 1, target: "3", relation: "PARENT" });
  await edit(catalogue, "addReference", { id: "3", version: 1, target: "4", relation: "PARENT" });
  await catalogue.import(book("b", `712 02$3${created.authority.id}$aAcme`));
  for (const [{ id }, reason] of [
    [renamed, "repeat the heading"],
    [detached, "loop"],
    [created, "now in use"],
  ]) {
    expect(await attempt(catalogue, "undo", { change: id })).toEqual({
      code: "UNDO_CONFLICT",
      message: expect.stringContaining(reason),
    });
  }
});

test("undo may bring back a fault that the import had brought", async () => {
  const catalogue = await library(body("1", "Twin"), body("2", "Twin"), body("3", "Twin"));
  const merged = await edit(catalogue, "mergeAuthorities", {
    from: { id: "2", version: 1 },
    into: { id: "1", version: 1 },
  });
  await edit(catalogue, "undo", { change: merged.id });
  expect((await catalogue.resolve("Twin")).ids).toEqual(["1", "2", "3"]);
});
