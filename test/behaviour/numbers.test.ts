import { expect } from "vitest";
import { edit, fieldsOf, findings, heading, link, merge, relink, rename } from "../support/edits.ts";
import { ids, library, test } from "../support/library.ts";
import { body, book, marc21, unimarc } from "../support/records.ts";

const named = (id, ...fields) => marc21.authority(id, "003 XX", ...fields);

test("another file's number is not ours, whatever its digits", async () => {
  const strangers = ["710 2#$aOther.$0(YY)7", "710 2#$aThird.$0http://viaf.org/viaf/7"];
  const catalogue = await library(
    named("7", "110 2#$aAcme"),
    named("8", "024 7#$a555$2viaf", "110 2#$aBeta"),
    marc21.book("b", ...strangers, "710 2#$aAcme.$0(VIAF)1", "710 2#$aMisspelt.$0https://viaf.org/viaf/555"),
  );
  expect(await catalogue.named("b")).toEqual(["UNESTABLISHED", "UNESTABLISHED", "7", "8"]);
  await link(catalogue);
  await rename(catalogue, "7", heading("Acme Society"));
  expect(await fieldsOf(catalogue, "b", "book")).toEqual([
    ...strangers,
    "710 2#$aAcme Society.$0(XX)7$0(VIAF)1",
    "710 2#$aMisspelt.$0(XX)8$0https://viaf.org/viaf/555",
  ]);
});

test("a number that leads to another type of entity links nothing, and is a finding", async () => {
  const catalogue = await library(body("1", "Acme"), book("b", "700 #1$31$aKos$bEva"));
  expect(await catalogue.named("b")).toEqual([null]);
  expect(await findings(catalogue, "WRONG_ENTITY_TYPE")).toEqual([expect.stringContaining("700")]);
  expect((await rename(catalogue, "1", heading("Beta"))).written).toEqual(["1"]);
  await catalogue.expectSound();
});

test.each([true, false])("cancelled numbers and replacements by heading lead on (fields first: %s)", async (first) => {
  const authorities = [
    named("1", "010 ##$an  1 $zn  2 ", "035 ##$z(XX)3", "110 2#$aAcme"),
    marc21.deleted("4", "003 XX", "110 2#$aFormer", "682 ##$iReplaced by$aAcme."),
    unimarc.authority("u1", "210 02$aRucher"),
    unimarc.authority("u2", "210 02$aAncien", "835 ##$bRucher").replace("00000n", "00000d"),
  ].join("");
  const books =
    marc21.book("m", ...["(DLC)n2", "(XX)3", "(XX)4"].map((number) => `710 2#$aName$0${number}`)) +
    unimarc.book("u", "712 02$3u2$aAncien");
  const catalogue = await library(first ? books : authorities);
  await catalogue.import(first ? authorities : books);
  expect([await catalogue.named("m"), await catalogue.named("u")]).toEqual([["1", "1", "1"], ["u1"]]);
  expect(ids((await catalogue.authority("4", "replacedBy { id }")).replacedBy)).toEqual(["1"]);
  await catalogue.expectSound();
});

test("Koha's $9 is read, written by link, and kept right by a merge", async () => {
  const koha = (id, name) => marc21.authority(id, "003 OSt", `110 2#$a${name}`, "942 ##$aCORPO_NAME");
  const catalogue = await library(
    ...[koha("11", "Acme"), koha("12", "Acme"), koha("13", "Beta")],
    marc21.book("b", "710 2#$aAcme$912", "710 2#$aBeta$eauthor", "999 ##$c40$d40"),
  );
  expect(await catalogue.named("40")).toEqual(["12", "13"]);
  await link(catalogue);
  await merge(catalogue, "12", "11");
  expect((await fieldsOf(catalogue, "40", "book")).slice(0, 2)).toEqual([
    "710 2#$aAcme$911",
    "710 2#$aBeta$eauthor$913",
  ]);
});

test("the Czech $7 is read and kept right, and other uses of $7 and $9 stay", async () => {
  const czech = (id, name) => marc21.authority(id, "003 CZ-PrNK", `110 2#$a${name}$7${id}`);
  const others = ["710 2#$aVčela$7(dpeaa)XX$9local", "710 2#$aNobody$91"];
  const catalogue = await library(
    ...[czech("ko2001001", "Včela"), czech("ko2001002", "Úl"), body("1", "Acme")],
    marc21.book("b", "710 2#$aMisspelt$7ko2001001$4aut", ...others),
    book("c", "712 02$aBeta$91"),
  );
  expect([await catalogue.named("b"), await catalogue.named("c")]).toEqual([
    ["ko2001001", "ko2001001", "UNESTABLISHED"],
    ["UNESTABLISHED"],
  ]);
  await merge(catalogue, "ko2001001", "ko2001002");
  expect(await fieldsOf(catalogue, "b", "book")).toEqual([
    "710 2#$aÚl$7ko2001002$4aut",
    ...others.map((field) => field.replace("Včela", "Úl")),
  ]);
});

