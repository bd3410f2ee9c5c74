import { parse } from "csv-parse/sync";
import iconv from "iconv-lite";
import { expect } from "vitest";
import { tempFile } from "../support/files.ts";
import { ids, library, test, texts } from "../support/library.ts";
import { body, book } from "../support/records.ts";

async function found(catalogue, name, rest = "") {
  const query = `query ($name: String!) { search(name: $name ${rest}) { records { totalCount nodes { id } } } }`;
  const { records } = (await catalogue.query(query, { name })).search;
  return [records.totalCount, ...ids(records)];
}

test("a 912 in one record finds all the body's records, and its relatives' on request", async () => {
  const catalogue = await library(
    body("now", "Acme", "510 02$3old$5a$aOld", "510 02$3new$5b$aNew"),
    body("unit", "Acme$bBoard"),
    book("1", "712 02$3now$aAcme", "912 02$3now$aZenith Club"),
    book("2", "710 02$aAcme", "712 02$3unit$aAcme$bBoard"),
    book("3", "712 02$3old$aOld"),
    book("4", "712 02$3new$aNew"),
    book("5", "601 02$aAcme$bBoard$bCommittee"),
  );
  expect(await found(catalogue, "zenith club")).toEqual([2, "1", "2"]);
  expect(await found(catalogue, "Acme", "include: [EARLIER_NAMES]")).toEqual([3, "1", "2", "3"]);
  expect(await found(catalogue, "Acme", "include: [LATER_NAMES, SUBORDINATES], first: 3")).toEqual([4, "1", "2", "4"]);
  expect(await found(catalogue, "Acme Fan Club")).toEqual([0]);
  expect((await catalogue.cli(["search", "Zenith", "Club", "--include", "earlier-names"])).stdout).toContain(
    "Book 3 [3]",
  );
});

test("an ambiguous name finds the records of all who share it, and of fields that name none of them", async () => {
  const catalogue = await library(
    body("a", "Twin"),
    body("b", "Twin"),
    book("1", "712 02$3a$aTwin"),
    book("2", "712 02$3b$aTwin"),
    book("3", "712 02$aTwin$601", "912 02$aGemini$601"),
  );
  expect(await found(catalogue, "Twin")).toEqual([3, "1", "2", "3"]);
  expect(await found(catalogue, "Gemini")).toEqual([1, "3"]);
});

test("suggest completes any word of a heading or a variant", async () => {
  const catalogue = await library(
    body("1", "Univerza v Ljubljani", "410 02$aUniversity of Ljubljana", "102 ##$asvn"),
    body("2", "Ljubljanska banka"),
    body("3", "Матица српска"),
    body("4", "東京工業大学"),
  );
  const suggest = async (prefix, rest = "") =>
    texts(
      (
        await catalogue.query(`query ($prefix: String!) { suggest(prefix: $prefix ${rest}) { heading { text } } }`, {
          prefix,
        })
      ).suggest,
    );
  expect(await suggest("ljub")).toEqual(["Ljubljanska banka", "Univerza v Ljubljani", "University of Ljubljana"]);
  expect(await suggest("ljubljani")).toEqual(["Univerza v Ljubljani"]);
  expect(await suggest("lju univers")).toEqual(["University of Ljubljana"]);
  expect(await suggest("univerza v")).toEqual(["Univerza v Ljubljani"]);
  expect(await suggest("l", 'first: 1, filter: { country: "svn" }')).toEqual(["Univerza v Ljubljani"]);
  expect([await suggest("срп"), await suggest("srps"), await suggest("工業"), await suggest(" ")]).toEqual([
    ["Матица српска"],
    ["Матица српска"],
    ["東京工業大学"],
    [],
  ]);
});

const SHEET = 'Partners 2024;\r\n;\r\nNo;Name\r\n1;Društvo čebelarjev\r\n;\r\n=2+2;"Acme; Inc."\r\n3;Nobody\r\n';

test.each([
  ["with a byte-order mark", `\ufeff${SHEET}`],
  ["in UTF-16", iconv.encode(SHEET, "utf-16le", { addBOM: true })],
])("resolve --batch reads a spreadsheet's CSV %s", async (_, content) => {
  const catalogue = await library(body("1", "Društvo čebelarjev"), body("2", "@Acme Inc."));
  const { stdout } = await catalogue.cli(["resolve", "--batch", tempFile("names.csv", content)]);
  expect(parse(stdout, { delimiter: ";", relax_column_count: true }).slice(2)).toEqual([
    ["No", "Name", "outcome", "id", "heading", "score", "method"],
    ["1", "Društvo čebelarjev", "MATCHED", "1", "Društvo čebelarjev", "1", "EXACT"],
    Array(7).fill(""),
    ["'=2+2", "Acme; Inc.", "MATCHED", "2", "'@Acme Inc.", "0.995", "NORMALIZED"],
    ["3", "Nobody", "NOT_FOUND", "", "", "", ""],
  ]);
});

test("resolve --batch takes lines whole, and asks where it cannot tell", async () => {
  const catalogue = await library(body("1", "Acme, Inc."), body("2", "Beta, Ltd"));
  const batch = (name, content, ...flags) => catalogue.cli(["resolve", "--batch", tempFile(name, content), ...flags]);
  expect(
    parse((await batch("a.txt", "Acme, Inc.\nBeta, Ltd\n")).stdout, { columns: true }).map(({ id }) => id),
  ).toEqual(["1", "2"]);
  expect(await batch("a.csv", "code;partner\n1;Acme\n")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("--column"),
  });
  expect((await batch("a.csv", "code;partner\n1;Acme\n", "--column", "Partner")).stdout).toContain("1;Acme;MATCHED;1;");
  expect(await batch("a.txt", Buffer.from([0x5a, 0xe8, 0x7a, 0x7a]))).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("--encoding"),
  });
});
