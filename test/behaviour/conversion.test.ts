import { expect } from "vitest";
import { exportAll } from "../support/edits.ts";
import { aboveStore, library, test } from "../support/library.ts";
import { body, book, deleted, marc21, mrk, unimarc } from "../support/records.ts";

const ISNI = "0000000121032683";

/** Its fields as `210 02$a…`, without the time of change. */
async function converted(catalogue, id, dialect) {
  const { marc } = await catalogue.authority(id, `marc(dialect: ${dialect})`);
  return marc
    ?.trim()
    .split(/\r?\n/)
    .filter((line) => !line.startsWith("=005"))
    .map((line) => line.slice(1).replace("  ", " ").replaceAll("\\", "#"));
}

test("a MARC 21 record takes the others' tags, codes and numbers, and the store stays as it is", async () => {
  const catalogue = await library(
    marc21.authority(
      "n1",
      "008 800612n| azannaabn          sa anc      ",
      "010 ##$an  50029345$zn  79000001",
      `024 7#$a${ISNI}$2isni`,
      "040 ##$aSI-1$beng$erda$dWaU",
      "043 ##$cCA",
      "046 ##$q1947-05$2edtf",
      "110 1#$6880-01$aOntario.$bFilm Office (Toronto)",
      "372 ##$aFilms",
      "410 2#$wdnna$aOFO",
      "510 2#$wr$iPredecessor:$aOld Office$0(DLC)n2",
      "670 ##$aIts report$b(OFO)",
      "675 ##$aA list",
      "680 ##$iNot the archive",
      "880 1#$6110-01/(N$aОнтарио.$bКинобюро",
    ),
    marc21.authority("old", "010 ##$an2", "110 2#$aOld Office"),
  );
  const before = await exportAll(catalogue);
  expect(await converted(catalogue, "n1", "COMARC")).toEqual([
    "000 ##$xn1",
    "001 ##$an$bx$cb",
    `010 ##$a${ISNI}`,
    "035 ##$a(DLC)n50029345",
    "035 ##$z(DLC)n79000001",
    "100 ##$bc$ceng$gba",
    "102 ##$acan",
    "150 ##$ab$b0",
    "152 ##$arda$blcsh",
    "190 11$a1947$b05",
    "210 01$7ba$aOntario$bFilm Office$cToronto",
    "210 01$7ca$aОнтарио$bКинобюро",
    "300 0#$aNot the archive",
    "410 02$5d$aOFO",
    "510 02$3old$5a$aOld Office",
    "801 #0$asvn$bSI-1$c19800612",
    "801 #2$bWaU",
    "810 ##$aIts report$b(OFO)",
    "815 ##$aA list",
  ]);
  expect(await converted(catalogue, "n1", "UNIMARC")).toEqual(
    expect.arrayContaining([
      "100 ##$a19800612cengy50      ba0",
      "102 ##$aCA",
      "410 02$5d0$aOFO",
      "510 02$3old$0Predecessor:$5a$aOld Office",
    ]),
  );
  const { code, stderr } = await catalogue.cli(["export", "--format", "mrk", "--dialect", "comarc"]);
  expect({ code, stderr }).toEqual({
    code: 0,
    stderr: "372 had no counterpart, in 1 record.\n410 $w had no counterpart, in 1 record.\n",
  });
  expect(await exportAll(catalogue)).toBe(before);
});

aboveStore("a tag that means something else in MARC 21 is reported, and not passed on", async () => {
  const catalogue = await library(
    unimarc.authority(
      "1",
      `010 ##$a${ISNI}`,
      "120 ##$aab",
      "200 #1$aSand$bGeorge$f1804-1876",
      "500 #1$5f$aDupin$bAurore",
      "540 ##$tIndiana",
      "675 ##$a821",
      "680 ##$aPQ2393",
      "810 ##$aOne list$aAnother",
    ),
    unimarc.authority("2", "250 ##$aNovels"),
  );
  const fields = await converted(catalogue, "1", "MARC21");
  expect(fields.slice(3)).toEqual([
    `024 7#$a${ISNI}$2isni`,
    "035 ##$a(authority-graph)1",
    ...fields.filter((field) => field.startsWith("040")),
    "100 1#$aSand, George,$d1804-1876",
    "375 ##$afemale",
    "500 1#$wr$iReal identity:$aDupin, Aurore",
    "530 #0$aIndiana",
    "670 ##$aOne list ; Another",
  ]);
  expect(fields[2][4 + 32]).toBe("b");
  expect(await converted(catalogue, "2", "MARC21")).toBeUndefined();
  const { stdout, stderr } = await catalogue.cli(["export", "--format", "marcxml", "--dialect", "marc21"]);
  expect(stdout.match(/<record/g)).toHaveLength(1);
  expect(stderr).toMatch(/^675 had no counterpart.*\n680 had no counterpart.*\n1 record was left out/);
});

aboveStore("merged, split and deleted records lead to the same records in every dialect", async () => {
  const catalogue = await library(
    body("1", "Acme"),
    body("2", "Beta"),
    deleted("3", "Acme Works", "1"),
    mrk("000 ##$x4", "001 ##$ar$bx$cb$x1, 2", "210 02$aAcme and Beta"),
  );
  const state = (store) => Promise.all(["3", "4"].map((id) => store.authority(id, "status replacedBy { id }")));
  const expected = [
    { status: "DELETED", replacedBy: [{ id: "1" }] },
    { status: "SPLIT", replacedBy: [{ id: "1" }, { id: "2" }] },
  ];
  let store = catalogue;
  for (const dialect of ["marc21", "unimarc", "comarc", "unimarc", "marc21", "comarc"]) {
    store = await library((await store.cli(["export", "--format", "mrk", "--dialect", dialect])).stdout);
    expect([dialect, await state(store)]).toEqual([dialect, expected]);
  }
});

