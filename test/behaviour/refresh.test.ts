import { readFileSync } from "node:fs";
import { parse } from "csv-parse/sync";
import { expect } from "vitest";
import { exportAll, fieldsOf, findings, refresh } from "../support/edits.ts";
import { tempPath } from "../support/files.ts";
import { aboveStore, library } from "../support/library.ts";
import { authority, body, book, deleted, fixedData, marc21, split, unimarc } from "../support/records.ts";

const lc = (id, ...fields) => marc21.authority(id, "003 XX", ...fields);
const withStatus = (status, record) => record.replace(/^(=LDR {2}.{5})./, `$1${status}`);
const paired = (tag, [latin, cyrillic, greek], link = "") => [
  `${tag} 2#$6880-01$a${latin}${link}`,
  `880 2#$6${tag}-01/(N$a${cyrillic}`,
  `880 2#$6${tag}-01/(S$a${greek}`,
];
const inScripts = (tag, ...names) => lc("a", ...paired(tag, names));
const fieldsInScripts = (tag, ...names) => paired(tag, names, "$0(XX)a");

/** Each is the authority records, the fields of a book, an update, and the fields after a refresh. */
const CORRECTED = {
  "an accent": [
    body(1, "Sola Kranj"),
    ["712 02$31$aSola Kranj$4070"],
    body(1, "Šola Kranj"),
    ["712 02$31$aŠola Kranj$4070"],
  ],
  "a capital": [body(1, "Acme club"), ["712 02$31$aAcme club"], body(1, "Acme Club"), ["712 02$31$aAcme Club"]],
  "the old name alone, and what is entered under it": [
    lc("a", "100 1#$aOrrel, Ann,$d1940-"),
    [
      "100 1#$aOrrel, Ann,$d1940-$eauthor.",
      "600 10$aOrrel, Ann,$d1940-$vDiaries.",
      "700 12$aOrrel, Ann,$d1940-$tSalt.",
    ],
    lc("a", "100 1#$aOrrel, Ann,$d1940-2021"),
    [
      "100 1#$aOrrel, Ann,$d1940-2021,$eauthor.",
      "600 10$aOrrel, Ann,$d1940-2021$vDiaries.",
      "700 12$aOrrel, Ann,$d1940-2021.$tSalt.",
    ],
  ],
  "a lower body with no record": [
    body(1, "Acme"),
    ["712 02$aAcme$bBoard"],
    body(1, "Acme$cKranj"),
    ["712 02$aAcme$cKranj$bBoard"],
  ],
  "an old name that a new record has taken": [
    body(1, "Acme"),
    ["712 02$aAcme"],
    body(1, "Acme$cKranj") + body(2, "Acme"),
    ["712 02$aAcme$cKranj"],
  ],
  "a heading in its second script alone": [
    lc("a", "111 2#$6880-01$aDani soli", "880 2#$6111-01/(N$aДани соља"),
    ["711 2#$6880-01$aDANI SOLI$n(3rd :$d1999)$0(XX)a", "880 2#$6711-01/(N$aДани соља$n(3rd :$d1999)"],
    lc("a", "111 2#$6880-01$aDani soli", "880 2#$6111-01/(N$aДани соли"),
    ["711 2#$6880-01$aDANI SOLI$n(3rd :$d1999)$0(XX)a", "880 2#$6711-01/(N$aДани соли$n(3rd :$d1999)"],
  ],
  "a heading in two further scripts": [
    inScripts("111", "Dani soli", "Дани соља", "Ημέρες αλατιού"),
    fieldsInScripts("711", "Dani soli$d1999", "Дани соља$d1999", "Ημέρες αλατιού$d1999"),
    inScripts("111", "Dani soli", "Дани соли", "Ημέρες άλατος"),
    fieldsInScripts("711", "Dani soli$d1999", "Дани соли$d1999", "Ημέρες άλατος$d1999"),
  ],
  "a heading in each script, and keeps a lower body in each": [
    inScripts("110", "Matica", "Матица", "Μάτιτσα"),
    fieldsInScripts("710", "Matica.$bOdbor.", "Матица.$bОдбор.", "Ματίκα.$bΕπιτροπή."),
    inScripts("110", "Matica srpska", "Матица српска", "Μάτιτσα Σρπσκα"),
    fieldsInScripts("710", "Matica srpska.$bOdbor.", "Матица српска.$bОдбор.", "Ματίκα.$bΕπιτροπή."),
  ],
  "one meeting of a series": [
    lc("a", "111 2#$aSalt Days"),
    ["711 2#$aSalt Days$n(3rd :$d1999)$0(XX)a"],
    lc("a", "111 2#$aPiran Salt Days"),
    ["711 2#$aPiran Salt Days$n(3rd :$d1999)$0(XX)a"],
  ],
  "a place, in a body that is entered under it": [
    lc("a", "151 ##$aKranj (Yugoslavia)"),
    ["710 1#$aKranj (Yugoslavia).$bCouncil."],
    lc("a", "151 ##$aKranj (Slovenia)"),
    ["710 1#$aKranj (Slovenia).$bCouncil."],
  ],
  "a merge, in a subject whose number names no file": [
    body(1, "Acme") + body(2, "Zenith"),
    ["601 02$31$aAcme$xHistory", "601 02$377$aAcme"],
    deleted(1, "Acme", "2"),
    ["601 02$32$aZenith$xHistory", "601 02$377$aZenith"],
  ],
  "682": [
    lc("a", "110 2#$aAcme") + lc("b", "110 2#$aZenith"),
    ["710 2#$aAcme.$0(XX)a", "610 20$aAcme$xHistory."],
    withStatus("d", lc("a", "682 ##$0(XX)b")),
    ["710 2#$aZenith.$0(XX)b", "610 20$aZenith$xHistory."],
  ],
  "835": [
    unimarc.authority(1, "210 02$aAcme") + unimarc.authority(2, "210 02$aZenith"),
    ["712 02$31$aAcme"],
    withStatus("d", unimarc.authority(1, "210 02$aAcme", "835 ##$bZenith")),
    ["712 02$32$aZenith"],
  ],
  "001 $x, over two merges, with the 912": [
    body(1, "Acme") + body(2, "Between") + body(3, "Zenith"),
    ["712 02$31$aAcme", "912 02$31$aACM"],
    deleted(1, "Acme", "2") + deleted(2, "Between", "3"),
    ["712 02$33$aZenith", "912 02$33$aACM"],
  ],
  "the survivor's 010 $z, while the other record is still there": [
    lc("a", "010 ##$an 1", "110 2#$aAcme Co.") + lc("b", "010 ##$an 2", "110 2#$aAcme Works"),
    ["710 2#$aAcme Co.$0http://id.loc.gov/authorities/names/n1"],
    lc("b", "010 ##$an 2$zn 1", "110 2#$aAcme Works"),
    ["710 2#$aAcme Works.$0http://id.loc.gov/authorities/names/n2"],
  ],
  "the survivor's 035 $z, where the other never was": [
    body(2, "Acme"),
    ["712 02$31$aAcme"],
    body(2, "Acme", "035 ##$z1"),
    ["712 02$32$aAcme"],
  ],
  "status x and a variant": [
    lc("a", "110 2#$aAcme") + lc("b", "110 2#$aZenith"),
    ["710 2#$aAcme.$0(XX)a"],
    withStatus("x", lc("a", "110 2#$aAcme")) + lc("b", "110 2#$aZenith", "410 2#$aAcme"),
    ["710 2#$aZenith.$0(XX)b"],
  ],
};

