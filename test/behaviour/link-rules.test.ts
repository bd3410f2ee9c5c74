import { expect } from "vitest";
import { attempt, edit, fieldsOf, findings, heading, link, relink, rename } from "../support/edits.ts";
import { library, test } from "../support/library.ts";
import { body, book, fixedData, marc21, unimarc } from "../support/records.ts";

const coded = (id, codes, ...fields) => marc21.authority(id, "003 XX", fixedData(codes), ...fields);

test("a subject is linked and renamed only by a record of its own thesaurus", async () => {
  const catalogue = await library(
    coded("p", { 11: "a" }, "151 ##$aCarniola"),
    unimarc.authority("u", "152 ##$brameau", "210 02$aRucher"),
    marc21.book("m", "651 #0$aCarniola.", "651 #2$aCarniola.", "651 #7$aCarniola.$2fast"),
    unimarc.book("f", "601 02$aRucher$2rameau", "601 02$aRucher$2fmesh"),
  );
  expect([await catalogue.named("m"), await catalogue.named("f")]).toEqual([
    ["p", null, null],
    ["u", null],
  ]);
  expect((await relink(catalogue, "m", 1, "p")).message).toContain("thesaurus mesh");
  await link(catalogue);
  await rename(catalogue, "p", heading("Kranjska"));
  expect(await fieldsOf(catalogue, "m", "book")).toEqual([
    "651 #0$aKranjska.$0(XX)p",
    "651 #2$aCarniola.",
    "651 #7$aCarniola.$2fast",
  ]);
  expect(await fieldsOf(catalogue, "f", "book")).toEqual(["601 02$3u$aRucher$2rameau", "601 02$aRucher$2fmesh"]);
  await catalogue.expectSound();
});

test("link heeds the permitted use, undifferentiated names and reference records", async () => {
  const catalogue = await library(
    coded("1", { 15: "b" }, "110 2#$aAcme"),
    coded("2", { 32: "b" }, "100 1#$aNovak, Ana"),
    coded("3", { 9: "b", 33: "n" }, "110 2#$aReference"),
    unimarc.authority("4", "106 ##$a1", "210 02$aRucher"),
    marc21.book("m", "610 20$aAcme.", "710 2#$aAcme.", "700 1#$aNovak, Ana.", "710 2#$aReference."),
    unimarc.book("u", "601 02$aRucher", "712 02$aRucher"),
  );
  expect(await link(catalogue, { loose: true })).toMatchObject({ linked: 2, ambiguous: 1 });
  expect((await fieldsOf(catalogue, "m", "book")).map((field) => field.includes("$0"))).toEqual([
    false,
    true,
    false,
    false,
  ]);
  expect(await fieldsOf(catalogue, "u", "book")).toEqual(["601 02$aRucher", "712 02$34$aRucher"]);
});

test("a name is not its namesake with other dates, another comma or an addition", async () => {
  const namesakes = [
    "700 1#$aKos, Eva,$d-1850.",
    "700 0#$aKos Eva,$d1850-",
    "700 1#$aKos, Eva.",
    "710 2#$aAcme (Firm)",
    "710 2#$aAcme.$bBoard.",
  ];
  const catalogue = await library(
    coded("1", {}, "100 1#$aKos, Eva,$d1850-"),
    coded("2", {}, "110 2#$aAcme"),
    unimarc.authority("3", "200 #1$aVrana$bIda$f1871-...."),
    marc21.book("m", ...namesakes),
    unimarc.book("u", "700 #1$aVrana$bIda$f....-1871"),
  );
  expect((await link(catalogue)).linked).toBe(0);
  expect([...(await catalogue.named("m")), ...(await catalogue.named("u"))]).toEqual(Array(6).fill("UNESTABLISHED"));
  expect((await rename(catalogue, "3", heading("Vrana$bIda$f1871-1950"))).written).toEqual(["3"]);
});

test("a field that link matches through a variant takes the authorised form", async () => {
  const catalogue = await library(
    coded("1", {}, "110 2#$aAcme Society (Kranj, Slovenia)", "410 2#$aKranj Acme Club"),
    marc21.book("m", "610 20$aKranj Acme Club$xHistory.", "710 2#$aKranj Acme Club,$eissuing body."),
  );
  await link(catalogue);
  expect(await fieldsOf(catalogue, "m", "book")).toEqual([
    "610 20$aAcme Society (Kranj, Slovenia)$xHistory.$0(XX)1",
    "710 2#$aAcme Society (Kranj, Slovenia),$eissuing body.$0(XX)1",
  ]);
});

test("a deleted bibliographic record is exported, and is in no search, count or finding", async () => {
  const cited = unimarc.book("b", "712 02$31$aMisspelt", "712 02$aNobody");
  const catalogue = await library(unimarc.authority("1", "210 02$aRucher"), cited);
  await catalogue.import(cited.replace("00000n", "00000d"));
  expect(
    await catalogue.query(`{
      statistics { bibliographicRecords }
      authority(id: "1") { bibliographicRecords { totalCount } }
      findings { nodes { kind } }
      bibliographicRecord(id: "b") { isDeleted }
    }`),
  ).toEqual({
    statistics: { bibliographicRecords: 0 },
    authority: { bibliographicRecords: { totalCount: 0 } },
    findings: { nodes: [{ kind: "UNUSED_AUTHORITY" }] },
    bibliographicRecord: { isDeleted: true },
  });
  expect((await catalogue.resolve("Nobody")).outcome).toBe("NOT_FOUND");
  await edit(catalogue, "deleteAuthority", { id: "1", version: 1 });
  expect(await catalogue.export({ kind: "BIBLIOGRAPHIC" })).toContain("Misspelt");
  await catalogue.expectSound();
});

test("duplicates are those of NACO's comparison", async () => {
  const catalogue = await library(
    coded("1", {}, "110 2#$aAcme.$bBoard"),
    coded("2", {}, "110 2#$aAcme Board"),
    coded("3", {}, "110 2#$aBee Corps, 1st"),
    coded("4", {}, "110 2#$aBee Corps, 1"),
    coded("5", {}, "110 2#$aŽaba & Co."),
    coded("6", {}, "110 2#$aZABA & CO"),
  );
  expect(await findings(catalogue, "DUPLICATE_HEADING")).toEqual([expect.stringContaining("& C")]);
  const twin = { id: "2", version: 1, heading: heading("ACME$bboard") };
  expect((await attempt(catalogue, "changeHeading", twin)).code).toBe("DUPLICATE_HEADING");
});

test("a field is outdated by an accent, and not by case or its record's own subdivisions", async () => {
  const catalogue = await library(
    body("1", "Čebela"),
    coded("2", {}, "110 2#$aAcme$xHistory"),
    book("a", "712 02$31$aCebela", "711 02$31$aČEBELA"),
    marc21.book("b", "610 20$aAcme$xHistory.$0(XX)2"),
  );
  expect(await findings(catalogue, "OUTDATED_HEADING")).toEqual([expect.stringContaining('"Cebela"')]);
});
