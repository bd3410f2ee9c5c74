import { expect, vi } from "vitest";
import { applyOperation } from "../../src/editing/core/apply-operation.ts";
import { mergeAuthorities } from "../../src/editing/operations/merge.ts";
import {
  history as allChanges,
  attempt,
  edit,
  exportAll,
  fieldsOf,
  heading,
  link,
  merge,
  rename,
} from "../support/edits.ts";
import { muchCited } from "../support/faults.ts";
import { library, test } from "../support/library.ts";
import { body, book } from "../support/records.ts";

const THREE = [
  body("A", "Acme", "410 02$aZenith"),
  body("B", "Beta"),
  body("C", "Gamma"),
  book("b", "712 02$3A$aAcme"),
];
const history = async (catalogue) =>
  (await allChanges(catalogue)).filter(({ editor }) => editor !== "import").map(({ summary }) => ({ summary }));

test("a step reads what the one before wrote, and all are one change to preview and undo", async () => {
  const catalogue = await library(...THREE);
  const start = await exportAll(catalogue);
  const step = (from, into) => mergeAuthorities({ from: { id: from }, into: { id: into } });
  const both = async (steps) => ({ ...(await step("A", "B")(steps)), next: step("B", "C") });

  const preview = await applyOperation(catalogue.store, both, { editor: "tester", agency: {}, dryRun: true });
  expect([preview.id, preview.size, await exportAll(catalogue), await history(catalogue)]).toEqual([
    null,
    4,
    start,
    [],
  ]);
  const { id, size } = await applyOperation(catalogue.store, both, { editor: "tester", agency: {} });
  expect([size, (await history(catalogue)).length]).toEqual([4, 1]);
  expect(await fieldsOf(catalogue, "C")).toEqual(
    expect.arrayContaining(["410 02$aAcme", "410 02$aZenith", "410 02$aBeta"]),
  );
  expect(await fieldsOf(catalogue, "b", "book")).toEqual(["712 02$3C$aGamma"]);

  await edit(catalogue, "undo", { change: String(id) });
  expect(await exportAll(catalogue)).toBe(start);
  await catalogue.expectSound();
});

test("every kind of edit is one entry of the log, and all are undone to the byte", async () => {
  const catalogue = await library(...THREE, book("c", "712 02$aOmega$601", "912 02$aOM$601"));
  const start = await exportAll(catalogue);
  const at = (id) => catalogue.authority(id, "id version");
  const edits = {
    createCorporateBody: () => ({ input: { heading: heading("Delta") } }),
    addVariant: async () => ({ ...(await at("B")), heading: heading("Bee") }),
    removeVariant: async () => ({ ...(await at("A")), heading: heading("Zenith") }),
    changeHeading: async () => ({ ...(await at("A")), heading: heading("Acme Society") }),
    recordNameChange: async () => ({ ...(await at("A")), heading: heading("New Acme") }),
    addReference: async () => ({ ...(await at("B")), target: "C", relation: "PARENT" }),
    removeReference: async () => ({ ...(await at("B")), target: "C", relation: "PARENT" }),
    establish: async () => ({ id: (await catalogue.resolve("Omega")).match.id }),
    linkAccessPoint: async () => ({ record: await catalogue.book("b", "id version"), field: 3, authority: "B" }),
    saveAuthority: async () => ({ ...(await at("C")), marc: body("C", "Gamma Club") }),
    saveBibliographicRecord: () => ({ marc: book("d", "712 02$3B$aBeta") }),
    splitAuthority: async () => ({
      ...(await at("B")),
      into: [{ heading: heading("Be"), bibliographicRecords: ["d"] }, { heading: heading("Ta") }],
    }),
    deleteAuthority: () => at("C"),
  };
  const ids = [];
  for (const [name, input] of Object.entries(edits)) ids.unshift((await edit(catalogue, name, await input())).id);
  expect(await history(catalogue)).toHaveLength(ids.length);
  await catalogue.expectSound();
  for (const change of ids) await edit(catalogue, "undo", { change });
  expect(await exportAll(catalogue)).toBe(start);
});

test("several records merge as one change, or none of them does", async () => {
  const catalogue = await library(...THREE);
  await catalogue.import(body("D", "Delta"), { source: "other" });
  const at = (id) => ({ id, version: 1 });
  const merging = (alsoFrom) => attempt(catalogue, "mergeAuthorities", { from: at("A"), alsoFrom, into: at("C") });
  expect(await merging([at("other:D")])).toEqual({
    code: "INVALID_INPUT",
    message: expect.stringContaining("different sources"),
  });
  expect((await merging([{ id: "B", version: 2 }])).code).toBe("VERSION_CONFLICT");
  expect(await catalogue.named("b")).toEqual(["A"]);

  expect((await catalogue.cli(["merge", "A", "B", "C"])).stdout).toContain("wrote 4 records");
  expect(await history(catalogue)).toEqual([{ summary: 'Merged "Acme" (A), "Beta" (B) into "Gamma" (C)' }]);
  expect((await catalogue.resolve("Zenith")).match.id).toBe("C");
});

test("a change's records are paged in the store, the one that it was about first", async () => {
  const catalogue = await library(muchCited(30), book("1", "712 02$30$aAcme"));
  const previewed = await merge(catalogue, "0", "1", { dryRun: true });
  const { id } = await merge(catalogue, "0", "1");
  const read = vi.spyOn(catalogue.store, "logRowsAfter");
  const query = `query ($after: String) { change(id: ${id}) {
    records(first: 2, after: $after) { totalCount nodes { record { id } } pageInfo { endCursor hasNextPage } } } }`;
  const ids = [];
  for (let page = { hasNextPage: true }; page.hasNextPage; ) {
    const { records } = (await catalogue.query(query, { after: page.endCursor })).change;
    ids.push(...records.nodes.map(({ record }) => record.id));
    expect(records.totalCount).toBe(33);
    page = records.pageInfo;
  }
  expect([ids.toSorted(), ids.slice(0, 3)]).toEqual([previewed.written.toSorted(), ["1", "0", "1"]]);
  expect(Math.max(...read.mock.calls.map(([{ limit }]) => limit))).toBe(4);
});

test("link passes over a record that was edited after it was read", async () => {
  const catalogue = await library(
    body("1", "Acme"),
    body("2", "Beta"),
    book("a", "712 02$aAcme"),
    book("b", "712 02$aAcme"),
    book("c", "712 02$aBeta"),
  );
  const meanwhile = async () => {
    await catalogue.import(book("a", "712 02$aAnother"));
    await rename(catalogue, "2", heading("Gamma"));
  };
  expect(await link(catalogue, { onProgress: meanwhile })).toMatchObject({ linked: 1, notFound: 2 });
  expect([await fieldsOf(catalogue, "a", "book"), await fieldsOf(catalogue, "b", "book")]).toEqual([
    ["712 02$aAnother"],
    ["712 02$31$aAcme"],
  ]);
  await catalogue.expectSound();
});