async function updated(authorities, fields, update) {
  const { book: bookOf = book } = /^=LDR.{8}z/.test(authorities) ? marc21 : /^=LDR/.test(authorities) ? unimarc : {};
  const catalogue = await library(authorities, bookOf("b1", ...fields));
  expect((await refresh(catalogue)).change).toBeUndefined();
  await catalogue.import(update);
  return catalogue;
}

for (const [name, [authorities, before, update, after]] of Object.entries(CORRECTED)) {
  aboveStore(`refresh follows ${name}`, async () => {
    const catalogue = await updated(authorities, before, update);
    const exported = await exportAll(catalogue);
    expect(await refresh(catalogue, "--dry-run")).toMatchObject({ change: "dry run", records: 1, left: 0 });
    const { change } = await refresh(catalogue);
    expect(await fieldsOf(catalogue, "b1", "book")).toEqual(after);
    expect((await refresh(catalogue)).change).toBeUndefined();
    expect(await findings(catalogue, "OUTDATED_HEADING")).toEqual([]);

    await catalogue.cli(["undo", change]);
    expect(await exportAll(catalogue)).toBe(exported);
    await refresh(catalogue);
    expect(await fieldsOf(catalogue, "b1", "book")).toEqual(after);
  });
}

/** The last is what the finding says. */
const LEFT = {
  "a split": [
    body(1, "Acme"),
    ["712 02$31$aAcme"],
    split(1, "Acme", "2, 3") + body(2, "North") + body(3, "South"),
    /split.*North.*South/,
  ],
  "a split whose old name only one part keeps": [
    body(1, "Acme"),
    ["712 02$aAcme"],
    split(1, "Acme", "2, 3") + body(2, "North", "410 02$aAcme") + body(3, "South"),
    /split.*North.*South/,
  ],
  "a deletion": [
    lc("a", "110 2#$aAcme"),
    ["710 2#$aAcme.$0(XX)a"],
    withStatus("d", lc("a", "110 2#$aAcme")) + lc("b", "110 2#$aZenith", "410 2#$aAcme"),
    /deleted.*Zenith/,
  ],
  "a deletion with two replacements": [
    lc("a", "110 2#$aAcme") + lc("b", "110 2#$aNorth") + lc("c", "110 2#$aSouth"),
    ["710 2#$aAcme.$0(XX)a"],
    withStatus("d", lc("a", "110 2#$aAcme", "682 ##$0(XX)b$0(XX)c")),
    /split.*North.*South/,
  ],
  "a split that only the new records tell of": [
    lc("a", "110 2#$aAcme"),
    ["710 2#$aAcme.$0(XX)a"],
    withStatus("s", lc("a", "110 2#$aAcme")) + lc("b", "035 ##$z(XX)a", "110 2#$aNorth"),
    /split.*North/,
  ],
  "a deletion whose note warns against another heading": [
    lc("a", "110 2#$aAcme") + lc("b", "110 2#$aZenith"),
    ["710 2#$aAcme.$0(XX)a"],
    withStatus("d", lc("a", "110 2#$aAcme", "682 ##$iMade in error. Not the same as$aZenith")),
    /deleted/,
  ],
  "an undifferentiated name that one of its persons has kept": [
    lc("a", fixedData({ 32: "b" }), "100 1#$aOrrel, Ann"),
    ["100 1#$aOrrel, Ann.$0(XX)a"],
    lc("a", "100 1#$aOrrel, Ann,$d1940-"),
    /several persons/,
  ],
  "a successor that is not there": [body(1, "Acme"), ["712 02$31$aAcme"], deleted(1, "Acme", "2"), /not in the store/],
  "a record that became undifferentiated": [
    lc("a", "100 1#$aOrrel, Ann,$d1940-"),
    ["100 1#$aOrrel, Ann,$d1940-$0(XX)a"],
    lc("a", fixedData({ 32: "b" }), "100 1#$aOrrel, Ann"),
    /several persons/,
  ],
  "a number that leads to a stranger": [
    body(1, "Zenith Society") + body(2, "Acme Society"),
    ["712 02$31$aAcme Society", "912 02$31$aAcme"],
    body(1, "Zenith Society$cKranj"),
    /none of that record's names.*"Acme Society" \(2\)/,
  ],
  "a lower body that would be lost": [
    body(1, "Acme Works"),
    ["712 02$31$aAcme$bBoard"],
    body(1, "Acme Mills"),
    /lower body/,
  ],
  "another script": [
    body(1, "Matica srpska"),
    ["712 02$31$aМатица српска"],
    body(1, "Matica srpska$cNovi Sad"),
    /script/,
  ],
};

