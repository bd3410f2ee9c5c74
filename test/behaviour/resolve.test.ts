import { expect, vi } from "vitest";
import { library, test } from "../support/library.ts";
import { body, book, deleted, split } from "../support/records.ts";

test("case, accents, punctuation and Unicode form do not count", async () => {
  const catalogue = await library(
    body("1", "Društvo Łódź"),
    body("2", "Đakovačka Straße Ø"),
    body("3", "St. Mary's College$bLibrary"),
  );
  for (const [name, id, method] of [
    ["Društvo Łódź", "1", "EXACT"],
    ["Društvo Łódź".normalize("NFD"), "1", "EXACT"],
    ["drustvo lodz", "1", "NORMALIZED"],
    ["DAKOVACKA STRASSE O", "2", "NORMALIZED"],
    ["st mary’s college - library", "3", "NORMALIZED"],
  ]) {
    expect(await catalogue.resolve(name)).toMatchObject({
      outcome: "MATCHED",
      match: { id },
      candidates: { 0: { method } },
    });
  }
});

test("an empty name is not found, and the store is not asked", async () => {
  const catalogue = await library(body("1", "Acme", "410 02$a..."));
  const gather = vi.spyOn(catalogue.store, "gather");
  for (const name of ["", " . "])
    expect(await catalogue.resolve(name)).toMatchObject({ outcome: "NOT_FOUND", candidates: [] });
  expect(gather).not.toHaveBeenCalled();
});

test("an exact name takes one round trip, and so do many", async () => {
  const catalogue = await library(body("1", "Acme", "410 02$aACM"), body("2", "Beta"));
  const gather = vi.spyOn(catalogue.store, "gather");
  const fields = "{ match { id heading { text } } }";
  expect(await catalogue.query(`{ a: resolve(name: "ACM") ${fields} b: resolve(name: "beta") ${fields} }`)).toEqual({
    a: { match: { id: "1", heading: { text: "Acme" } } },
    b: { match: { id: "2", heading: { text: "Beta" } } },
  });
  expect(gather).toHaveBeenCalledOnce();
});

test("a name that several bodies share is ambiguous, however few candidates are asked for", async () => {
  const catalogue = await library(
    body("1", "Uni Ljubljana", "410 02$5d$aUL"),
    body("2", "Uni Limerick", "410 02$5d$aUL"),
    body("3", "Twin"),
    body("4", "TWIN"),
  );
  expect(await catalogue.resolve("UL")).toMatchObject({ outcome: "AMBIGUOUS", match: null, ids: ["1", "2"] });
  expect(await catalogue.resolve("Twin", "first: 1")).toMatchObject({ outcome: "AMBIGUOUS", ids: ["3"] });
});

test("a heading outranks another body's variant, and a record an unestablished name", async () => {
  const catalogue = await library(
    body("1", "Beta", "410 02$aAcme Club", "410 02$aBT"),
    body("2", "Acme Club"),
    book("b", "712 02$aBT"),
  );
  expect(await catalogue.resolve("acme club")).toMatchObject({ match: { id: "2" }, ids: ["2", "1"] });
  expect((await catalogue.resolve("BT")).match.id).toBe("1");
});

test("ids and identifiers resolve, with or without their source", async () => {
  const catalogue = await library();
  await catalogue.import(body("77", "Acme", "010 ##$a0000000121032683") + deleted("78", "Old", "77"), { source: "si" });
  for (const name of ["si:77", "77", "0000 0001 2103 2683", "si:78"]) {
    expect(await catalogue.resolve(name)).toMatchObject({
      match: { id: "si:77" },
      candidates: [{ method: "IDENTIFIER" }],
    });
  }
});

test("the names of a deleted or split record lead to what replaced it", async () => {
  const catalogue = await library(
    deleted("1", "Former", "2"),
    body("2", "Acme"),
    body("3", "Beta"),
    split("4", "Whole", "2 3"),
    deleted("5", "Gone"),
  );
  expect(await catalogue.resolve("Former")).toMatchObject({
    match: { id: "2" },
    candidates: [{ matchedForm: { text: "Former" } }],
  });
  expect(await catalogue.resolve("Whole")).toMatchObject({ outcome: "AMBIGUOUS", ids: ["2", "3"] });
  expect((await catalogue.resolve("Gone")).outcome).toBe("NOT_FOUND");
  expect((await catalogue.resolve("Gone", "filter: { statuses: [DELETED] }")).ids).toEqual(["5"]);
});
