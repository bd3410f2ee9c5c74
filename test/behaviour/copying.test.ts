import { expect } from "vitest";
import { attempt, fieldsOf, findings, heading, link, merge, relink, rename, subfields } from "../support/edits.ts";
import { library, test } from "../support/library.ts";
import { body, book, marc21, unimarc } from "../support/records.ts";

const named = (id, ...fields) => marc21.authority(id, "003 XX", ...fields);

test("a field takes the subfields of a MARC 21 heading as they stand", async () => {
  const pairs = [
    [
      "100 1#$aLesjak, Ana,$d1901-1980.$tQuartets,$mstrings,$nno. 2,$rG minor;$oarranged",
      "700 12$iContainer of:$aOld, A.$tQuartet.",
      "700 12$iContainer of:$aLesjak, Ana,$d1901-1980.$tQuartets,$mstrings,$nno. 2,$rG minor;$oarranged.",
    ],
    [
      "111 2#$aBee Days (Workshop)$n(4th :$d2011 :$cKranj, Slovenia)",
      "711 2#$aOld Days,$jauthor.",
      "711 2#$aBee Days (Workshop)$n(4th :$d2011 :$cKranj, Slovenia),$jauthor.",
    ],
    [
      "100 3#$aZois (Family :$d1750-1900 :$cCarniola)",
      "600 30$aOld family$vArchives.",
      "600 30$aZois (Family :$d1750-1900 :$cCarniola)$vArchives.",
    ],
    [
      "100 1#$aHribar, I. M.$q(Ivo Marko),$d1950-",
      "100 1#$aOld, I.,$eeditor.",
      "100 1#$aHribar, I. M.$q(Ivo Marko),$d1950-$eeditor.",
    ],
    ["110 2#$aImkerverein$gLaibach$bVorstand", "710 2#$aAlt$4isb", "710 2#$aImkerverein$gLaibach$bVorstand$4isb"],
    ["111 2#$aBee Forum", "710 2#$aOld Forum,$eissuing body.", "711 2#$aBee Forum,$jissuing body."],
  ];
  const catalogue = await library(
    ...pairs.map(([own], index) => named(index, own)),
    marc21.book("b", ...pairs.map(([, field]) => field)),
  );
  for (const index of pairs.keys()) expect((await relink(catalogue, "b", index, `${index}`)).message).toBeUndefined();
  expect(await fieldsOf(catalogue, "b", "book")).toEqual(pairs.map(([, , field], index) => `${field}$0(XX)${index}`));
  expect(await findings(catalogue, "OUTDATED_HEADING")).toEqual([]);
});

test("a rename reaches the name's works, subdivided headings and series, and each keeps its own end", async () => {
  const catalogue = await library(
    named("name", "100 1#$aKos, Eva,$d1930-"),
    named("work", "100 1#$aKos, Eva,$d1930-$tPoems.$lEnglish", "400 1#$aKos, Eva,$d1930-$tVerses"),
    named("topic", "100 1#$aKos, Eva,$d1930-$xHomes and haunts"),
    marc21.book(
      "b",
      "600 10$aKos, Eva,$d1930-$xHomes and haunts$zSlovenia.$0(XX)topic",
      "700 12$aKos, Eva,$d1930-$tPoems.$lEnglish.",
      "700 12$aKos, Eva,$d1930-$tLetters.$kSelections.",
      "800 1#$aKos, Eva,$d1930-$tCollected works ;$vv. 3.",
      "700 1#$aKos, Eva,$d1871-1930.$tSongs.",
    ),
  );
  await rename(catalogue, "name", subfields("Kos, Eva,$d1930-2020"));
  expect(await fieldsOf(catalogue, "work")).toEqual([
    "100 1#$aKos, Eva,$d1930-2020.$tPoems.$lEnglish",
    "400 1#$aKos, Eva,$d1930-2020.$tVerses",
  ]);
  expect(await fieldsOf(catalogue, "topic")).toEqual(["100 1#$aKos, Eva,$d1930-2020$xHomes and haunts"]);
  expect(await fieldsOf(catalogue, "b", "book")).toEqual([
    "600 10$aKos, Eva,$d1930-2020$xHomes and haunts$zSlovenia.$0(XX)topic",
    "700 12$aKos, Eva,$d1930-2020.$tPoems.$lEnglish.",
    "700 12$aKos, Eva,$d1930-2020.$tLetters.$kSelections.",
    "800 1#$aKos, Eva,$d1930-2020.$tCollected works ;$vv. 3.",
    "700 1#$aKos, Eva,$d1871-1930.$tSongs.",
  ]);
  expect(await findings(catalogue, "OUTDATED_HEADING")).toEqual([]);
  await catalogue.expectSound();
});

