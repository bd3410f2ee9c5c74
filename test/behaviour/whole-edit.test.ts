import { expect } from "vitest";
import { attempt, edit, exportAll, fieldsOf, heading } from "../support/edits.ts";
import { aboveStore, library, test } from "../support/library.ts";
import { authority, body, book, deleted, marc21 } from "../support/records.ts";

test("editAuthority makes all its edits as one change, or none of them", async () => {
  const catalogue = await library(body("1", "Acme", "410 02$aOld", "830 ##$aA note"), book("b", "712 02$31$aAcme"));
  const before = await exportAll(catalogue);
  const edits = {
    heading: heading("Acme Society"),
    keepAsVariant: false,
    correctFields: [
      { line: "=410  02$aOld", texts: [] },
      { line: "=830  \\\\$aA note", texts: [" "] },
    ],
    addVariants: [{ heading: heading("AS"), kind: "ACRONYM" }],
    addNotes: [{ kind: "SOURCE", text: "Its site" }],
    nationality: [{ country: "SI" }],
    parent: { heading: heading("Acme Union") },
  };
  const wrong = { ...edits, addIdentifiers: [{ scheme: "ISNI", value: "0000000121032684" }] };
  expect((await attempt(catalogue, "editAuthority", { id: "1", version: 1, edits: wrong })).code).toBe("INVALID_INPUT");
  expect((await attempt(catalogue, "editAuthority", { id: "1", version: 2, edits })).code).toBe("VERSION_CONFLICT");
  expect(await exportAll(catalogue)).toBe(before);

  const change = await edit(catalogue, "editAuthority", { id: "1", version: 1, edits });
  expect(await fieldsOf(catalogue, "1")).toEqual([
    "102 ##$asvn",
    "210 02$aAcme Society",
    "410 02$5d$aAS",
    expect.stringMatching(/^510 02\$3ag-\w+\$5xxxq\$aAcme Union$/),
    "810 ##$aIts site",
  ]);
  expect(await fieldsOf(catalogue, "b", "book")).toEqual(["712 02$31$aAcme Society"]);
  await edit(catalogue, "undo", { change: change.id });
  expect(await exportAll(catalogue)).toBe(before);
});

test("a correction changes the words of one field, and nothing else in it or in its namesakes", async () => {
  const variants = ["410 02$5d$7ba$8slv$aDG$xHistory", "410 02$8eng$aGamma", "410 02$8ger$aGamma"];
  const sources = ["810 ##$aA call$5LIB", "810 ##$aA call$bfounded 1901"];
  const catalogue = await library(body("1", "Acme", ...variants, ...sources), body("p7", "Union"));
  const { editableFields } = (
    await catalogue.query('{ authority(id: "1") { editableFields { line texts { code } } } }')
  ).authority;
  expect(editableFields.map(({ texts }) => texts.map(({ code }) => code).join(""))).toEqual([
    "ax",
    "a",
    "a",
    "ab",
    "ab",
  ]);
  const correcting = (...texts) =>
    texts.flatMap((typed, at) => (typed ? { line: editableFields[at].line, texts: typed } : []));
  const refused = async (correctFields) =>
    (await attempt(catalogue, "editAuthority", { id: "1", version: 1, edits: { correctFields } })).code;
  expect(await refused(correcting(["DG"]))).toBe("NOT_FOUND");
  expect(await refused(correcting(null, ["..."]))).toBe("INVALID_INPUT");

  const correctFields = correcting(["DGS", "History"], [], null, ["A letter", "renamed"]);
  await edit(catalogue, "editAuthority", {
    id: "1",
    version: 1,
    edits: { correctFields, parent: { heading: { text: "p7" } } },
  });
  expect(await fieldsOf(catalogue, "1")).toEqual([
    "210 02$aAcme",
    "410 02$5d$7ba$8slv$aDGS$xHistory",
    variants[2],
    "510 02$3p7$5xxxq$aUnion",
    "810 ##$aA letter$brenamed$5LIB",
    sources[1],
  ]);
});

