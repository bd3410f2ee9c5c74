import { gzipSync } from "node:zlib";
import iconv from "iconv-lite";
import { expect } from "vitest";
import { xlsx, zip } from "../support/archives.ts";
import { tempFile } from "../support/files.ts";
import { library, test } from "../support/library.ts";
import { body } from "../support/records.ts";

async function batch(name, content, ...flags) {
  const catalogue = await library(body("1", "Acme"));
  return catalogue.cli(["resolve", "--batch", tempFile(name, await content), ...flags]);
}

async function namesIn(name, content, ...flags) {
  const { stdout, stderr, code } = await batch(name, content, "--json", ...flags);
  expect([code, stderr]).toEqual([0, expect.stringMatching(/: read column \d/)]);
  return JSON.parse(stdout).map((row) => row.name);
}

test.each([
  ["a number is a position, whatever a cell says", "Mills;;\nNo;Owner;Town\n1;Acme;Rye\n2;Beta;Rye\n", "--column", "2"],
  ["a number needs no header", "1;Acme\n2;Beta\n", "--column", "2"],
  ["a header may be a year", "No;1999\n1;Acme\n2;Beta\n", "--column", "1999"],
  ["a title may read like a header", "Organisation;;\nNo;Name;Town\n1;Acme;Rye\n2;Beta;Rye\n"],
  ["a title may read like the header that is asked for", "Owner\nNo;Owner\n1;Acme\n2;Beta\n", "--column", "owner"],
  ["a value may read like a header", "Name;Kind\nAcme;Company\nBeta;Institution\n"],
  ["one column may have a title", "Our partners\nName\nAcme\nBeta"],
  ["a row may have a note after its last column", "Name;Town\nAcme;Rye;asked twice\nBeta;Rye\n"],
  ["a hidden sheet is no rival", xlsx({ Mills: [["Acme"], ["Beta"]], 'Lookup" state="hidden': [["Name"], ["Gamma"]] })],
  ["a row may end early", "Name|Town\nAcme\nBeta\n"],
  ["the delimiter may be declared", "sep=:\nNo:Name\n1:Acme\n2:Beta\n"],
  ["a file may be gzipped", gzipSync("Acme\nBeta\n")],
  ["a file may be zipped", zip({ "a.txt": "Acme\nBeta\n", "__MACOSX/._a.txt": "x" })],
])("%s", async (_, content, ...flags) => {
  expect(await namesIn("list.txt", content, ...flags)).toEqual(["Acme", "Beta"]);
});

test("a name that reads like a header loses none above it, and a comma is part of a name", async () => {
  const names = ["Acme, Inc.", "Beta, Ltd", "Institution", "Gamma, The"];
  expect(await namesIn("list.txt", names.join("\n"))).toEqual(names);
  expect(await namesIn("list.txt", "Acme\nBeta\nGamma\n\nBody\nDelta\n")).toHaveLength(5);
});

