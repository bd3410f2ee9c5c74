// What national files say in their own ways.
import { expect } from "vitest";
import { fieldsOf, findings, refresh } from "../support/edits.ts";
import { library, test } from "../support/library.ts";
import { marc21, unimarc } from "../support/records.ts";

const record = (id, ...fields) => marc21.authority(id, "003 XX", ...fields);

test.each([
  ["Aufspaltung-ohne-Umlenkung", "ESTABLISHED", { left: 0 }],
  ["Aufspaltung mit Teilumlenkung", "ESTABLISHED", { left: 0 }],
  ["Aufspaltung-mit-Umlenkung", "SPLIT", { left: 1 }],
  ["Umlenkung", "DELETED", { replaced: 1 }],
])("the GND's %s leaves the old record %s", async (change, status, counts) => {
  const catalogue = await library(
    record("1", "110 2#$aZiegelei Zenda"),
    marc21.book("b", "710 2#$aZiegelei Zenda$0(XX)1"),
  );
  await catalogue.import(
    record("1", "110 2#$aZiegelei Zenda", `682 ##$i${change}$0(XX)2$aZiegelmuseum`) +
      record("2", "110 2#$aZiegelmuseum"),
  );
  expect(await refresh(catalogue)).toMatchObject({ updated: 0, replaced: 0, ...counts });
  expect(await catalogue.authority("1", "status")).toEqual({ status });
});

test.each([["682 ##$iLöschung"], ["667 ##$aNo note of it"]])(
  "a heading that the GND has locked is a deleted one, and the mark reaches no book",
  async (note) => {
    const catalogue = await library(record("1", "100 1#$aSapt, Udo"), marc21.book("b", "700 1#$aSapt, Udo$0(XX)1"));
    await catalogue.import(record("1", "100 1#$a!!!GESPERRT!!!Sapt, Udo", note));
    expect(await refresh(catalogue)).toMatchObject({ updated: 0, left: 1 });
    expect(await catalogue.authority("1", "status heading { text }")).toEqual({
      status: "DELETED",
      heading: { text: "Sapt, Udo" },
    });
  },
);

test.each([
  ["$9v:Original", "Новый завод"],
  ["", "Новый завод"],
  ["$0(YY)5$2rus", "Старый завод"],
])("an 880 follows the record's own script in a 710 with %s", async (mark, expected) => {
  const version = (latin, cyrillic) => record("1", `110 2#$a${latin}`, `710 24$a${cyrillic}${mark}`);
  const catalogue = await library(
    version("Staryj zavod", "Старый завод"),
    marc21.book("b", "710 2#$6880-01$aStaryj zavod$0(XX)1", "880 2#$6710-01$aСтарый завод"),
  );
  await catalogue.import(version("Novyj zavod", "Новый завод"));
  await refresh(catalogue);
  expect(await fieldsOf(catalogue, "b", "book")).toEqual([
    "710 2#$6880-01$aNovyj zavod$0(XX)1",
    `880 2#$6710-01$a${expected}`,
  ]);
});

test("fields follow a record from 110 to 151 and back, and a stranger's number does not", async () => {
  const asBody = record("1", "110 2#$aZenda Reserve");
  const stranger = "710 2#$aStrelsau Bakers$0(XX)1";
  const catalogue = await library(
    asBody,
    marc21.book(
      "b",
      "610 20$aZenda Reserve$xMaps$0(XX)1",
      "710 2#$aZenda Reserve",
      "710 2#$aZenda Reserve.$bCouncil",
      stranger,
    ),
  );
  await refresh(catalogue);
  await catalogue.import(record("1", "151 ##$aZenda (Reserve)"));
  expect(await findings(catalogue, "WRONG_ENTITY_TYPE")).toEqual([expect.stringContaining("Strelsau Bakers")]);
  await refresh(catalogue);
  expect(await fieldsOf(catalogue, "b", "book")).toEqual([
    "651 #0$aZenda (Reserve)$xMaps$0(XX)1",
    "710 1#$aZenda (Reserve)",
    "710 1#$aZenda (Reserve).$bCouncil",
    stranger,
  ]);
  await catalogue.import(asBody);
  await refresh(catalogue);
  expect(await fieldsOf(catalogue, "b", "book")).toEqual([
    "610 20$aZenda Reserve$xMaps$0(XX)1",
    "710 2#$aZenda Reserve.",
    "710 2#$aZenda Reserve.$bCouncil",
    stranger,
  ]);
  await catalogue.expectSound();
});

test("a unit, a work and an 880 that cite a record follow it to 151", async () => {
  const catalogue = await library(
    record("1", "151 ##$aZenda (Reserve)", "410 2#$aZenda Park"),
    marc21.book(
      "b",
      "610 20$6880-01$aZenda Park$0(XX)1",
      "610 20$aZenda Park.$tCharter$0(XX)1",
      "710 2#$aZenda Park.$bCouncil$0(XX)1",
      "880 20$6610-01$aЗенда",
    ),
  );
  await refresh(catalogue);
  expect(await fieldsOf(catalogue, "b", "book")).toEqual([
    "651 #0$6880-01$aZenda (Reserve)$0(XX)1",
    "610 10$aZenda (Reserve).$tCharter$0(XX)1",
    "710 1#$aZenda (Reserve).$bCouncil$0(XX)1",
    "880 #0$6651-01$aЗенда",
  ]);
});

test("an address with no scheme is its agency's number", async () => {
  const catalogue = await library(
    record("1", "035 ##$a(DE-588)11-1", "110 2#$aWeir Trust"),
    marc21.book("b", "710 2#$aOther$0d-nb.info/gnd/11-1", "710 2#$aOther$0www.example.org/gnd/11-1"),
  );
  expect(await catalogue.named("b")).toEqual(["1", "UNESTABLISHED"]);
});

test("conversion keeps a meeting a meeting, and each of its dates a date of its own level", async () => {
  const catalogue = await library(
    record("1", "111 2#$aWeir Days$n(3rd :$d2001 :$cZenda ;$d2002 :$cStrelsau)"),
    record("2", "110 1#$aRuritania.$bDiet$d(1990).$bTolls Committee$d(1991)"),
    unimarc.authority("3", "150 ##$ay$b1", "210 ||$aFête des écluses", "410 ||$aFestival des écluses", "510 ||$aAmis"),
  );
  const names = async (dialect) => (await catalogue.export({ dialect })).match(/^=[1245]1[01].*/gm);
  expect((await names("UNIMARC")).slice(0, 2)).toEqual([
    "=210  12$aWeir Days$d3rd$f2001 ; 2002$eZenda$eStrelsau",
    "=210  01$aRuritania$bDiet$f1990$bTolls Committee$c1991",
  ]);
  expect((await names("MARC21")).slice(2).map((line) => line.slice(1, 4))).toEqual(["111", "411", "510"]);
});