test("a variant and its form in another script go together, and an unknown number is no name", async () => {
  const fields = [
    "110 2#$aAcme",
    "410 2#$6880-01$aAkme",
    "410 2#$6880-02$aSvet",
    "880 2#$6410-01$aАкме",
    "880 2#$6410-02$aСвет",
  ];
  const catalogue = await library(marc21.authority("1", ...fields));
  const outcome = async (edits) =>
    (await attempt(catalogue, "editAuthority", { id: "1", version: 1, edits, dryRun: true })).code;
  for (const text of [
    "n  79021164",
    "n 79021164",
    "n 79-21164",
    "FRBNF999999999",
    "ark:/12148/cb11111111x",
    "Q99999",
    "150-99",
    "(DLC)n 00030835",
  ])
    expect(await outcome({ parent: { heading: { text } } }), text).toBe("NOT_FOUND");
  expect(await outcome({ parent: { heading: { text: "UN 1945-1995" } } })).toBeUndefined();
  const correctFields = [
    { line: "=410  2\\$6880-01$aAkme", texts: [] },
    { line: "=880  2\\$6410-01$aАкме", texts: ["Акмэ"] },
    { line: "=880  2\\$6410-02$aСвет", texts: [] },
  ];
  expect(await outcome({ correctFields })).toBe("INVALID_INPUT");
  await edit(catalogue, "editAuthority", {
    id: "1",
    version: 1,
    edits: { correctFields: correctFields.toSpliced(1, 1) },
  });
  expect((await fieldsOf(catalogue, "1")).filter((field) => /^[48]/.test(field))).toEqual(["410 2#$aSvet"]);
});

test.for([
  ["COMARC", [], { start: "1919-07-23" }, ["190 11$a1919$b07$c23"]],
  ["COMARC", ["190 01$a1919$b07", "191 11$a1950"], { start: "1920", end: "" }, ["190 01$a1920"]],
  ["COMARC", ["103 ##$a 1919    ? 19500101?"], { start: "1918-02" }, ["103 ##$a 191802    19500101?"]],
  ["COMARC", ["103 ##$a1919$b1950"], { start: null }, ["103 ##$b1950"]],
  ["COMARC", ["103 ##$a 19.."], { end: "2020-05" }, ["103 ##$a 19..      202005"]],
  ["MARC 21", ["046 ##$s1937", "046 ##$s1938"], { start: null, end: "1990" }, ["046 ##$t1990"]],
  ["MARC 21", [], { end: "1950" }, ["046 ##$r1950$2edtf"]],
  ["MARC 21", ["046 ##$s1919$vIts site"], { end: "1950-01-02" }, ["046 ##$s1919$t19500102$vIts site"]],
  ["MARC 21", ["046 ##$q1919~$r1950$2edtf"], { end: "1951" }, ["046 ##$q1919~$r1951$2edtf"]],
  ["MARC 21", ["046 ##$k1800", "046 ##$q1919$2edtf"], { start: "" }, ["046 ##$k1800"]],
])("in %s, %j with the dates %j is changed in place", async ([dialect, fields, dates, expected]) => {
  const catalogue = await library(
    dialect === "COMARC" ? body("1", "Acme", ...fields) : marc21.authority("1", ...fields, "110 2#$aAcme"),
  );
  await edit(catalogue, "editAuthority", { id: "1", version: 1, edits: { dates } });
  expect((await fieldsOf(catalogue, "1")).filter((field) => /^(046|103|19)/.test(field))).toEqual(expected);
});

