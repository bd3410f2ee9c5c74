// What is done with nobody looking never changes what a name means.
import { expect } from "vitest";
import { exportAll, fieldsOf, findings, heading, link, merge, refresh, rename } from "../support/edits.ts";
import { library, test } from "../support/library.ts";
import { body, book, marc21 } from "../support/records.ts";

const record = (id, ...fields) => marc21.authority(id, "003 XX", ...fields);
const run = async (catalogue, ...words) => JSON.parse((await catalogue.cli([...words, "--json"])).stdout);
const books = (catalogue) => catalogue.export({ kind: "BIBLIOGRAPHIC" });
const idOf = async (catalogue, id) =>
  (await catalogue.book(id, "accessPoints { authority { id } }")).accessPoints[0].authority.id;

test.each([
  ["a unit", "1#$aRuritania.$bDiet.$bUpper House.$bTolls Committee", "1#$aRuritania.$bDiet.$bTolls Committee"],
  ["a qualifier", "2#$aHentzau Savings Bank (Ruritania)", "2#$aHentzau Savings Bank"],
  ["a legal form", "2#$aTarlenheim Brewing Ltd.", "2#$aTarlenheim Brewing"],
  ["a preposition", "2#$aZenda Council for Forests", "2#$aZenda Council of Forests"],
  ["an abbreviation of two words", "2#$aZenda Nat. History Museum", "2#$aZenda National History Museum"],
  ["signs among words", "2#$aThe ††† Club", "2#$aThe !!! Club"],
  ["a plural", "2#$aZenda Quokka Laboratory", "2#$aZenda Quokka Laboratories"],
  ["a delegation", "1#$aRuritania.$bDelegation to the Weir Congress, 5th, 1965", "2#$aWeir Congress$n(5th :$d1965)"],
  ["a closed date", "1#$aRuritania.$bRegent (2021- : Sapt)", "1#$aRuritania.$bRegent (2021-2025 : Sapt)"],
  ["the entry", "1#$aRuritania.$bNews Agency", "2#$aRuritania News Agency"],
  ["signs", "2#$a%%% (Musical group)", "2#$a*** (Musical group)"],
])("two names that differ in %s are not made one", async (_, first, second) => {
  const catalogue = await library(marc21.book("a", `710 ${first}`), marc21.book("b", `710 ${second}`));
  await run(catalogue, "establish", "--all");
  const fields = [...(await fieldsOf(catalogue, "a", "book")), ...(await fieldsOf(catalogue, "b", "book"))];
  expect(fields.map((field) => field.replace(/\$0.*/, ""))).toEqual([`710 ${first}`, `710 ${second}`]);
  const numbers = fields.flatMap((field) => /\$0.*/.exec(field) ?? []);
  expect(new Set(numbers).size).toBe(numbers.length);
});

test("an abbreviation, an ordinal and an ampersand are the same words", async () => {
  const names = ["Zenda Dept. of Weights & Measures", "Zenda Department of Weights and Measures"];
  const catalogue = await library(
    ...[...names, "Fifth Strelsau Hussars", "5th Strelsau Hussars"].map((name, at) =>
      marc21.book(at, `710 2#$a${name}`),
    ),
  );
  expect(await run(catalogue, "establish", "--all")).toMatchObject({ established: 2, linked: 4, doubtful: 0 });
});

test("a field that follows another file gets no local number or heading, from any command", async () => {
  const theirs = [
    "610 27$aWeir Trust.$2fast",
    "610 22$aWeir Trust.",
    "710 2#$aMill Guild.$0(DE-588)11-1",
    "710 2#$aFerry Board.$1http://id.loc.gov/rwo/agents/n99",
    "710 2#$aKiln Club.$0http://viaf.org/viaf/77",
    "710 2#$aLock Union.$912",
    "999 ##$c1$d1",
  ];
  const catalogue = await library(
    marc21.book("1", ...theirs),
    marc21.book("2", "610 20$aWeir Trust.", "710 2#$aWeir Trust.", "710 2#$aMill Guild."),
  );
  expect(await run(catalogue, "establish", "--all")).toMatchObject({
    ...{ established: 2, linked: 2, doubtful: 0 },
    ...{ outside: 4, otherThesaurus: 2 },
  });
  expect((await fieldsOf(catalogue, "2", "book")).map((field) => field.includes("$0"))).toEqual([true, true, false]);
  await run(catalogue, "establish", (await catalogue.resolve("Mill Guild")).match.id);
  expect(await link(catalogue, { loose: true })).toMatchObject({ linked: 0 });
  await rename(catalogue, await idOf(catalogue, "2"), heading("Weir Foundation"));
  await refresh(catalogue);
  expect(await fieldsOf(catalogue, "1", "book")).toEqual(theirs);
  await catalogue.expectSound();
});