for (const [name, [authorities, fields, update, words]] of Object.entries(LEFT)) {
  aboveStore(`refresh leaves ${name} to a person`, async () => {
    const catalogue = await updated(authorities, fields, update);
    expect(await refresh(catalogue)).toMatchObject({ left: 1, records: 0, change: undefined });
    expect(await findings(catalogue, "OUTDATED_HEADING")).toEqual([expect.stringMatching(words)]);
  });
}

aboveStore("a shared word does not make a stranger of one name the record's own", async () => {
  const pairs = [
    ["00 1#$aMiller, John", "00 1#$aSmith, John", false],
    ["00 1#$aSmith, Mary", "00 1#$aSmith, John", false],
    ["00 1#$aBrown, Tom,$d1801-1870", "00 1#$aBrown, Tom,$d1935-", false],
    ["10 1#$aOhio.$bDept. of Mines", "10 1#$aOhio.$bDept. of Health", false],
    ["11 2#$aSalt Days$n(22nd :$d1980)", "11 2#$aSalt Days$n(21st :$d1976)", false],
    ["10 2#$aLeeds Permanent Building Society", "10 2#$aUniversity of Leeds", false],
    ["00 1#$aSmith, J.", "00 1#$aSmith, John,$d1935-", true],
    ["00 1#$aBrown, Thomas,$d1934-", "00 1#$aBrown, Thomas A.,$d1935-2020", true],
    ["00 1#$aSmyth, Jon,$d1840-1893", "00 1#$aSchmidt, Jon,$d1840-1893", true],
    ["10 1#$aOhio.$bDept. of Mines", "10 1#$aOhio.$bDivision of Mines", true],
    ["10 2#$aAcme Mills", "10 2#$aAcme Works", true],
  ];
  for (const [written, authorised, follows] of pairs) {
    const catalogue = await library(lc("a", `1${authorised}`), marc21.book("b", `7${written}$0(XX)a`));
    expect(await refresh(catalogue), written).toMatchObject({ updated: Number(follows), left: Number(!follows) });
  }
});