test.for(["COMARC", "UNIMARC", "MARC21"])(
  "a provisional %s record is confirmed, and its dates are checked",
  async (dialect) => {
    const catalogue = await library();
    const details = { isProvisional: true, dates: { start: "1919" } };
    const { id } = (
      await edit(catalogue, "createCorporateBody", { input: { heading: heading("Acme"), dialect, details } })
    ).authority;
    const change = (edits) => attempt(catalogue, "editAuthority", { id, version: 1, edits });
    expect((await change({ dates: { end: "1918" } })).code).toBe("INVALID_INPUT");
    await change({ isProvisional: false, dates: { end: "1950-03-01" } });
    expect((await catalogue.query(`{ authority(id: "${id}") { status dates { start end } } }`)).authority).toEqual({
      status: "ESTABLISHED",
      dates: { start: "1919", end: "1950-03-01" },
    });
  },
);

test("findings can be read as they stand, without a check", async () => {
  const catalogue = await library(book("1", "712 02$aNewcomer"));
  const count = async (wait) =>
    (await catalogue.query(`{ findings(wait: ${wait}) { totalCount } }`)).findings.totalCount;
  expect(await count(false)).toBe(0);
  const isCurrent = async () =>
    (await catalogue.query("{ findingsProgress(start: true) { isCurrent } }")).findingsProgress.isCurrent;
  await expect.poll(isCurrent, { timeout: 20_000 }).toBe(true);
  await catalogue.import(book("2", "712 02$aAnother"));
  expect([await count(false), await count(true)]).toEqual([1, 2]);
});

test("linkShares counts the access points that name a record in use, and follows each change", async () => {
  const catalogue = await library(
    ...["Acme", "Twin", "Twin"].map((name, index) => body(`a${index}`, name)),
    deleted("gone", "Gone"),
    book(
      "1",
      "712 02$3a0$aAcme",
      "712 02$aAcme",
      "712 02$3absent$aCited",
      "712 02$3gone$aGone",
      "712 02$aTwin",
      "700 #1$aNovak$bAna",
    ),
  );
  const shares = async () =>
    (await catalogue.query("{ linkShares { type accessPoints linked } }")).linkShares.map(Object.values);
  expect(await shares()).toEqual([
    ["CORPORATE_BODY", 4, 2],
    [null, 1, 0],
    ["PERSON", 1, 0],
  ]);
  await catalogue.import(authority("p", "200 #1$aNovak$bAna"));
  expect((await shares())[2]).toEqual(["PERSON", 1, 1]);
});

test("an edit of an earlier version keeps what was saved since, and names what clashes with that", async () => {
  const catalogue = await library(body("1", "Acme", "410 02$aFirst"), book("b", "712 02$31$aAcme"));
  const both = { addVariants: [{ heading: { text: "ACM" } }] };
  await edit(catalogue, "editAuthority", { id: "1", version: 1, edits: { ...both, heading: { text: "Theirs" } } });
  const { version } = await catalogue.authority("1", "version");
  const edits = { ...both, heading: { text: "Ours" }, correctFields: [{ line: "=410  02$aFirst", texts: ["Second"] }] };
  expect((await attempt(catalogue, "editAuthority", { id: "1", version: 1, baseVersion: 1, edits })).code).toBe(
    "VERSION_CONFLICT",
  );
  const { clashes } = await edit(catalogue, "editAuthority", { id: "1", version, baseVersion: 1, edits });
  expect(clashes).toEqual(["=210  02$aOurs"]);
  expect(await fieldsOf(catalogue, "1")).toEqual(["210 02$aTheirs", "410 02$aSecond", "410 02$aAcme", "410 02$aACM"]);

  const marc = book("b", "300 ##$aOur note", "712 02$31$aAcme");
  await edit(catalogue, "saveBibliographicRecord", { marc, id: "b", version: 2, baseVersion: 1 });
  expect(await fieldsOf(catalogue, "b", "book")).toEqual(
    expect.arrayContaining(["300 ##$aOur note", "712 02$31$aTheirs"]),
  );
});

