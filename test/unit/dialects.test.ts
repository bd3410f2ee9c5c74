import { expect, test } from "vitest";
import { Identifier } from "../../src/import/identify.ts";
import { iso2709, readAll } from "../support/marc.ts";
import { authority, body, book, marc21, unimarc } from "../support/records.ts";

async function identified(content, options = {}) {
  return new Identifier(options).identifyRecord((await readAll(content))[0]);
}

test.each([
  [body("1", "Acme"), "COMARC AUTHORITY"],
  [book("1"), "COMARC BIBLIOGRAPHIC"],
  ["150 ## $ay $b0\n210 02 $aAcme", "COMARC AUTHORITY"],
  ["200 #1 $aKos $bJan\n700 #1 $aKoss", "COMARC AUTHORITY"],
  ["712 02 $aName $601\n912 02 $aN $601", "COMARC BIBLIOGRAPHIC"],
  ["200 0# $aTitle\n210 ## $aLjubljana", "COMARC BIBLIOGRAPHIC"],
  [iso2709("nam  ", "001 1", "100   $c2016$hslv", "200 0 $aTitle"), "COMARC BIBLIOGRAPHIC"],
  [unimarc.authority("1", "008 Tb5", "210 02$aAcme"), "UNIMARC AUTHORITY"],
  [unimarc.book("1", "912 ##$aLocal"), "UNIMARC BIBLIOGRAPHIC"],
  [iso2709("nz   ", "001 1", "100   $a20200101afrey50      ba0", "210 02$aAcme"), "UNIMARC AUTHORITY"],
  [marc21.authority("1", "110 2#$aAcme"), "MARC21 AUTHORITY"],
  [marc21.authority("1", "150 ##$aBees"), "MARC21 AUTHORITY"],
  [marc21.book("1", "210 0#$aAbbrev."), "MARC21 BIBLIOGRAPHIC"],
  ["110 2# $aAcme\n410 2# $aAC", "MARC21 AUTHORITY"],
])("dialect and kind are told from the record: %#", async (content, expected) => {
  const { stored } = await identified(content);
  expect(`${stored.dialect} ${stored.kind}`).toBe(expected);
});

test.each([
  [iso2709("c1 as", "001 FRBNF166427737", "110   $aAcme"), "INTERMARC"],
  [iso2709("ny  a", "001 1", "004 2", "852 0 $bMain"), "MARC 21 holdings"],
  [iso2709("nw  a", "001 1", "153   $a020"), "classification"],
])("another format is refused by name: %#", (content, name) => expect(identified(content)).rejects.toThrow(name));

test("--dialect overrides what the record looks like", async () => {
  expect((await identified(unimarc.book("1"), { dialect: "COMARC" })).stored).toMatchObject({
    dialect: "COMARC",
    id: "1",
  });
});

test.each([
  [body("1", "Acme", "210 02$aBeta"), "repeated-field 210"],
  [body("1", "Acme$aBeta"), "repeated-subfield 210"],
  [authority("1", "210 č#$aAcme"), "invalid-indicator 210"],
  [body("1", "Acme", "102 ##$aslo"), "invalid-code 102"],
  [body("1", "Acme", "102 ##$asrb$bxx"), "invalid-code 102"],
  [body("1", "Acme", "102 ##$asrb$bvj$bcs"), "misplaced-region 102"],
  [body("1", "Acme", "150 ##$au"), "invalid-code 150"],
  [body("1", "Acme", "300 ##No subfield"), "no-subfields 300"],
  [book("1", "712 02$aAcme$6100"), "invalid-link-number 712"],
  [book("1", "912 02$aAcme$600"), "invalid-link-number 912"],
  [book("1", "712 02$31$aAcme$601"), "both-link-subfields 712"],
  [marc21.authority("1", "110 5#$aAcme"), "invalid-indicator 110"],
])("a fault is a warning: %#", async (content, expected) => {
  expect((await identified(content)).warnings.map(({ kind, field }) => `${kind} ${field}`)).toContain(expected);
});

test.each([
  authority("1", "102 ##$asrb$bvj$asrb$bcs$axxx", "210 02$7cb$aМатица", "210 02$7ba$aMatica"),
  unimarc.authority("1", "102 ##$aFR$aXX", "150 ##$au", "210 ##$aAcme"),
  marc21.book("1", "500 ##$aA note", "912 ##$aLocal$6x"),
])("what a dialect allows is no warning: %#", async (content) =>
  expect((await identified(content)).warnings).toEqual([]),
);

test("an indicator of two bytes leaves $a whole", async () => {
  const { marc, warnings } = await identified(iso2709("nz  a", "001 1", "110 \xc4\x8d#$aAcme"));
  expect(marc.fields[1].subfields).toEqual([{ code: "a", value: "Acme" }]);
  expect(warnings).toMatchObject([{ kind: "invalid-indicator", field: "110" }]);
});