aboveStore("a name that two records had, or that came after the change, was never linked", async () => {
  const catalogue = await library(body(1, "Twin"), body(2, "Twin"), body(3, "Acme"), book("b1", "712 02$aTwin"));
  await catalogue.import(body(1, "Twin$cKranj") + body(2, "Twin$cPtuj") + body(3, "Acme$cKranj"));
  await catalogue.import(book("b2", "712 02$aAcme"));
  expect((await refresh(catalogue)).change).toBeUndefined();
});

aboveStore("see-also fields follow too, and a run reads only what has changed", async () => {
  const catalogue = await library(
    body(1, "Acme"),
    body(2, "Other", "510 02$31$5z$aAcme"),
    split(3, "Gone", ""),
    book("b", "712 02$33$aGone"),
  );
  expect((await refresh(catalogue)).left).toBe(1);
  await catalogue.import(body(1, "Acme Works"));
  expect(await refresh(catalogue)).toMatchObject({ updated: 1, left: 0 });
  expect(await fieldsOf(catalogue, "2")).toContain("510 02$31$5z$aAcme Works");
});

aboveStore("990 moves the records that it lists, once the new record is there, and back again", async () => {
  const person = (id, name, ...fields) => authority(id, `200 #1$aNovak$b${name}`, ...fields);
  const books = ["b1", "b2"].map((id) => book(id, "700 #1$31$aNovak$bJana", "900 #1$31$aNovakova"));
  const catalogue = await library(person(1, "Jana", "990 ##$a20260101$bb2$n2"), ...books);
  expect(await refresh(catalogue)).toMatchObject({ left: 1, moved: 0 });
  await catalogue.import(person(2, "Jana$f1970-"));
  expect(await refresh(catalogue)).toMatchObject({ moved: 1, records: 1 });
  expect(await fieldsOf(catalogue, "b2", "book")).toEqual(["700 #1$32$aNovak$bJana$f1970-", "900 #1$32$aNovakova"]);
  await catalogue.import(person(2, "Jana$f1970-", "990 ##$a20260202$bb2$n1"));
  expect((await refresh(catalogue)).moved).toBe(1);
  expect((await refresh(catalogue)).change).toBeUndefined();
  expect(await catalogue.named("b2")).toEqual(["1"]);
});