test("a record that is saved over a colleague's keeps its new order, and a field that only resembles theirs", async () => {
  const [first, second] = ["711 02$aAlpha", "711 02$aBeta"];
  const catalogue = await library(book("b", first, second));
  await edit(catalogue, "saveBibliographicRecord", {
    marc: book("b", first, second, "712 02$aOmega$bArchive"),
    version: 1,
  });
  await edit(catalogue, "saveBibliographicRecord", {
    marc: book("b", second, first, "712 02$aOmega"),
    version: 2,
    baseVersion: 1,
  });
  expect(await fieldsOf(catalogue, "b", "book")).toEqual([second, first, "712 02$aOmega$bArchive", "712 02$aOmega"]);
});

test("two corrections of an entity's dates clash only where they are of the same date", async () => {
  const dated = (start, end) => marc21.authority("1", `046 ##$q${start}$r${end}`, "110 2#$aAcme");
  const catalogue = await library(dated(1901, 1950));
  const save = (marc, version) => edit(catalogue, "saveAuthority", { marc, id: "1", version, baseVersion: 1 });
  await save(dated(1902, 1950), 1);
  expect((await save(dated(1901, 1955), 2)).clashes).toEqual([]);
  expect((await save(`${dated(1903, 1950).trimEnd()}\n=410  2\\$aACM\n`, 3)).clashes).toHaveLength(1);
  expect(await fieldsOf(catalogue, "1")).toContain("046 ##$q1902$r1955");
});

const authors = (...names) => names.map((name) => (name.includes("$") ? name : `711 02$a${name}`));

for (const [what, ours] of [
  ["two authors change places", authors("Beta", "Alpha")],
  ["a new author comes first", authors("Zeta", "Alpha", "Beta")],
  ["a new author comes first, and another goes", authors("Zeta", "Alpha")],
  ["a new author comes before a reworded one", authors("Alpha", "Zeta", "Beta Ltd")],
  ["two authors are reworded and change places", authors("Beta Ltd", "Alpha Ltd")],
  ["a new field stands after a higher tag", authors("Alpha", "Beta", "710 02$aZeta")],
])
  aboveStore(`the order stays through imports and a colleague's edit, where ${what}`, async () => {
    const [loaded, note] = [authors("Alpha", "Beta"), "300 ##$aNote"];
    const catalogue = await library(book("b", ...loaded), book("c", ...loaded));
    const save = (marc, version) => edit(catalogue, "saveBibliographicRecord", { marc, version, baseVersion: 1 });
    await save(book("b", ...ours), 1);
    expect(await catalogue.import(book("b", ...loaded))).toMatchObject({ unchanged: 1 });
    for (const _ of [1, 2]) await catalogue.import(book("b", note, ...loaded));
    await save(book("c", note, ...loaded), 1);
    await save(book("c", ...ours), 2);
    for (const id of ["b", "c"]) expect(await fieldsOf(catalogue, id, "book")).toEqual([note, ...ours]);
  });

aboveStore("a file's new order is taken where a field was only reworded or added here", async () => {
  const catalogue = await library(book("b", ...authors("Alpha Works", "Beta")));
  const marc = book("b", ...authors("Alpha Works Ltd", "Beta", "Gamma"));
  await edit(catalogue, "saveBibliographicRecord", { marc, version: 1 });
  await catalogue.import(book("b", ...authors("Beta", "Alpha Works")));
  expect(await fieldsOf(catalogue, "b", "book")).toEqual(authors("Beta", "Alpha Works Ltd", "Gamma"));
});

aboveStore("a file's new order is taken where neighbours were reworded in their places", async () => {
  const catalogue = await library(book("b", ...authors("Acme Board", "Acme Press")));
  await edit(catalogue, "saveBibliographicRecord", {
    marc: book("b", ...authors("Acme Board Ltd", "Acme Press Ltd")),
    version: 1,
  });
  await catalogue.import(book("b", ...authors("Acme Press", "Acme Board")));
  expect(await fieldsOf(catalogue, "b", "book")).toEqual(authors("Acme Press Ltd", "Acme Board Ltd"));
});
