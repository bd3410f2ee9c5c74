import { expect } from "vitest";
import { ids, library, test } from "../support/library.ts";
import { authority, body, book, deleted, mrk, split } from "../support/records.ts";

test("a heading with no $3 names the one record that has it, by 2XX before 4XX", async () => {
  const catalogue = await library(
    body("1", "Acme Society", "410 02$aSociety of Acme", "410 02$aBeta Club"),
    body("2", "Beta Club"),
    book("b", "712 02$aACME  society.", "712 02$aSociety of Acme", "712 02$aBeta Club"),
  );
  expect(await catalogue.named("b")).toEqual(["1", "1", "2"]);
});

test("acronyms, 9XX forms, other entity types and deleted records make no link", async () => {
  const catalogue = await library(
    body("1", "Acme Society", "410 02$aACS", "410 02$5d$aAcSo"),
    authority("2", "200 #0$aMadonna"),
    deleted("3", "Old Acme", "1"),
    book("a", "712 02$31$aAcme Society", "912 02$31$aAcme Club"),
    book("b", "712 02$aACS", "712 02$aAcSo", "712 02$aAcme Club", "712 02$aMadonna", "712 02$aOld Acme"),
  );
  expect(await catalogue.named("b")).toEqual(Array(5).fill("UNESTABLISHED"));
});

test("a link by heading comes, goes and returns as records arrive and change", async () => {
  const catalogue = await library(book("b", "712 02$aAcme$601", "912 02$aAcme Ltd$601"));
  const { id: handle } = (await catalogue.resolve("Acme Ltd")).match;
  await catalogue.import(body("1", "Acme"));
  expect(await catalogue.named("b")).toEqual(["1"]);
  expect(await catalogue.authority(handle, "id")).toBeNull();
  expect((await catalogue.resolve("Acme Ltd")).match.id).toBe("1");

  await catalogue.import(body("2", "Acme"));
  expect(await catalogue.named("b")).toEqual([null]);
  expect((await catalogue.book("b", "accessPoints { variants { tag } }")).accessPoints[0].variants).toHaveLength(1);
  await catalogue.expectSound();

  await catalogue.import(body("1", "Acme$cKranj"));
  expect(ids((await catalogue.authority("2", "bibliographicRecords { nodes { id } }")).bibliographicRecords)).toEqual([
    "b",
  ]);
  await catalogue.expectSound();
});

test("a cited entity takes its commonest form, then the lowest, until its record comes", async () => {
  const catalogue = await library(book("a", "712 02$31$aZeta"), book("b", "712 02$31$aAlpha"));
  const state = () => catalogue.authority("1", "status version heading { text } bibliographicRecords { totalCount }");
  expect(await state()).toEqual({
    status: "CITED",
    version: 0,
    heading: { text: "Alpha" },
    bibliographicRecords: { totalCount: 2 },
  });
  await catalogue.import(book("c", "712 02$31$aZeta"));
  expect((await state()).heading.text).toBe("Zeta");
  await catalogue.import(body("1", "Omega"));
  expect(await state()).toEqual({
    status: "ESTABLISHED",
    version: 1,
    heading: { text: "Omega" },
    bibliographicRecords: { totalCount: 3 },
  });
});

test("a $3 follows merges but not splits", async () => {
  const catalogue = await library(
    book("b", "712 02$31$aOne", "712 02$34$aFour"),
    deleted("1", "One", "2"),
    deleted("2", "Two", "3"),
    body("3", "Three"),
    split("4", "Four", "2, 5"),
  );
  expect(await catalogue.named("b")).toEqual(["3", "4"]);
  expect(await catalogue.authority("1", "status replacedBy { id }")).toEqual({
    status: "DELETED",
    replacedBy: [{ id: "3" }],
  });
  expect(await catalogue.authority("4", "status replacedBy { id status heading { text } }")).toEqual({
    status: "SPLIT",
    replacedBy: [
      { id: "5", status: "CITED", heading: { text: "" } },
      { id: "3", status: "ESTABLISHED", heading: { text: "Three" } },
    ],
  });
});

test("a loop of merges ends", async () => {
  const catalogue = await library(deleted("1", "One", "2"), deleted("2", "Two", "1"), book("b", "712 02$32$aTwo"));
  expect((await catalogue.authority("2", "replacedBy { id }")).replacedBy).toEqual([]);
  expect(await catalogue.named("b")).toEqual(["1"]);
});

test("sources keep numbers and headings apart, and can share an authority file", async () => {
  const catalogue = await library();
  const cites = book("1", "712 02$31$aAcme", "712 02$aAcme");
  await catalogue.import(body("1", "Acme") + cites, { source: "si" });
  await catalogue.import(cites, { source: "rs" });
  await catalogue.import(cites, { source: "town", authoritySource: "si" });
  expect(await catalogue.named("si:1")).toEqual(["si:1", "si:1"]);
  expect(await catalogue.named("rs:1")).toEqual(["rs:1", "UNESTABLISHED"]);
  expect(await catalogue.named("town:1")).toEqual(["si:1", "si:1"]);
  expect(await catalogue.authority("rs:1", "source status")).toEqual({ source: "rs", status: "CITED" });
  expect(await catalogue.authority("1", "id")).toBeNull();
  await expect(catalogue.export({ kind: "BIBLIOGRAPHIC" })).rejects.toThrow("Choose one: rs, si, town");
  expect(await catalogue.export({ kind: "BIBLIOGRAPHIC", source: "rs" })).toBe(cites.slice(0, -1));
});

test("a subject's $3 points into the file that $2 names, never into the name file", async () => {
  const catalogue = await library(
    body("1", "Acme"),
    book("b", "601 02$31$aBeta$xHistory$2SGC", "601 02$31$aGamma", "601 02$aAcme$xHistory$2NUK"),
  );
  expect(await catalogue.named("b")).toEqual(["sgc:1", "UNESTABLISHED", "1"]);
  await catalogue.import(body("1", "Beta"), { source: "sgc" });
  expect(await catalogue.authority("sgc:1", "status bibliographicRecords { totalCount }")).toEqual({
    status: "ESTABLISHED",
    bibliographicRecords: { totalCount: 1 },
  });
});

test("a reference record is stored and makes no entity", async () => {
  const catalogue = await library(mrk("000 ##$x1", "001 ##$an$by$cb", "210 02$aAcme"));
  expect(await catalogue.authority("1", "id")).toBeNull();
  expect((await catalogue.query("{ statistics { authorityRecords } }")).statistics.authorityRecords).toBe(1);
});

test("a body's records are paged in order of id, each once", async () => {
  const catalogue = await library(...["c", "a", "b"].map((id) => book(id, "711 02$31$aAcme", "712 02$31$aAcme")));
  const page = async (after) =>
    (
      await catalogue.authority(
        "1",
        `bibliographicRecords(first: 2, after: ${JSON.stringify(after)}) { nodes { id } totalCount pageInfo { hasNextPage endCursor } }`,
      )
    ).bibliographicRecords;
  const first = await page(null);
  const second = await page(first.pageInfo.endCursor);
  expect([ids(first), first.totalCount, first.pageInfo.hasNextPage]).toEqual([["a", "b"], 3, true]);
  expect([ids(second), second.pageInfo.hasNextPage]).toEqual([["c"], false]);
});
