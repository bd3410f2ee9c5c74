import { expect } from "vitest";
import { attempt, edit, exportAll, fieldsOf } from "../support/edits.ts";
import { aboveStore, library, test } from "../support/library.ts";
import { body, book, marc21, unimarc } from "../support/records.ts";

const ISNI = "0000000121032683";
const DESCRIBED =
  "status identifiers { scheme value url } notes { kind text found } dates { start end } seeAlso { nodes { relation heading { text } } }";

const DETAILS = {
  parent: { heading: { text: "Zenda University" } },
  earlierName: { heading: { text: "Centre for Foreign Studies" } },
  sources: [{ citation: "Its report, 2020", found: "Munk School" }],
  notes: [
    { kind: "SOURCE_NOT_FOUND", text: "First list" },
    { kind: "SOURCE_NOT_FOUND", text: "Second list" },
    { kind: "CATALOGUER", text: "Do not use for the building" },
  ],
  identifiers: [{ scheme: "isni", value: "0000 0001 2103 2683" }, { value: "https://ror.org/05njb9z20" }],
  dates: { start: "2010-04" },
  isProvisional: true,
};

aboveStore("one step makes a whole record, which reads the same in every dialect", async () => {
  const headings = {
    COMARC: "210 01$aOntario$bMunk School",
    UNIMARC: "210 01$aOntario$bMunk School",
    MARC21: "110 1#$aOntario.$bMunk School",
  };
  for (const [dialect, heading] of Object.entries(headings)) {
    const catalogue = await library();
    const input = { dialect, heading: { text: "Ontario. Munk School" }, variants: [{ text: "MS" }], details: DETAILS };
    const { authority, written } = await edit(catalogue, "createCorporateBody", { input });
    expect(written).toHaveLength(3);
    expect(await fieldsOf(catalogue, authority.id)).toContain(heading);
    expect(await catalogue.authority(authority.id, DESCRIBED)).toEqual({
      status: "PROVISIONAL",
      identifiers: [
        { scheme: "ISNI", value: ISNI, url: `https://isni.org/isni/${ISNI}` },
        { scheme: "ROR", value: "05njb9z20", url: "https://ror.org/05njb9z20" },
      ],
      notes: expect.arrayContaining([
        { kind: "SOURCE", text: "Its report, 2020", found: "Munk School" },
        ...DETAILS.notes.map((note) => ({ ...note, found: null })),
      ]),
      dates: { start: "2010-04", end: null },
      seeAlso: {
        nodes: [
          { relation: "EARLIER", heading: { text: "Centre for Foreign Studies" } },
          { relation: "PARENT", heading: { text: "Zenda University" } },
        ],
      },
    });
    expect((await catalogue.resolve("0000 0001 2103 2683")).match.id).toBe(authority.id);
    expect(
      (await catalogue.query("{ findings(severities: [FAULT, REVIEW]) { totalCount } }")).findings.totalCount,
    ).toBe(0);
  }
});

