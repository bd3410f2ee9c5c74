import { readFileSync } from "node:fs";
import { beforeEach, expect, onTestFinished } from "vitest";
import { importFiles } from "../../src/import/import.ts";
import { inputFile } from "../../src/io/files.ts";
import { SEED, tempFile, tempPath } from "../support/files.ts";
import { library, test, worded } from "../support/library.ts";
import { body, book, deleted } from "../support/records.ts";
import { withSizes } from "../support/sizes.ts";

beforeEach(() => withSizes({ readAheadBytes: 1, batch: 20 }));

const RECORDS = [
  SEED,
  body("1", "≠The ≠Acme", "010 ##$a0000 0001 2345", "410 02$5d$aACM", "510 02$32$5b$aBeta", "710 02$33$aAkme"),
  body("2", "≠The ≠Acme$bBoard", "102 ##$aatlantis"),
  deleted("3", "Old", "1"),
  book("b1", "712 02$33$aOld", "912 02$33$aOlder"),
].join("");

test("a file that is read on another thread gives what any other does", async () => {
  const catalogue = await library();
  const inThisThread = await catalogue.import(RECORDS, { source: "si", dryRun: true });
  const file = inputFile(tempFile("large.mrk", RECORDS));
  const [notices, threads] = [[], []];
  const onThread = (thread) => threads.push(thread);
  process.on("worker", onThread);
  onTestFinished(() => process.off("worker", onThread));
  const counts = await importFiles(catalogue.store, [file], {
    source: "si",
    onNotice: (notice) => notices.push(worded(notice)),
  });
  expect(threads).toHaveLength(1);
  expect(counts.warnings).toBeGreaterThan(0);
  expect({ ...counts, notices: notices.map((notice) => ({ ...notice, file: "test file" })) }).toEqual(inThisThread);
  expect(await catalogue.named("si:b1")).toEqual(["si:1"]);
  await catalogue.expectSound();
  expect(await importFiles(catalogue.store, [file], { source: "si" })).toMatchObject({ unchanged: counts.read });
});

test("a record that the store refuses is written out whole", async () => {
  const catalogue = await library("=LDR  00000nz  a2200000n  4500\n=001  1\n=110  2\\$aAcme\n\n");
  const rejects = tempPath("rejects.mrk");
  const file = tempFile("large.mrk", body("1", "Beta"));
  expect((await catalogue.cli(["import", file, "--rejects", rejects])).code).toBe(1);
  expect(readFileSync(rejects, "utf8").trim()).toBe(body("1", "Beta").trim());
});

test("many forms under one id make the change sets larger, so that they are not read for every few records", async () => {
  const catalogue = await library();
  const books = Array.from({ length: 400 }, (_, n) => book(`b${n}`, `712 02$30$aName ${n}`));
  const { revision } = await catalogue.store.state();
  await importFiles(catalogue.store, [inputFile(tempFile("large.mrk", books.join("")))]);
  expect((await catalogue.store.state()).revision - revision).toBeLessThan(400 / 20);
  expect((await catalogue.resolve("Name 399")).match.id).toBe("0");
});

test("a heading that a crowd of records has links nothing, until one of them is left", async () => {
  const crowd = Array.from({ length: 30 }, (_, n) => `c${n}`);
  const books = ["b1", "b2"].map((id) => book(id, "712 02$aAcme"));
  const catalogue = await library(
    ...crowd.map((id) => body(id, "Acme")),
    ...["u1", "u2"].map((id) => body(id, `Acme$b${id}`)),
    ...books,
  );
  const parentsOf = async (id) => (await catalogue.body(id, "parents { id }")).parents;
  expect([await catalogue.named("b2"), await parentsOf("u2")]).toEqual([[null], []]);
  await catalogue.import(
    crowd
      .slice(1)
      .map((id) => body(id, `Other ${id}`))
      .join(""),
  );
  expect([await catalogue.named("b2"), await parentsOf("u2")]).toEqual([["c0"], [{ id: "c0" }]]);
  await catalogue.expectSound();
});

test("standard input waits for enough records of a crowd, as a file does", async () => {
  const catalogue = await library();
  const books = Array.from({ length: 100 }, (_, n) => book(`b${n}`, `712 02$30$aName ${n}`));
  const { revision } = await catalogue.store.state();
  await catalogue.import(books.join(""));
  expect((await catalogue.store.state()).revision - revision).toBeLessThan(100 / 20 + 1);
});