test("a series entry is linked to the record of its series, and keeps its volume", async () => {
  const catalogue = await library(
    named("s", "110 2#$aBee Institute.$tBulletin"),
    marc21.book("b", "810 2#$aBee Institute.$tBulletin ;$v12."),
  );
  await link(catalogue);
  await rename(catalogue, "s", subfields("Bee Institute.$tResearch bulletin"));
  expect(await fieldsOf(catalogue, "b", "book")).toEqual(["810 2#$aBee Institute.$tResearch bulletin ;$v12.$0(XX)s"]);
});

test("an 880 follows where the record has its script, and stays where it has not", async () => {
  const paired = (id, latin, cyrillic) => named(id, `110 2#$6880-01$a${latin}`, `880 2#$6110-01/(N$a${cyrillic}`);
  const catalogue = await library(
    paired("1", "Pchela", "Пчела"),
    paired("2", "Ulei", "Улей"),
    named("3", "110 2#$aHive"),
    marc21.book("b", "710 2#$6880-04$aPchela.$0(XX)1", "880 2#$6710-04/(N$aПчела.$0(XX)1"),
  );
  await merge(catalogue, "1", "2");
  expect(await fieldsOf(catalogue, "b", "book")).toEqual([
    "710 2#$6880-04$aUlei.$0(XX)2",
    "880 2#$6710-04/(N$aУлей.$0(XX)2",
  ]);
  expect(await catalogue.authority("2", "variants { heading { text } }")).toEqual({
    variants: expect.arrayContaining([{ heading: { text: "Пчела" } }]),
  });
  expect((await fieldsOf(catalogue, "2")).filter((field) => field.includes("$6110"))).toHaveLength(1);
  await merge(catalogue, "2", "3");
  expect(await fieldsOf(catalogue, "b", "book")).toEqual([
    "710 2#$6880-04$aHive.$0(XX)3",
    "880 2#$6710-04/(N$aУлей.$0(XX)3",
  ]);
});

test("in a UNIMARC subject, only the name's $3 is read and written", async () => {
  const catalogue = await library(
    unimarc.authority("1", "210 02$aRucher"),
    unimarc.authority("2", "210 02$aAbeille"),
    unimarc.book("b", "601 02$31$aRucher$370$xHistoire$371$z1900-$2rameau", "601 02$aAbeille$31$xPersonnel"),
  );
  expect(await catalogue.named("b")).toEqual(["1", "2"]);
  await link(catalogue);
  await merge(catalogue, "1", "2");
  expect(await fieldsOf(catalogue, "b", "book")).toEqual([
    "601 02$32$aAbeille$370$xHistoire$371$z1900-$2rameau",
    "601 02$32$aAbeille$31$xPersonnel",
  ]);
});

test("a correction in parts changes only the part that differs, and keeps the words that do not file", async () => {
  const catalogue = await library(
    named("m", "100 1#$aKos, Eva,$d1930-2020.$tSonatas,$mpiano,$nop. 3"),
    body("c", "≠The ≠Bee Club$cKranj"),
    book("b", "712 02$3c$a≠The ≠Bee Club$cKranj$4070"),
  );
  const retyped = async (id, from, to) => {
    const { parts } = (await catalogue.authority(id, "heading { parts { code value } }")).heading;
    const typed = parts.map(({ code, value }) => ({ code, value: value.replace(from, to) }));
    await rename(catalogue, id, { parts: typed }, { keepAsVariant: false });
  };
  await retyped("m", "op. 3", "op. 4");
  await retyped("c", "Club", "Society");
  expect(await fieldsOf(catalogue, "m")).toEqual(["100 1#$aKos, Eva,$d1930-2020.$tSonatas,$mpiano,$nop. 4"]);
  expect(await fieldsOf(catalogue, "b", "book")).toEqual(["712 02$3c$a≠The ≠Bee Society$cKranj$4070"]);
});

test("a heading crosses dialects by its parts", async () => {
  const catalogue = await library(
    body("c", "Acme$cKranj$bBoard"),
    marc21.book("b", "710 2#$aOld,$eauthor.", "700 1#$aKos, Eva."),
  );
  await relink(catalogue, "b", 0, "c");
  expect((await fieldsOf(catalogue, "b", "book"))[0]).toBe("710 2#$aAcme (Kranj).$bBoard,$eauthor.$0c");
});