aboveStore("the report counts records by heading, in three forms, and a name in it stays text", async () => {
  const cite = (id, ...numbers) => book(id, ...numbers.map((number) => `712 02$3${number}$a=Acme <b> ${number}`));
  const old = [1, 2, 3, 4].map((number) => body(number, `=Acme <b> ${number}`));
  const catalogue = await library(...old, cite("b1", 1, 2, 3), cite("b2", 1));
  await catalogue.import(
    body(1, "Acme One") + deleted(2, "=Acme <b> 2", "1") + deleted(3, "=Acme <b> 3") + deleted(4, "Unused"),
  );
  const report = async (name) => {
    const path = tempPath(name);
    await refresh(catalogue, "--dry-run", "--report", path);
    return readFileSync(path, "utf8");
  };
  expect(parse(await report("r.csv"), { bom: true, from: 2 }).map((row) => row.slice(0, 6).join("|"))).toEqual([
    "changed|'=Acme <b> 1|1|Acme One|1|2",
    "replaced|'=Acme <b> 2|2|Acme One|1|1",
    "deleted|'=Acme <b> 3|3|||1",
    "deleted|Unused|4|||0",
    "left|'=Acme <b> 3|3|||1",
  ]);
  expect(JSON.parse(await report("r.json")).left).toMatchObject([
    { reason: expect.stringContaining("deleted"), examples: ["b1"] },
  ]);
  expect(await report("r.html")).toContain("=Acme &#60;b&#62; 1");

  const exported = await exportAll(catalogue);
  expect((await catalogue.cli(["refresh", "--report", `${tempPath("missing")}/r.csv`])).code).toBe(2);
  expect(await exportAll(catalogue)).toBe(exported);
});

aboveStore("link's report has the commonest names first, with the nearest record", async () => {
  const books = ["Acme Works", "Zenith Mils Kranj", "Nobody", "Zenith Mils Kranj"].map((name, id) =>
    book(id, `712 02$a${name}`),
  );
  const catalogue = await library(body("a", "Acme Works"), body("z", "Zenith Mills Kranj"), ...books);
  const path = tempPath("names.json");
  await catalogue.cli(["link", "--report", path]);
  expect(JSON.parse(readFileSync(path, "utf8"))).toMatchObject({
    linked: [{ heading: "Acme Works", to: { id: "a" }, records: 1 }],
    notFound: [
      { records: 2, candidates: [{ id: "z", heading: "Zenith Mills Kranj" }] },
      { heading: "Nobody", candidates: [] },
    ],
  });
});

aboveStore("each of the books that have the same field is corrected with its own 880", async () => {
  const heading = (cyrillic) => lc("a", "110 2#$6880-01$aMatica srpska", `880 2#$6110-01/(N$a${cyrillic}`);
  const fields = (cyrillic) => ["710 2#$6880-01$aMatica.$0(XX)a", `880 2#$6710-01/(N$a${cyrillic}.`];
  const catalogue = await library(
    heading("Матица српска") + marc21.book("b1", ...fields("Матица српска")) + marc21.book("b2", ...fields("Матица")),
  );
  await refresh(catalogue);
  for (const id of ["b1", "b2"])
    expect(await fieldsOf(catalogue, id, "book")).toEqual([
      "710 2#$6880-01$aMatica srpska.$0(XX)a",
      "880 2#$6710-01/(N$aМатица српска.",
    ]);
});
