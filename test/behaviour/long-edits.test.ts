import { expect } from "vitest";
import { act, edit, exportAll, fieldsOf, history, merge } from "../support/edits.ts";
import { muchCited } from "../support/faults.ts";
import { aboveStore, library, test } from "../support/library.ts";
import { body, book } from "../support/records.ts";
import { withSizes } from "../support/sizes.ts";

const BOOKS = 7;
const unstamped = (text) => text.replace(/^=005.*\n/gm, "");

/** Lets `between` work after the first commit of an edit. */
function watching(catalogue, between) {
  const store = Object.create(catalogue.store);
  let commits = 0;
  store.write = async (work) => {
    if (commits++ === 1) await between();
    return catalogue.store.write(work);
  };
  return { store };
}

test("a merge that reaches more books than a part is one change with the same result, and is undone", async () => {
  const atOnce = await library(muchCited(BOOKS));
  await merge(atOnce, "0", "1");
  const expected = unstamped(await exportAll(atOnce));

  withSizes({ part: 2 });
  const catalogue = await library(muchCited(BOOKS));
  const start = await exportAll(catalogue);
  const { revision } = await catalogue.store.state();
  const { id, written } = await merge(catalogue, "0", "1");
  expect((await catalogue.store.state()).revision - revision).toBeGreaterThan(3);
  expect([unstamped(await exportAll(catalogue)), written.length]).toEqual([expected, BOOKS + 2]);
  expect(await history(catalogue)).toMatchObject([{ id, isFinished: true, size: BOOKS + 2 }, {}]);
  await catalogue.expectSound();
  await edit(catalogue, "undo", { change: id });
  expect(await exportAll(catalogue)).toBe(start);
});

aboveStore("a colleague's edit between two parts stays, and a book where it clashes is counted", async () => {
  withSizes({ part: 2 });
  const catalogue = await library(muchCited(BOOKS));
  const colleague = () =>
    catalogue.import(book("b5", "300 ##$aA note", "712 02$30$aAcme", "912 02$30$aACM") + book("b6", "712 02$31$aBeta"));
  const input = { id: "0", version: 1, heading: { text: "Acme Works" }, keepAsVariant: true };
  const { summary } = await act(watching(catalogue, colleague), "changeHeading", input);
  expect(summary).toContain("but for 1 book in which someone changed");
  expect(await fieldsOf(catalogue, "b5", "book")).toEqual(
    expect.arrayContaining(["300 ##$aA note", "712 02$30$aAcme Works"]),
  );
  expect(await fieldsOf(catalogue, "b6", "book")).toContain("712 02$31$aBeta");
  await catalogue.expectSound();
});

aboveStore("an edit that stops between two parts is undone as far as it has come", async () => {
  withSizes({ part: 2 });
  const catalogue = await library(muchCited(BOOKS));
  const start = await exportAll(catalogue);
  const dying = watching(catalogue, () => Promise.reject(new Error("killed")));
  await expect(act(dying, "mergeAuthorities", { from: { id: "0" }, into: { id: "1" } })).rejects.toThrow("killed");
  const [half] = await history(catalogue);
  expect(half).toMatchObject({
    isFinished: false,
    size: 4,
    summary: expect.stringContaining("only some of the books"),
  });
  await edit(catalogue, "undo", { change: half.id });
  expect([await exportAll(catalogue), (await catalogue.store.state()).unfinished]).toEqual([start, []]);
});

aboveStore("a merge of a body and its unit into a third gives the same books in parts as at once", async () => {
  const books = Array.from({ length: BOOKS }, (_, n) =>
    book(`b${n}`, "712 02$32$aAlpha$bLibrary", "711 02$aAlpha$bLibrary"),
  );
  const merged = async () => {
    const catalogue = await library(body("1", "Alpha"), body("2", "Alpha$bLibrary"), body("3", "Omega"), ...books);
    expect((await catalogue.cli(["merge", "1", "2", "3"])).stdout).toContain('into "Omega" (3).');
    return exportAll(catalogue);
  };
  const atOnce = await merged();
  withSizes({ part: 2 });
  expect(await merged()).toBe(atOnce);
});