test("a field that moves to another entity loses the first one's identifiers", async () => {
  const catalogue = await library(
    ...[named("1", "110 2#$aAcme"), named("2", "110 2#$aBeta")],
    ...[unimarc.authority("u1", "200 #1$aKos$bEva"), unimarc.authority("u2", "200 #1$aVrana$bIda")],
    marc21.book("m", "710 2#$aAcme,$eauthor.$0(XX)1$0(VIAF)5$1http://www.wikidata.org/entity/Q5$4aut"),
    unimarc.book("u", "700 #1$3u1$oISNI0000000000000001$aKos$bEva$4070"),
  );
  await relink(catalogue, "m", 0, "2");
  await relink(catalogue, "u", 0, "u2");
  expect(await fieldsOf(catalogue, "m", "book")).toEqual(["710 2#$aBeta,$eauthor.$0(XX)2$4aut"]);
  expect(await fieldsOf(catalogue, "u", "book")).toEqual(["700 #1$3u2$aVrana$bIda$4070"]);
});

test("a written $0 names the record's agency, or else the library's", async () => {
  const catalogue = await library(
    marc21.authority("1", "010 ##$an  85000001 ", "110 2#$aAcme"),
    marc21.authority("2", "110 2#$aBeta"),
    marc21.book("b", "710 2#$aAcme.", "710 2#$aBeta."),
  );
  await catalogue.cli(["link"], { env: { AUTHORITY_GRAPH_AGENCY: "XxLib" } });
  expect(await fieldsOf(catalogue, "b", "book")).toEqual([
    "710 2#$aAcme.$0(DLC)n  85000001",
    "710 2#$aBeta.$0(XxLib)2",
  ]);
  expect(await catalogue.named("b")).toEqual(["1", "2"]);
});

test("a closing stop or a file's ending is no part of a number", async () => {
  const catalogue = await library(
    marc21.authority("n1", "003 DLC", "110 2#$aAcme"),
    marc21.book("b", "710 2#$aOld.$0(DLC)n1.", "710 2#$aOlder.$0http://id.loc.gov/authorities/names/n1.json"),
  );
  expect(await catalogue.named("b")).toEqual(["n1", "n1"]);
});

test("a record that LC knows by its 010 is cited by that", async () => {
  const catalogue = await library(
    marc21.authority("local9", "003 DLC", "010 ##$an 5", "110 2#$aAcme"),
    marc21.book("b", "710 2#$aAcme."),
  );
  await link(catalogue);
  expect(await fieldsOf(catalogue, "b", "book")).toEqual(["710 2#$aAcme.$0(DLC)n 5"]);
});

test("another number of the Czech file means a namesake", async () => {
  const catalogue = await library(
    marc21.authority("ko2001001", "110 2#$aAcme$7ko2001001"),
    marc21.book("b", "710 2#$aAcme$7ko2009009"),
  );
  expect(await catalogue.named("b")).toEqual(["ko2009009"]);
  expect((await link(catalogue)).linked).toBe(0);
});

test("an 880 that keeps the old entity's name does not get the new entity's number", async () => {
  const catalogue = await library(
    named("1", "110 2#$aAcme"),
    named("2", "110 2#$aBeta"),
    marc21.book("b", "710 2#$6880-01$aAcme.$0(XX)1", "880 2#$6710-01/(N$aАкме.$0(XX)1"),
  );
  await relink(catalogue, "b", 0, "2");
  expect(await fieldsOf(catalogue, "b", "book")).toEqual(["710 2#$6880-01$aBeta.$0(XX)2", "880 2#$6710-01/(N$aАкме."]);
});

test.each(["changeHeading", "addVariant"])(
  "%s takes no link from a record that has the name as a variant",
  async (name) => {
    const catalogue = await library(
      body("1", "Acme"),
      body("2", "Beta", "410 02$aBee Club"),
      book("b", "712 02$aBee Club"),
    );
    await edit(catalogue, name, { id: "1", version: 1, heading: heading("Bee Club") });
    expect(await fieldsOf(catalogue, "b", "book")).toEqual(["712 02$32$aBee Club"]);
  },
);
