import { readFileSync, writeFileSync } from "node:fs";
import { expect } from "vitest";
import { fieldsOf } from "../support/edits.ts";
import { tempFile, tempPath } from "../support/files.ts";
import { library, test } from "../support/library.ts";
import { iso2709, readFields } from "../support/marc.ts";
import { body, marc21, unimarc } from "../support/records.ts";

async function warningsOf(content) {
  const { notices, rejected } = await (await library()).import(content);
  expect(rejected).toBe(0);
  return notices.map(({ kind, field }) => `${kind} ${field}`);
}

test("an authority record with no heading is warned of, unless it is deleted", async () => {
  expect(await warningsOf(marc21.authority("1", "410 2#$aAcme"))).toEqual(["missing-heading 1XX"]);
  expect(await warningsOf(unimarc.authority("1", "410 02$aAcme"))).toEqual(["missing-heading 2XX"]);
  expect(await warningsOf(marc21.deleted("1", "682 ##$0(XX)2"))).toEqual([]);
});

test("text that was encoded as UTF-8 twice is warned of, and sound text is not", async () => {
  expect(await warningsOf(body("1", "SociÃ©tÃ© des ruches"))).toEqual(["doubly-encoded 210"]);
  expect(await warningsOf(body("1", "РџС‡РµР»Р°"))).toEqual(["doubly-encoded 210"]);
  expect(await warningsOf(body("1", "SÃO TOMÉ «Ruches» Ústí, Пчела"))).toEqual([]);
});

test("text before the first subfield of a local field is kept", async () => {
  const catalogue = await library();
  const { created, notices } = await catalogue.import(iso2709("nam a", "001 b", "245 00$aTitle", "949   stray$bshelf"));
  expect([created, notices.map(({ kind }) => kind)]).toEqual([1, ["text-outside-subfield"]]);
  expect(await fieldsOf(catalogue, "b", "book")).toEqual(["949 ##$astray$bshelf"]);
});

test("Aleph's sequential format is read, with its carets and its divided fields", async () => {
  const lines = [
    "000000012 FMT   L AU",
    "000000012 LDR   L ^^^^^nz^^a22^^^^^n^^4500",
    "000000012 008   L 200101n^^az",
    "000000012 1102  L $$aVčela$$7ko2001001",
    "000000012 670   L $$aA long^",
    "000000012 670   L $$9^^$$anote$$bp. 3",
    "000000013 001   L own",
    "000000013 1102  L $$aÚl",
    "000000014 1102  L $$aLost",
    "no field",
  ];
  expect(await readFields(lines.join("\r\n"), { chunkSize: 7 })).toEqual([
    "=001  000000012\n=008  200101n\\\\az\n=110  2\\$aVčela$7ko2001001\n=670  \\\\$aA long note$bp. 3\n",
    "=001  own\n=110  2\\$aÚl\n",
    "rejected",
  ]);
});

test("a file of rejects never takes the place of an input", async () => {
  const catalogue = await library();
  const rejects = tempPath("rejects");
  const xml = '<c><record><datafield tag="21"><subfield code="a">Bad</subfield></datafield></record></c>';
  writeFileSync(`${rejects}.xml`, xml);
  const bad = tempFile("bad.mrk", "=000  \\\\$xbad\nno field\n\n");
  const { code, stderr } = await catalogue.cli(["import", bad, `${rejects}.xml`, "--rejects", rejects]);
  expect([code, readFileSync(`${rejects}.xml`, "utf8")]).toEqual([1, xml]);
  expect(stderr).toContain(`${rejects}.2.xml`);
  expect(readFileSync(`${rejects}.2.xml`, "utf8")).toContain("Bad");
});
