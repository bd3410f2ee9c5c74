import { beforeEach, expect } from "vitest";
import { act, history as allChanges, attempt, edit, exportAll, link } from "../support/edits.ts";
import { unlinked } from "../support/faults.ts";
import { aboveStore, library, test } from "../support/library.ts";
import { body, book } from "../support/records.ts";
import { dyingAfter, withSizes } from "../support/sizes.ts";

const BOOKS = 11;
/** The books of one part: each has five fields to link. */
const PART = 10;

beforeEach(() => withSizes({ part: PART * 5, page: PART }));

/** Without the import that filled the store. */
const history = async (catalogue) => (await allChanges(catalogue)).filter(({ editor }) => editor !== "import");

test("a link in parts that is cut off goes on as one change, and so does its undo", async () => {
  const catalogue = await library(unlinked(BOOKS));
  const start = await exportAll(catalogue);
  await expect(link(catalogue, { onProgress: dyingAfter(PART) })).rejects.toThrow("killed");
  const [half] = await history(catalogue);
  expect(half).toMatchObject({ isFinished: false, size: PART });

  const { linked, changes } = JSON.parse((await catalogue.cli(["link", "--json"])).stdout);
  expect([linked, changes.map(({ id }) => id)]).toEqual([BOOKS * 5, [half.id]]);
  expect(await history(catalogue)).toEqual([
    {
      id: half.id,
      editor: "tester",
      summary: "Linked 55 access points by their names",
      isFinished: true,
      size: BOOKS,
    },
  ]);

  const preview = await edit(catalogue, "undo", { change: half.id, dryRun: true });
  expect(preview.records.nodes[0]).toMatchObject({
    before: expect.stringContaining("$3a0"),
    after: expect.not.stringContaining("$3"),
  });
  withSizes({ part: PART });
  await expect(act(catalogue, "undo", { change: half.id }, { onProgress: dyingAfter(0) })).rejects.toThrow("killed");
  const undone = JSON.parse((await catalogue.cli(["undo", half.id, "--json"])).stdout);
  expect([undone.records.length, (await history(catalogue)).map(({ isFinished }) => isFinished)]).toEqual([
    BOOKS,
    [true, true],
  ]);
  expect(await exportAll(catalogue)).toBe(start);
  expect((await attempt(catalogue, "undo", { change: half.id })).code).toBe("UNDO_CONFLICT");
  await catalogue.expectSound();
});

aboveStore("the preview of a link in parts is one change, and writes nothing", async () => {
  const catalogue = await library(unlinked(BOOKS));
  expect(await link(catalogue, { dryRun: true })).toMatchObject({
    linked: BOOKS * 5,
    change: { id: null, size: BOOKS },
  });
  expect(await history(catalogue)).toEqual([]);
});

aboveStore("a later part links a name to a record that was edited during an earlier one", async () => {
  const citing = (id) => book(id, "712 02$aMatica srpska");
  const catalogue = await library(body("1", "Матица српска"), citing("a"), unlinked(2 * BOOKS), citing("z"));
  let edited = null;
  const onProgress = () => (edited ??= catalogue.import(body("1", "Матица српска", "410 02$aМС")));
  expect(await link(catalogue, { onProgress })).toMatchObject({ linked: BOOKS * 10 + 1, notFound: 1 });
  expect(await link(catalogue)).toMatchObject({ linked: 1, notFound: 0 });
});

aboveStore("a later part of a loose link takes the variants that an earlier one brought", async () => {
  const citing = (id) => book(id, "712 02$aSerbian Queen Bee");
  const bringing = book("a1", "712 02$aMatica srpska$601", "912 02$aSerbian Queen Bee$601");
  const catalogue = await library(body("1", "Матица српска"), bringing, citing("a2"), unlinked(2 * BOOKS), citing("z"));
  expect(await link(catalogue, { loose: true })).toMatchObject({ linked: BOOKS * 10 + 2, notFound: 1 });
});

aboveStore("an undo in parts writes nothing while one record has changed since", async () => {
  const catalogue = await library(unlinked(BOOKS));
  const { change } = await link(catalogue);
  await catalogue.import(book("b00010", "712 02$aAnother"));
  const before = await exportAll(catalogue);
  expect(await attempt(catalogue, "undo", { change: String(change.id) })).toEqual({
    code: "UNDO_CONFLICT",
    message: expect.stringContaining("b00010 has changed since"),
  });
  expect(await exportAll(catalogue)).toBe(before);
});

aboveStore("a link that is cancelled ends where it stands, and can be undone", async () => {
  const catalogue = await library(unlinked(BOOKS));
  const start = await exportAll(catalogue);
  const [cancelling, notes] = [new AbortController(), []];
  const onProgress = (done) => done > PART && cancelling.abort("cancelled");
  const context = { signal: cancelling.signal, onProgress, onNote: (note) => notes.push(note.code) };
  await expect(act(catalogue, "link", { loose: false }, context)).rejects.toBe("cancelled");
  const [change] = await history(catalogue);
  expect([change, notes]).toMatchObject([{ isFinished: true, size: PART }, ["cut-short"]]);
  await edit(catalogue, "undo", { change: change.id });
  expect(await exportAll(catalogue)).toBe(start);
});

aboveStore("two links at once share one change", async () => {
  const catalogue = await library(unlinked(BOOKS));
  const runs = await Promise.allSettled([link(catalogue), link(catalogue)]);
  expect(runs.map(({ value, reason }) => value?.linked ?? reason.coded.code).sort()).toEqual([
    BOOKS * 5,
    "ended-elsewhere",
  ]);
  expect(await history(catalogue)).toMatchObject([{ isFinished: true, size: BOOKS }]);
});

aboveStore(
  "a link that is taken up again finds the records that came meanwhile, and a refused undo has not ended it",
  async () => {
    const catalogue = await library(unlinked(BOOKS));
    await expect(link(catalogue, { onProgress: dyingAfter(PART) })).rejects.toThrow("killed");
    const [{ id }] = await history(catalogue);
    await catalogue.import(book("a", "712 02$aBody 1") + book("b00000", "712 02$aAnother"));
    expect((await attempt(catalogue, "undo", { change: id })).code).toBe("UNDO_CONFLICT");
    const { stdout, stderr } = await catalogue.cli(["link", "--json"]);
    expect(JSON.parse(stdout)).toMatchObject({
      linked: BOOKS * 5 + 1,
      notFound: 1,
      changes: [{ id, editor: "tester" }],
    });
    expect(stderr).toContain(`Going on with change ${id}`);
  },
);