test("subfields that are no part of a heading, or that come with parts, are refused", async () => {
  const catalogue = await library(named("1", "110 2#$aAcme"));
  for (const [input, message] of [
    [subfields("Acme$0(XX)2"), 'Subfield "0" is no part'],
    [subfields("Acme.$tReport"), "another kind of heading"],
    [{ ...subfields("Acme"), ...heading("Acme") }, "in one way"],
    [{}, "in one way"],
  ]) {
    expect(await attempt(catalogue, "changeHeading", { id: "1", version: 1, heading: input })).toEqual({
      code: "INVALID_INPUT",
      message: expect.stringContaining(message),
    });
  }
});

test("a meeting's number, date and place stay in a field that cites the series", async () => {
  const catalogue = await library(
    named("1", "111 2#$aBee Days"),
    unimarc.authority("u", "210 12$aJours du miel"),
    marc21.book("b", "711 2#$aBee Days$n(2nd :$d1999 :$cKranj)$0(XX)1"),
    unimarc.book("c", "711 12$3u$aJours du miel$d2$f1999$eNice"),
  );
  expect(await findings(catalogue, "OUTDATED_HEADING")).toEqual([]);
  await rename(catalogue, "1", heading("Honey Days"));
  await rename(catalogue, "u", heading("Jours du rucher"));
  await relink(catalogue, "b", 0, "1");
  expect(await fieldsOf(catalogue, "b", "book")).toEqual(["711 2#$aHoney Days$n(2nd :$d1999 :$cKranj)$0(XX)1"]);
  expect(await fieldsOf(catalogue, "c", "book")).toEqual(["711 12$3u$aJours du rucher$d2$f1999$eNice"]);
});

test("a work's new title reaches its translations, which keep their language", async () => {
  const catalogue = await library(
    named("w", "100 1#$aKos, Eva.$tPoems"),
    named("e", "100 1#$aKos, Eva.$tPoems.$lEnglish"),
    marc21.book(
      "b",
      "700 12$aKos, Eva.$tPoems.$lFrench.$0(XX)w",
      "700 12$aKos, Eva.$tPoems.$lEnglish.$0(XX)e",
      "700 12$aKos, Eva.$tPoems.$lGerman.",
      "700 12$aKos, Eva.$tPoems of youth.$lGerman.",
    ),
  );
  expect(await findings(catalogue, "OUTDATED_HEADING")).toEqual([]);
  expect((await relink(catalogue, "b", 0, "w")).written).toEqual([]);
  await rename(catalogue, "w", subfields("Kos, Eva.$tSongs"));
  expect(await fieldsOf(catalogue, "e")).toEqual(["100 1#$aKos, Eva.$tSongs.$lEnglish"]);
  expect(await fieldsOf(catalogue, "b", "book")).toEqual([
    "700 12$aKos, Eva.$tSongs.$lFrench.$0(XX)w",
    "700 12$aKos, Eva.$tSongs.$lEnglish.$0(XX)e",
    "700 12$aKos, Eva.$tSongs.$lGerman.",
    "700 12$aKos, Eva.$tPoems of youth.$lGerman.",
  ]);
  await catalogue.expectSound();
});

test("a UNIMARC name with a title may cite its author", async () => {
  const catalogue = await library(
    unimarc.authority("p", "200 #1$aKos$bEva"),
    unimarc.book("b", "604 ##$3p$aKos$bEva$tPoèmes"),
  );
  expect(await findings(catalogue, "WRONG_ENTITY_TYPE")).toEqual([]);
  await rename(catalogue, "p", heading("Kosova$bEva"));
  expect(await fieldsOf(catalogue, "b", "book")).toEqual(["604 ##$3p$aKosova$bEva$tPoèmes"]);
});

test("a MARC 21 name with a title is established in UNIMARC with one title", async () => {
  const catalogue = await library(marc21.book("b", "700 12$aKos, Eva.$tPoems.$kSelections.$lFrench."));
  const [{ authority }] = (await catalogue.book("b", "accessPoints { authority { id } }")).accessPoints;
  const made = await attempt(catalogue, "establish", { id: authority.id, dialect: "UNIMARC" });
  expect(await fieldsOf(catalogue, made.authority.id)).toContain("240 ##$aKos, Eva$tPoems. Selections. French");
});