test("a catalogue that was loaded without its authority source gets no twins of that file's records", async () => {
  const catalogue = await library();
  await catalogue.import(body("1", "Weir Trust"), { source: "nat" });
  await catalogue.import(book("a", "712 02$aWeir Trust", "712 02$aKiln Club"));
  const { stdout, stderr } = await catalogue.cli(["establish", "--all", "--json"]);
  expect(JSON.parse(stdout)).toMatchObject({ established: 1, doubtful: 0 });
  expect(stderr).toMatch(/1 name was left.* nat .*--authority-source/);
  expect(await run(catalogue, "establish", "--all", "--source", "")).toMatchObject({ established: 1 });
});

test("a source note quotes the book where that shows the name, and else only cites it", async () => {
  const catalogue = await library(
    marc21.book("a", "264 #1$bFenn Library", "710 1#$aRuritania.$bLibrary.", "710 2#$aWeir Trust."),
    marc21.book("b", "264 #1$aZenda :$bPrinted for the Weir trust,$c1999.", "710 2#$aWeir Trust."),
  );
  await run(catalogue, "establish", "--all");
  expect((await catalogue.export()).match(/^=670.*/gm).sort()).toEqual([
    "=670  \\\\$aBook a",
    "=670  \\\\$aBook b, 1999$b(Printed for the Weir trust)",
  ]);
});

test("a name in a see-also is another entity for link, cluster and establish, in any spelling", async () => {
  const catalogue = await library(
    record("1", "110 2#$aZenda Institute of Weir Research", "510 2#$wa$aZenda Weir Research Institute"),
    record("2", "110 2#$aStrelsau Society of Glaziers"),
    record("3", "110 2#$aUnited Glaziers", "510 2#$wr$iComponent of merger:$aStrelsau Glaziers Society"),
    record("4", "110 2#$aFerry Board", "410 2#$aFerry Office", "510 2#$wb$aFerry Office"),
    record(
      "5",
      "110 2#$aKiln Club",
      "410 2#$aPotters' Ring",
      "667 ##$aValid AACR2 heading for an earlier name: Potters' Ring",
    ),
    ...["Zenda Weir Research Inst.", "Strelsau Glaziers Society", "Ferry Office", "Potters' Ring"].map((name, at) =>
      marc21.book(at, `710 2#$a${name}`),
    ),
  );
  const before = await exportAll(catalogue);
  expect(await link(catalogue, { loose: true })).toMatchObject({ linked: 0 });
  await refresh(catalogue);
  expect(await exportAll(catalogue)).toBe(before);
  expect((await run(catalogue, "cluster")).groups.filter(({ authority }) => authority !== "2")).toEqual([]);
  const { stderr } = await catalogue.cli(["establish", await idOf(catalogue, "0"), "--into", "1"]);
  expect(stderr).toContain("earlier, later or related name");
  await run(catalogue, "establish", "--all");
  expect(await books(catalogue)).not.toContain("(XX)");
  await catalogue.expectSound();
});

test("a 913 keeps its name from the body of its 710, and from that body's variants", async () => {
  const catalogue = await library(
    book("a", "710 02$37$aThe Zenda Printers", "910 02$37$aZenda Printers", "913 02$37$5a$aZenda Printers"),
    book("b", "712 02$aZenda Printers"),
  );
  expect((await run(catalogue, "cluster")).groups).toEqual([]);
  expect((await catalogue.cli(["establish", "7", await idOf(catalogue, "b")])).code).toBe(2);
  expect(await run(catalogue, "establish", "--all")).toMatchObject({ established: 2 });
  expect(await catalogue.export()).not.toContain("=410");
});

test("refresh leaves a field that cites the later record under the earlier name", async () => {
  const catalogue = await library(
    record("1", "110 2#$aZenda Gas and Light", "510 2#$wa$aZenda Gas"),
    marc21.book("b", "710 2#$aZenda Gas.$0(XX)1"),
  );
  expect(await refresh(catalogue)).toMatchObject({ updated: 0, left: 1 });
  expect(await findings(catalogue, "OUTDATED_HEADING")).toEqual([expect.stringContaining("earlier, later or related")]);
});

