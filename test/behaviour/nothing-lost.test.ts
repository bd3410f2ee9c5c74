import { readFileSync } from "node:fs";
import { parse } from "csv-parse/sync";
import { expect } from "vitest";
import { SEED, tempFile, tempPath } from "../support/files.ts";
import { library, test } from "../support/library.ts";
import { iso2709 } from "../support/marc.ts";
import { body, marc21, mrk } from "../support/records.ts";

test("records with no id or a repeated one are all kept, and a second import writes nothing", async () => {
  const catalogue = await library();
  const file =
    body("1", "First") + body("1", "Second") + body("1", "First") + mrk("210 02$aNameless") + body("_:1", "Reserved");
  const first = await catalogue.import(file);
  expect(first).toMatchObject({ read: 5, created: 4, unchanged: 1, rejected: 0 });
  expect(first.notices.map(({ kind, record }) => `${record} ${kind}`)).toEqual([
    "2 repeated-id",
    "4 missing-id",
    "5 missing-id",
  ]);
  expect((await catalogue.authority("1", "heading { text }")).heading.text).toBe("First");
  expect((await catalogue.resolve("Second")).match.id).toBe(first.notices[0].id);
  expect(await catalogue.import(file)).toMatchObject({ unchanged: 5 });
  expect(await catalogue.import(await catalogue.export())).toMatchObject({ read: 4, unchanged: 4 });
});

test("a record never replaces one of another dialect", async () => {
  const catalogue = await library(body("1", "Acme"));
  const result = await catalogue.import(marc21.authority("1", "110 2#$aBeta") + marc21.authority("2", "110 2#$aGamma"));
  expect(result).toMatchObject({
    read: 2,
    created: 1,
    rejected: 1,
    notices: [{ id: "1", message: expect.stringContaining("a source of its own") }],
  });
});

test.each(["iso2709", "marcxml", "json", "mrk"])("COMARC comes back from %s unchanged", async (format) => {
  const catalogue = await library(SEED);
  for (const kind of ["AUTHORITY", "BIBLIOGRAPHIC"]) {
    const again = await catalogue.import(await catalogue.export({ format, kind }));
    expect(again).toMatchObject({ unchanged: again.read, warnings: 0 });
  }
});

test("an export is in UTF-8, and says so in each dialect's way", async () => {
  const catalogue = await library();
  await catalogue.import(
    Buffer.concat([
      iso2709("nz   ", "001 1", "110 2 $aCaf\xe2e"),
      iso2709("nx  b", "001 2", "100   $a20200101afrey0103    ba0", "210 02$aCaf\xc2e"),
    ]),
  );
  const [first, second] = (await catalogue.export({ format: "iso2709" })).split("\x1d");
  expect([first[9], second[9]]).toEqual(["a", "b"]);
  expect(first).toContain("Café");
  expect(second).toMatch(/afrey50 {6}ba0.*Café/s);
});

test("a record that ISO 2709 cannot hold is named, and nothing corrupt is written", async () => {
  const catalogue = await library(body("big", "x".repeat(10_000)));
  expect(await catalogue.cli(["export", "--format", "iso2709"])).toMatchObject({
    code: 1,
    stdout: "",
    stderr: expect.stringContaining("record big, field 210"),
  });
});

test("the terminal sums warnings up, the report has them all, and rejects can be mended and imported", async () => {
  const catalogue = await library();
  const warned = Array.from({ length: 30 }, (_, index) => body(`=${index}`, "Acme", "150 ##$aq")).join("");
  const bad = '<c><record><datafield tag="21"><subfield code="a">Čas</subfield></datafield></record></c>';
  const [report, rejects] = [tempPath("report.csv"), tempPath("rejects.xml")];
  const { code, stderr } = await catalogue.cli(
    ["import", tempFile("a", warned), "-", "--report", report, "--rejects", rejects],
    { input: bad },
  );
  expect(code).toBe(1);
  expect(stderr).toContain("invalid-code: 30 warnings");
  expect(stderr.split("\n").length).toBeLessThan(10);
  const rows = parse(readFileSync(report), { columns: true, bom: true });
  expect(rows).toHaveLength(31);
  expect(rows[29]).toMatchObject({ record: "30", id: "'=29", field: "150", kind: "invalid-code" });
  expect(await catalogue.import(readFileSync(rejects, "utf8").replace('"21"', '"210"'))).toMatchObject({ created: 1 });
});

test("a file that is not MARC gets one sentence, and the other files load", async () => {
  const catalogue = await library();
  const junk = tempFile("notes.txt", "Dear colleague,\nhere is the file.\n");
  const { code, stdout, stderr } = await catalogue.cli(["import", junk, tempFile("a", body("1", "Acme")), "--json"]);
  expect([code, JSON.parse(stdout).created]).toEqual([2, 1]);
  expect(stderr).toMatch(/^\S*notes\.txt is not a MARC file[^\n]*\n$/);
});

test("a report is never written over an input", async () => {
  const catalogue = await library();
  const file = tempFile("a.mrk", body("1", "Acme"));
  expect((await catalogue.cli(["import", file, "--rejects", file])).code).toBe(2);
  expect(readFileSync(file, "utf8")).toBe(body("1", "Acme"));
});