test.each([
  ["two columns fit", "Name;Organisation\nAda;Acme\n", /--column.*1 "Name", 2 "Organisation"/],
  ["a header is there twice", "Owner;Owner\nAda;Acme\n", /--column/, "--column", "Owner"],
  ["only a title fits", "Names;;\nNo;Owner;Town\n1;Acme;Rye\n", /--column.*2 "Owner"/],
  ["only a value fits", "Code;Owner;Kind\nA;Acme;Company\nB;Beta;Club\n", /--column/],
  ["only a value below short rows fits", "Owner;Kind\nAcme;\nBeta;\nGamma;Institution\nDelta;Club\n", /--column/],
  ["only a fact above the table fits", "Institution;NUK\nDate;2026\n\nNo;Owner\n1;Acme\n2;Beta\n", /--column/],
  ["a value stands in a far corner", xlsx({ A: [["Acme"], ['<c r="XFD1048576"><v>1</v></c>']] }), /cell XFD1048576/],
  ["columns have no header", "Acme;Rye\nBeta;Rye\n", /--column/],
  ["a column is not there", "No;Name\n1;Acme\n", /no column "3"/, "--column", "3"],
  ["a quote is left open", 'No;Name\n1;"Acme\n2;"Beta"\n', /well-formed/],
  ["it is a PDF", "%PDF-1.7\nAcme\n", /not a list of names/],
  ["it is in a code page", iconv.encode("Društvo\n", "cp1250"), /--encoding: windows-1250 reads "Društvo"/],
  ["only its end is in a code page", iconv.encode(`${"Acme\n".repeat(30_000)}Društvo\n`, "cp1250"), /--encoding/],
  ["it is in UTF-16 with no mark", iconv.encode("Acme\n", "utf-16le"), /--encoding/],
  ["it is Cyrillic in UTF-16 with no mark", iconv.encode("Матица српска\n", "utf-16le"), /--encoding/],
  ["a workbook is too large", xlsx({ A: [[" ".repeat(50_000_000)]] }), /Save the names as CSV/],
  ["two sheets fit", xlsx({ Old: [["Name"], ["Acme"]], New: [["Name"], ["Beta"]] }), /--sheet.*Old, New/],
  ["a workbook is cut off", xlsx({ A: [["Acme"]] }).then((bytes) => bytes.subarray(0, 300)), /cut off/],
])("a list is refused, with no row written, where %s", async (_, content, message, ...flags) => {
  expect(await batch("list.txt", content, ...flags)).toEqual({
    code: 2,
    stdout: "",
    stderr: expect.stringMatching(message),
  });
});

test.each([["cp1250"], ["cp852"], ["utf-16be"]])("a list is read in %s when told", async (encoding) => {
  expect(await namesIn("a.csv", iconv.encode("Name\nDruštvo\n", encoding), "--encoding", encoding)).toEqual([
    "Društvo",
  ]);
});

test("a row with a stray comma is named, and not taken for a shorter name", async () => {
  const { stdout, stderr } = await batch("a.csv", "Name,Town\nAcme, Sons and Co.,Rye\nAcme,Rye\n");
  expect([stdout.match(/MATCHED/g).length, stderr]).toEqual([1, expect.stringContaining("Row 2 was passed over")]);
});

test("a workbook comes back as CSV, from the one sheet that has names or from that which is asked for", async () => {
  const rich = '<c r="B6" t="inlineStr"><is><r><t>Ac</t></r><r><t>me</t></r><rPh><t>akume</t></rPh></is></c>';
  const rows = [
    ["Names"],
    [],
    ["No", "Name", "Since"],
    [0.1 + 0.2, 1984, '<c r="C4" s="1"><v>36526</v></c>'],
    [],
    ["", rich],
  ];
  const book = xlsx({ Empty: [], About: [["Kept by Ada"]], Mills: rows });
  const { stdout, stderr } = await batch("a.bin", book);
  expect(stderr).toContain('[Mills]: read column 2, headed "Name" in row 3. It has 2 names');
  expect(stdout.split("\n").slice(3, -1)).toEqual([
    "0.3,1984,2000-01-01,NOT_FOUND,,,,",
    ",,,,,,,",
    ",Acme,,MATCHED,1,Acme,1,EXACT",
  ]);
  expect(await namesIn("a.xlsx", book, "--sheet", "about")).toEqual(["Kept by Ada"]);
});

test("a list from a pipe is read in a heap that is smaller than its rows", async () => {
  const catalogue = await library(body("1", "Acme"));
  const input = `Note;Name\n${`${"x".repeat(10_000)};\n`.repeat(6_000)}last;Acme\n`;
  const { code, stdout } = await catalogue.cliProcess(["resolve", "--batch", "-", "--json"], {
    input,
    env: { NODE_OPTIONS: "--max-old-space-size=48" },
  });
  expect([code, JSON.parse(stdout)]).toMatchObject([0, [{ outcome: "MATCHED" }]]);
});