const PERSON = "100 1#$aNovak, Ana";
const withStatus = (status, record) => record.replace("00000n", `00000${status}`);
// What is tried, the record, the dialect, the fields that come out with those tags, and what is reported.
// biome-ignore format: a table
const CASES = [
  ["years of activity", marc21.authority("1", "046 ##$f1900$s1927$t1950", PERSON), "UNIMARC", ["103 ##$a1900"], ["046 $s", "046 $t"]],
  ["an agency that looks like a country", marc21.authority("1", "040 ##$aMH-L$dDE-101", PERSON), "UNIMARC", ["801 #0$bMH-L", "801 #2$aDE$bDE-101"]],
  ["two genders", marc21.authority("1", PERSON, "375 ##$aMales$aFemales", "377 #7$aen$2iso639-1"), "COMARC", ["120 ##$au$ba"], ["375", "377"]],
  ["a cancelled ISNI", unimarc.authority("1", `010 ##$a${ISNI}$y1$z2`, "215 ##$aZenda"), "MARC21", [`024 7#$a${ISNI}$z1$z2$2isni`]],
  ["a cancelled ISNI alone", marc21.authority("1", "024 7#$z1$2isni", PERSON), "COMARC", ["010 ##$z1"]],
  ["a partial record", mrk("000 ##$x1", "001 ##$an$bx$g3", "215 ##$aZenda"), "MARC21", ["LDR 00000nz##a2200000o##4500"]],
  ["a government in exile", body("1", "Ruritania", "150 ##$ag"), "MARC21", [expect.stringMatching(/^008 .{28}z/)]],
  ["the source of a parallel heading", marc21.authority("1", PERSON, "700 15$aNovak, Anne"), "COMARC", ["700 #1$2cash$aNovak$bAnne"]],
  ["the language of cataloguing", body("1", "Acme$9eng", "100 ##$ba$cslv"), "UNIMARC", ["210 02$8slveng$aAcme"]],
  ["a second script", body("1", "Mlin$7ba", "210 02$7ca$aМлин"), "MARC21", ["880 2#$6110-01/(N$aМлин"]],
  ["French codes", unimarc.authority("1", "200 #1$aFricke", "510 02$5xxxk$aBand", "510 02$5a|xxx$aOld", "510 02$5r$aOdd"), "COMARC",
    ["510 02$5xxxl$aBand", "510 02$5a$aOld", "510 02$5z$aOdd"], ["510 $5"]],
  ["kin, and hidden references", unimarc.authority("1", "200 #1$aSand", "400 #1$5f0$aDupin", "500 #1$5xxxe$aDudevant", "500 #1$5z0$aOther"), "MARC21",
    ["400 1#$wrnna$iReal identity:$aDupin", "500 1#$wr$iSpouse:$aDudevant", "500 1#$wnnna$aOther"]],
  ["the same, back", marc21.authority("1", PERSON, "400 1#$wnne$aOld", "500 1#$wrnnc$iSpouse:$aKos"), "UNIMARC",
    ["400 #1$aOld", "500 #1$0Spouse:$5x0xe$aKos"], ["400 $w"]],
  ["a split by headings", withStatus("s", marc21.authority("1", PERSON, "682 ##$iSplit into$aAlpha$iand$aBeta")), "COMARC",
    ["001 ##$ar$bx$ca", "835 ##$aSplit into Alpha and Beta$bAlpha", "835 ##$bBeta"]],
  ["a successor's heading and number", withStatus("d", unimarc.authority("1", "215 ##$aZenda", "835 ##$aDoublon$bStrelsau$3u2")), "MARC21",
    ["LDR 00000xz##a2200000n##4500", "682 ##$iDoublon$aStrelsau$0u2"]],
];

aboveStore("each case keeps its meaning in the other dialect, or is reported", async () => {
  for (const [name, record, dialect, expected, reported = []] of CASES) {
    const catalogue = await library(record);
    const tags = expected.map((field) => (typeof field === "string" ? field.slice(0, 3) : "008"));
    const fields = (await converted(catalogue, "1", dialect)).filter((field) => tags.includes(field.slice(0, 3)));
    let lost = null;
    await catalogue.export({ dialect, onConverted: (own) => (lost = own) });
    expect({ name, fields, lost }).toEqual({ name, fields: expected, lost: reported });
  }
});

aboveStore("a split keeps successors whose ids have blanks, and a day alone becomes a whole 005", async () => {
  const catalogue = await library(
    ...["n  1", "n  2"].map((id) => marc21.authority(id, "005 20070607", `110 2#$aBody ${id}`)),
    withStatus("s", marc21.authority("3", "110 2#$aBoth", "682 ##$0n  1$0n  2")),
  );
  expect(await catalogue.export({ dialect: "UNIMARC" })).toContain("=005  20070607000000.0");
  const other = await library(await catalogue.export({ dialect: "COMARC" }));
  expect((await other.authority("3", "replacedBy { id }")).replacedBy).toEqual([{ id: "n  1" }, { id: "n  2" }]);
});

aboveStore("bibliographic records and SKOS take no dialect", async () => {
  const catalogue = await library(book("b", "712 02$aAcme"));
  const refused = (...flags) => catalogue.cli(["export", "--dialect", "marc21", ...flags]);
  expect(await refused("--format", "mrk", "--kind", "bibliographic")).toMatchObject({
    code: 2,
    stdout: "",
    stderr: expect.stringContaining("Bibliographic records are not converted"),
  });
  expect((await refused("--format", "solr-synonyms")).stderr).toContain("A dialect is for MARC records");
});