test.each([
  ["$4NM", false],
  ["$4http://www.w3.org/2004/02/skos/core#relatedMatch", false],
  ["$iBroader term:", false],
  ["$4EQ", true],
  ["", true],
])("a 710 with %s is a name of the body: %s", async (code, isName) => {
  const catalogue = await library(
    record("1", "110 2#$aZenda Pilots", `710 27${code}$aHarbour of Strelsau$2naf`),
    marc21.book("b", "710 2#$aHarbour of Strelsau."),
  );
  expect(await link(catalogue)).toMatchObject({ linked: Number(isName) });
});

test("signs and the entry under a jurisdiction tell names apart, and square brackets do not", async () => {
  const strangers = ["2#$a*** (Band)", "2#$aI ☠ Zenda", "2#$aZenda Post", "1#$aStrelsau.$bGazette"];
  const catalogue = await library(
    ...[
      "2#$a%%% (Band)",
      "2#$aI ♥ Zenda",
      "1#$aZenda.$bPost",
      "2#$aStrelsau Gazette",
      "2#$aWeir Company",
      "2#$aAcme.$bBoard",
    ].map((name, at) => record(at + 1, `110 ${name}`)),
    marc21.book("a", ...strangers.map((name) => `710 ${name}`)),
    marc21.book("b", "710 2#$a%%% (Band)", "710 2#$aZenda. Post", "710 2#$aWeir Com[pany]", "710 2#$aAcme Board"),
  );
  expect(await catalogue.named("a")).toEqual(strangers.map(() => "UNESTABLISHED"));
  expect(await link(catalogue, { loose: true })).toMatchObject({ linked: 4, notFound: 4 });
  expect(await catalogue.named("b")).toEqual(["1", "3", "5", "6"]);
  expect(await fieldsOf(catalogue, "b", "book")).toContain("710 2#$aAcme.$bBoard$0(XX)6");
  expect((await catalogue.resolve("&&& (Band)")).outcome).not.toBe("MATCHED");
  await catalogue.expectSound();
});

test("a language in a body's heading does not make it a work", async () => {
  const catalogue = await library(
    record("1", "110 2#$aWeir Trust$lEnglish"),
    marc21.book("b", "710 2#$aWeir Trust.$0(XX)1", "610 20$aWeir Trust.", "710 2#$aWeir Trust.$tRules.$lGerman."),
  );
  expect(await catalogue.named("b")).toEqual(["1", "1", "UNESTABLISHED"]);
  expect(await findings(catalogue, "WRONG_ENTITY_TYPE")).toEqual([]);
});

test("Koha's $9 names a national record only with one of its names, and is never given that file's number", async () => {
  const catalogue = await library(
    ...["Doe, John", "Roe, Richard", "Roe, Dick"].map((name, at) => record(at + 1, `100 1#$a${name}`)),
    marc21.book("5", "700 1#$aMoe, John.$91", "700 1#$aRoe, Richard.$92", "999 ##$c5$d5"),
  );
  expect(await catalogue.named("5")).toEqual(["UNESTABLISHED", "2"]);
  await merge(catalogue, "1", "3");
  await merge(catalogue, "2", "3");
  expect((await fieldsOf(catalogue, "5", "book")).slice(0, 2)).toEqual([
    "700 1#$aMoe, John.$91",
    "700 1#$aRoe, Dick.$92$0(XX)3",
  ]);
  await catalogue.expectSound();
});

test("a field in the other alphabet keeps its text in a rename, a merge and a link", async () => {
  const catalogue = await library(
    body("1", "Друштво стаклара", "410 02$aGlaziers of Zenda"),
    body("2", "Савез стаклара"),
    book("b", "711 02$31$aДруштво стаклара", "712 02$31$aDruštvo staklara", "712 02$aGlaziers of Zenda"),
  );
  await link(catalogue);
  await rename(catalogue, "1", heading("Друштво стаклара Зенде"));
  await merge(catalogue, "1", "2");
  expect(await fieldsOf(catalogue, "b", "book")).toEqual([
    "711 02$32$aСавез стаклара",
    "712 02$32$aDruštvo staklara",
    "712 02$32$aGlaziers of Zenda",
  ]);
});