aboveStore("a typed name is divided, in the dialect of most of the source's records", async () => {
  const catalogue = await library(
    unimarc.authority("1", "210 02$aAcme"),
    marc21.authority("n1", "151 ##$aStrelsau"),
    marc21.authority("n2", "110 2#$aBeta"),
  );
  const made = async (mutation, text, rest = {}) => {
    const { authority } = await edit(catalogue, mutation, { input: { heading: { text }, ...rest } });
    return (await fieldsOf(catalogue, authority.id)).find((field) => /^[12][01]0 (?!##)/.test(field));
  };
  expect(await made("createCorporateBody", "Strelsau. City Council")).toBe("110 1#$aStrelsau.$bCity Council");
  expect(await made("createCorporateBody", "Beta. Board")).toBe("110 2#$aBeta.$bBoard");
  expect(await made("createCorporateBody", "Knjižnica Ivana Potrča (Ptuj)", { dialect: "COMARC" })).toBe(
    "210 02$aKnjižnica Ivana Potrča$cPtuj",
  );
  expect(await made("createPerson", "Eliot, T. S. (Thomas Stearns), 1888-1965")).toBe(
    "100 1#$aEliot, T. S.$q(Thomas Stearns),$d1888-1965",
  );
  expect(await made("createPerson", "Pius XII, Pope")).toBe("100 0#$aPius$bXII,$cPope");
});

aboveStore("identifiers, notes and coded data are edited, and wrong ones refused", async () => {
  for (const record of [
    body("1", "Acme"),
    unimarc.authority("1", "210 02$aAcme"),
    marc21.authority("1", `008 ${"|".repeat(40)}`, "110 2#$aAcme"),
  ]) {
    const catalogue = await library(record);
    const change = async (name, input) =>
      attempt(catalogue, name, { ...(await catalogue.authority("1", "id version")), ...input });
    const wrong = [
      ["ISNI", "0000000121032684"],
      ["ORCID", "0000-0002-1825-0096"],
      ["ROR", "05njb9z21"],
      ["ISNI", "https://ror.org/05njb9z20"],
      [null, "12"],
    ];
    for (const [scheme, value] of wrong)
      expect(await change("addIdentifier", { identifier: { scheme, value } })).toMatchObject({
        code: "INVALID_INPUT",
        message: expect.stringContaining(value),
      });
    const [identifier, note] = [
      { value: "https://orcid.org/0000-0002-1825-0097" },
      { kind: "HISTORY", text: "Founded\nin 1919." },
    ];
    await change("addIdentifier", { identifier });
    await change("addNote", { note });
    await change("setCodedData", { nationality: [{ country: "SI" }], governmentLevel: "LOCAL" });
    const fields = "identifiers { value } notes { text } nationality { country } governmentLevel";
    expect(await catalogue.body("1", fields)).toEqual({
      identifiers: [{ value: "0000-0002-1825-0097" }],
      notes: [{ text: "Founded in 1919." }],
      nationality: [{ country: "svn" }],
      governmentLevel: "LOCAL",
    });
    expect((await change("addNote", { note })).code).toBe("INVALID_INPUT");
    await change("removeIdentifier", { identifier });
    await change("removeNote", { note });
    await change("setCodedData", { nationality: [] });
    expect(await catalogue.body("1", fields)).toEqual({
      identifiers: [],
      notes: [],
      nationality: [],
      governmentLevel: "LOCAL",
    });
  }
});

test("a preview lists the findings that the change would cause, and near duplicates, and writes nothing", async () => {
  const catalogue = await library(
    marc21.authority("1", "110 2#$aAcme Society", "410 2#$aBeta Club", "510 2#$aNowhere"),
    marc21.authority("2", "110 2#$aZenda Institute of Marine Sciences"),
    marc21.authority("3", "110 2#$aZenda Institute of Marine Sciences.$bLibrary"),
  );
  const before = await exportAll(catalogue);
  const preview = async (mutation, variables) => {
    const head = variables ? "mutation ($marc: String!)" : "mutation";
    const { change } = await catalogue.query(
      `${head} { change: ${mutation} { findings { kind } nearDuplicates { authority { id } } } }`,
      variables,
    );
    return [change.findings?.map(({ kind }) => kind), change.nearDuplicates?.map(({ authority }) => authority.id)];
  };
  const create = (text) => preview(`createCorporateBody(input: { heading: { text: "${text}" } }, dryRun: true)`);
  const save = (...fields) =>
    preview("saveAuthority(marc: $marc, version: 1, dryRun: true)", { marc: marc21.authority("1", ...fields) });
  expect(await create("Beta Club")).toEqual([["VARIANT_CONFLICT"], ["1"]]);
  expect(await create("The Acme Society")).toEqual([["PROBABLE_DUPLICATE"], ["1"]]);
  expect(await create("Zenda Institute of Marine Science")).toEqual([[], ["2"]]);
  expect(await create("Tarlenheim Press")).toEqual([[], []]);
  expect(await save("110 2#$aAcme Society", "110 2#$aGamma", "510 2#$aNowhere")).toEqual([["INVALID_FIELD"], []]);
  expect(await save("024 7#$a0000000121032684$2isni", "110 2#$aAcme Society")).toEqual([["INVALID_FIELD"], []]);
  expect(await exportAll(catalogue)).toBe(before);
  expect(await preview('createCorporateBody(input: { heading: { text: "Beta Club" } })')).toEqual([
    undefined,
    undefined,
  ]);
  await catalogue.expectSound();
});

const UNIVERSITY = [
  body(
    "u",
    "Zenda University",
    "102 ##$asvn",
    "410 02$aZU",
    "410 02$aKing's College",
    "410 02$aCollegium Regale",
    "510 02$3s$5a$aRoyal School",
    "810 ##$aIts report",
    "810 ##$aThe charter",
  ),
  body("s", "Royal School", "510 02$3u$5b$aZenda University"),
  book("chosen", "712 02$3u$aZenda University"),
  book("stays", "712 02$3u$aZenda University"),
  book("by-name", "712 02$aKing's College"),
];

test("a split-off takes the chosen fields and publications, and the original keeps its id and the rest", async () => {
  const catalogue = await library(...UNIVERSITY);
  const before = await exportAll(catalogue);
  const part = {
    heading: { text: "King's College" },
    fields: ["410/3", "510", "810/2"],
    bibliographicRecords: ["chosen"],
  };
  for (const fields of [["210"], ["001"], ["999"]])
    expect((await attempt(catalogue, "splitOff", { id: "u", version: 1, part: { ...part, fields } })).code).toBe(
      "INVALID_INPUT",
    );
  const { id: change, authority } = await edit(catalogue, "splitOff", {
    id: "u",
    version: 1,
    part,
    relation: "EARLIER",
  });
  const { id } = authority;
  expect(await fieldsOf(catalogue, "u")).toEqual([
    "210 02$aZenda University",
    "102 ##$asvn",
    "410 02$aZU",
    `510 02$3${id}$5a$aKing's College`,
    "810 ##$aIts report",
  ]);
  expect(await fieldsOf(catalogue, id)).toEqual([
    "102 ##$asvn",
    "210 02$aKing's College",
    "410 02$aCollegium Regale",
    "510 02$3s$5a$aRoyal School",
    "510 02$3u$5b$aZenda University",
    "810 ##$aThe charter",
  ]);
  expect(await fieldsOf(catalogue, "s")).toContain(`510 02$3${id}$5b$aKing's College`);
  expect((await Promise.all(["chosen", "stays", "by-name"].map((one) => catalogue.named(one)))).flat()).toEqual([
    id,
    "u",
    "u",
  ]);
  await catalogue.expectSound();
  await edit(catalogue, "undo", { change });
  expect(await exportAll(catalogue)).toBe(before);
});

aboveStore("each part of a split takes its fields, and two may take the same", async () => {
  const catalogue = await library(...UNIVERSITY);
  const into = [
    { heading: { text: "Zenda Arts University" }, fields: ["410/1", "510"] },
    { heading: { text: "Zenda Polytechnic" }, fields: ["810", "510"] },
  ];
  await edit(catalogue, "splitAuthority", { id: "u", version: 1, into });
  const { replacedBy } = await catalogue.authority(
    "u",
    "replacedBy { heading { text } variants { heading { text } } notes { text } }",
  );
  expect(replacedBy.sort((a, b) => a.heading.text.localeCompare(b.heading.text))).toMatchObject([
    { variants: [{ heading: { text: "ZU" } }], notes: [] },
    { variants: [], notes: [{ text: "Its report" }, { text: "The charter" }] },
  ]);
  expect((await catalogue.body("s", "successors { id }")).successors).toHaveLength(2);
  await catalogue.expectSound();
});

aboveStore("a split-off takes its heading's 880, and a book with that heading is left for a person", async () => {
  const catalogue = await library(
    marc21.authority(
      "u",
      "110 2#$aUniversity of Zenda",
      "410 2#$6880-01$aKing's College (Zenda)",
      "410 2#$6880-02$aRoyal College",
      "880 2#$6410-01$aКингс колледж",
      "880 2#$6410-02$aРоял колледж",
    ),
    marc21.book("b", "710 2#$aKing's College (Zenda)"),
  );
  const part = { heading: { text: "King's College (Zenda)" }, fields: ["880/2"] };
  const { authority } = await edit(catalogue, "splitOff", { id: "u", version: 1, part });
  const variantsOf = async (id) =>
    (await catalogue.authority(id, "variants { heading { text } }")).variants.map(({ heading }) => heading.text).sort();
  expect(await variantsOf(authority.id)).toEqual(["Royal College", "Кингс колледж", "Роял колледж"]);
  expect(await variantsOf("u")).toEqual([]);
  const { findings } = await catalogue.query("{ findings(kinds: [OUTDATED_HEADING]) { nodes { message } } }");
  expect(findings.nodes).toEqual([{ message: expect.stringContaining(authority.id) }]);
  const books = await exportAll(catalogue);
  await catalogue.cli(["refresh"]);
  expect(await exportAll(catalogue)).toBe(books);
});

aboveStore("awkward names are divided as a cataloguer would, and a parent is not made twice", async () => {
  const catalogue = await library(marc21.authority("n1", "110 2#$aUniversity of Zenda", "410 2#$aZenda University"));
  const cases = [
    ["createPerson", "Novak, Janez 1950-", "100 1#$aNovak, Janez,$d1950-"],
    ["createPerson", "Smith, John (Poet)", "100 1#$aSmith, John$c(Poet)"],
    ["createPerson", "Francis, of Assisi, Saint, 1182-1226", "100 0#$aFrancis,$cof Assisi,$cSaint,$d1182-1226"],
    ["createCorporateBody", "Gebr. Mann Verlag", "110 2#$aGebr. Mann Verlag"],
    [
      "createCorporateBody",
      "United States. Congress (97th, 2nd session : 1982). House",
      "110 1#$aUnited States.$bCongress (97th, 2nd session : 1982).$bHouse",
    ],
  ];
  const headingOf = async (id) => (await fieldsOf(catalogue, id)).find((field) => field.startsWith("1"));
  const made = [];
  for (const [mutation, text] of cases) {
    const { authority } = await edit(catalogue, mutation, { input: { heading: { text } } });
    made.push([mutation, text, await headingOf(authority.id)]);
  }
  expect(made).toEqual(cases);

  const under = (text) => ({ input: { heading: { text: "Munk School" }, details: { parent: { heading: { text } } } } });
  expect((await attempt(catalogue, "createCorporateBody", under("Zenda University"))).code).toBe("INVALID_INPUT");
  await edit(catalogue, "createCorporateBody", under("Ontario"));
  expect(await headingOf((await catalogue.resolve("Ontario")).match.id)).toBe("151 ##$aOntario");
});
