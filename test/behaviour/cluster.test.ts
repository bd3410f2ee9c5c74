import { expect } from "vitest";
import { attempt, edit, exportAll, fieldsOf } from "../support/edits.ts";
import { aboveStore, library, test } from "../support/library.ts";
import { body, book, marc21, unimarc } from "../support/records.ts";

/** A made-up book for each name. Other fields follow a name after a line break. */
function books(names, make = book, tag = "712 02") {
  return names.map((name, index) => make(`b${index}`, ...`${tag}$a${name}`.split("\n")));
}

async function run(catalogue, ...words) {
  const { code, stdout, stderr } = await catalogue.cli([...words, "--json"], { env: { AUTHORITY_GRAPH_AGENCY: "XX" } });
  expect({ code, stderr }).toEqual({ code: 0, stderr: "" });
  return JSON.parse(stdout);
}

/** Each group as "sure" or "review", and then its names in order. */
async function groups(catalogue, ...flags) {
  const printed = await run(catalogue, "cluster", ...flags);
  return printed.groups
    .map(({ sure, members }) => [sure ? "sure" : "review", ...members.map(({ text }) => text).sort()])
    .sort();
}

async function idOf(catalogue, name) {
  return (await catalogue.resolve(name)).ids[0];
}

async function faults(catalogue) {
  const { findings } = await catalogue.query("{ findings(severities: [FAULT]) { nodes { message } } }");
  return findings.nodes.map(({ message }) => message);
}

aboveStore("each kind of evidence makes a group, and only some are sure", async () => {
  const catalogue = await library(
    ...books([
      "Матица српска",
      "Matica srpska",
      "Zenda Institute of Geology$601\n912 02$aGeološki zavod Zende$601",
      "Geološki zavod Zende",
      "Univerza v Zendi$bFilozofska fakulteta",
      "Filozofska fakulteta$cUniverza v Zendi",
      "Čebelarsko društvo$cKranj",
      "Čebelarsko društvo",
      "Ruritanian Marine Biology Network",
      "RMBN",
      "Hentzau Chamber Choir (HCC)",
      "Hentzau Chamber Choir",
      "Strelsau Opera$601\n912 02$aOpéra royal de Ruritanie$601",
      "Kraljevo operno gledališče$601\n912 02$aOpéra royal de Ruritanie$601",
      "University of Elphberg",
      "Elphberg University",
      "Tarlenheim Press",
      "Steve Miller Band",
      "Steve Mliler Band",
    ]),
  );
  const sure = [["sure", "Matica srpska", "Матица српска"]];
  expect(await groups(catalogue, "--sure")).toEqual(sure);
  expect(await groups(catalogue)).toEqual([
    ["review", "Elphberg University", "University of Elphberg"],
    ["review", "Filozofska fakulteta (Univerza v Zendi)", "Univerza v Zendi. Filozofska fakulteta"],
    ["review", "Geološki zavod Zende", "Zenda Institute of Geology"],
    ["review", "Hentzau Chamber Choir", "Hentzau Chamber Choir (HCC)"],
    ["review", "Kraljevo operno gledališče", "Strelsau Opera"],
    ["review", "RMBN", "Ruritanian Marine Biology Network"],
    ["review", "Steve Miller Band", "Steve Mliler Band"],
    ["review", "Čebelarsko društvo", "Čebelarsko društvo (Kranj)"],
    ...sure,
  ]);
  expect((await run(catalogue, "cluster")).groups.find(({ heading }) => heading.startsWith("Rur"))).toMatchObject({
    authority: null,
    members: [{ text: "Ruritanian Marine Biology Network", records: 1 }, { text: "RMBN" }],
    reasons: [expect.stringContaining("an acronym and its full form"), "The heading is the form that is no acronym."],
  });
});

aboveStore(
  "a unit, a sibling, another meeting and another place's namesake stay apart, and nothing chains them",
  async () => {
    const catalogue = await library(
      ...books([
        "Zenda University$601\n912 02$aUniverza v Zendi$601",
        "Zenda University$bLibrary$601\n912 02$aUniverza v Zendi$601",
        "Zenda University Press Office",
        "Ruritania$bCommittee on Science",
        "Ruritania$bCommittee on Science and Space",
        "Ruritania$bCommittee on Space and Science",
        "Sedlarjevo srečanje$d26$f2015$eLjubljana",
        "Sedlarjevo srečanje$d27$f2016$eLjubljana",
        "Sedlarjevo srečanje",
        "Acme Club$cKranj",
        "Acme Club$cCelje",
        "Acme Club",
        "Beekeepers' Society of Nanjing",
        "Beekeepers' Society of Nanning",
        "Strelsau College$bDepartment of Earth and Planetary Sciences",
        "Hentzau College$bDepartment of Earth and Planetary Sciences",
      ]),
    );
    const { groups: found, ambiguous } = await run(catalogue, "cluster");
    expect(found).toEqual([]);
    expect(ambiguous.map(({ text }) => text)).toContain("Acme Club");
  },
);

aboveStore("identifiers join and part names, an 880 is a variant, and a person is never sure by initials", async () => {
  const names = [
    "Acme Society$0(DE-588)1-1",
    "Acme-Gesellschaft zu Zenda$0(DE-588)1-1",
    "Beta Club$0(DE-588)2-2",
    "The Beta Club$0(DE-588)3-3",
    "Zenda da xue$6880-01\n880 2#$6710-01$a曾达大学",
    "曾达大学",
  ];
  const persons = ["Novak, Janez,$d1950-", "Novak, J.", "Kos, Eva,$d1900-1980", "Kos, Eva,$d1951-"];
  const catalogue = await library(
    ...books(names, marc21.book, "710 2#"),
    ...persons.map((name, index) => marc21.book(`p${index}`, `700 1#$a${name}`)),
  );
  expect(await groups(catalogue)).toEqual([
    ["review", "Acme Society", "Acme-Gesellschaft zu Zenda"],
    ["review", "Novak, J.", "Novak, Janez, 1950-"],
    ["sure", "Zenda da xue", "曾达大学"],
  ]);
  expect(await groups(catalogue, "--type", "person")).toHaveLength(1);
});

test("not the same is heeded, outlasts establishing and a reindex, and can be taken back", async () => {
  const catalogue = await library(...books(["Acme Society", "The Acme Society"]));
  const ids = [await idOf(catalogue, "Acme Society"), await idOf(catalogue, "The Acme Society")];
  await run(catalogue, "not-same", ...ids);
  expect(await groups(catalogue)).toEqual([]);
  await run(catalogue, "not-same", ...ids, "--undo");
  expect(await groups(catalogue)).toHaveLength(1);
  await run(catalogue, "not-same", ...ids);
  await run(catalogue, "establish", ids[0]);
  await catalogue.cli(["reindex"]);
  expect(await groups(catalogue)).toEqual([]);
});

test("establish --all makes provisional records, joins existing ones, leaves the doubtful, and is one change", async () => {
  const catalogue = await library(
    body("old", "Zenda Geographical Society"),
    ...books([
      "Društvo urbanistov$601\n912 02$aDU$601",
      "Drustvo urbanistov",
      "Drustvo urbanistov",
      "The Društvo urbanistov",
      "The Zenda Geographical Society",
      "Tarlenheim Press$aMaps (Zenda)",
      "Čebelarsko društvo$cKranj",
      "Čebelarsko društvo",
      "Cited Club$3n7",
    ]),
  );
  const [before, known] = [await exportAll(catalogue), await faults(catalogue)];
  const counts = { established: 3, joined: 1, linked: 7, doubtful: 2, rare: 0, outside: 0, otherThesaurus: 0 };
  expect(await run(catalogue, "establish", "--all", "--dry-run")).toMatchObject({ ...counts, changes: [{ id: null }] });
  expect(await run(catalogue, "establish", "--all", "--dry-run", "--min-records", "2")).toMatchObject({
    established: 1,
    rare: 3,
  });
  expect(await exportAll(catalogue)).toBe(before);

  const { changes, ...made } = await run(catalogue, "establish", "--all");
  expect(made).toEqual(counts);
  const [id] = await catalogue.named("b3");
  expect(await catalogue.authority(id, "status")).toEqual({ status: "PROVISIONAL" });
  expect((await fieldsOf(catalogue, id)).filter((field) => !field.startsWith("801"))).toEqual([
    "210 02$aDruštvo urbanistov",
    "410 02$5d$aDU",
    "410 02$aThe Društvo urbanistov",
    "810 ##$aBook b0",
    "810 ##$aBook b3",
  ]);
  expect(await fieldsOf(catalogue, "b0", "book")).toEqual([`712 02$3${id}$aDruštvo urbanistov`, `912 02$3${id}$aDU`]);
  for (const other of ["b1", "b3"])
    expect(await fieldsOf(catalogue, other, "book")).toEqual([`712 02$3${id}$aDruštvo urbanistov`]);
  expect(await fieldsOf(catalogue, "b4", "book")).toEqual(["712 02$3old$aZenda Geographical Society"]);
  expect(await fieldsOf(catalogue, "old")).toContain("410 02$aThe Zenda Geographical Society");
  expect(await fieldsOf(catalogue, (await catalogue.named("b5"))[0])).toContain(
    "210 02$aTarlenheim Press$bMaps$cZenda",
  );
  expect([await catalogue.named("b7"), await catalogue.named("b8")]).toEqual([["UNESTABLISHED"], ["n7"]]);
  expect(known).toEqual(expect.arrayContaining(await faults(catalogue)));
  await catalogue.expectSound();

  await edit(catalogue, "undo", { change: changes[0].id });
  expect(await exportAll(catalogue)).toBe(before);
});

aboveStore("in bulk, names that would repeat a heading are left, and a MARC 21 jurisdiction is one place", async () => {
  const catalogue = await library(
    marc21.book("a", "110 1#$aRuritania.", "651 #0$aRuritania$xHistory."),
    marc21.book("b", "700 0#$aZenda.", "710 2#$aZenda."),
    marc21.book("c", "710 2#$aAcme Society.$0n1", "710 2#$aBeta Club.$0n1"),
  );
  expect(await run(catalogue, "establish", "--all")).toMatchObject({ established: 1, doubtful: 3 });
  const [government, place] = await catalogue.named("a");
  expect(government).toBe(place);
  expect(await fieldsOf(catalogue, place)).toContain("151 ##$aRuritania");
  await catalogue.expectSound();
});

aboveStore("a reviewed group takes a corrected heading, or joins a record, and a stranger is refused", async () => {
  const catalogue = await library(
    unimarc.authority("1", "210 02$aOpéra royal"),
    ...books(["Knjiznica I. Potrca", "KIP", "Strelsau Opera", "Opera$3gone"], unimarc.book),
    unimarc.book("p", "700 #1$aKos$bEva"),
  );
  const [first, second, opera, person] = await Promise.all(
    ["Knjiznica I. Potrca", "KIP", "Strelsau Opera", "Kos, Eva"].map((name) => idOf(catalogue, name)),
  );
  expect(await attempt(catalogue, "establish", { id: first, alsoIds: [person] })).toMatchObject({
    code: "INVALID_INPUT",
  });
  const { authority } = await run(catalogue, "establish", first, second, "--heading", "Knjižnica Ivana Potrča (Ptuj)");
  expect(await fieldsOf(catalogue, "b1", "book")).toEqual([`712 02$3${authority}$aKnjižnica Ivana Potrča$cPtuj`]);
  expect(await fieldsOf(catalogue, authority)).toEqual(
    expect.arrayContaining(["410 02$aKnjiznica I. Potrca", "410 02$5d$aKIP"]),
  );

  await run(catalogue, "establish", opera, "gone", "--into", "1");
  expect(await fieldsOf(catalogue, "b3", "book")).toEqual(["712 02$aOpéra royal$31"]);
  expect(await fieldsOf(catalogue, "1")).toEqual([
    "035 ##$zgone",
    "210 02$aOpéra royal",
    "410 02$aStrelsau Opera",
    "410 02$aOpera",
  ]);
  await catalogue.expectSound();
});

aboveStore(
  "establish --all leaves what the catalogue shows may be two, and takes the fields' identifiers",
  async () => {
    const relator = "$1http://id.loc.gov/vocabulary/relators/pbl";
    const catalogue = await library(
      ...books(
        [
          "Museum of Quokkas.$0(DE-588)111-1",
          "Museum of Quokkas.$0(DE-588)222-2",
          "Charleston Historical Society",
          "Charlestown Historical Society",
          `Anon Press${relator}`,
          `Other House${relator}`,
          "s.n.",
          "The Zenda Boys Choir$1https://isni.org/isni/0000000121032683",
          "Zenda Boys Choir",
          "Zenda Boys Choir.$bBoard$1https://isni.org/isni/000000012146438X",
        ],
        marc21.book,
        "710 2#",
      ),
      marc21.book("g1", "710 1#$aGeorgia.$bDepartment of Agriculture."),
      marc21.book("g2", "710 1#$aGeorgia (Republic).$bDepartment of Agriculture."),
      marc21.book("w1", "700 1#$6880-01$aWang, Wei.", "880 1#$6700-01$a王伟"),
      marc21.book("w2", "700 1#$6880-01$aWang, Wei.", "880 1#$6700-01$a王維"),
    );
    expect(await groups(catalogue, "--sure")).toEqual([["sure", "The Zenda Boys Choir", "Zenda Boys Choir"]]);
    const { ambiguous } = await run(catalogue, "cluster");
    expect(ambiguous.map(({ text }) => text)).toEqual(["Museum of Quokkas", "Wang, Wei"]);
    expect(await run(catalogue, "establish", "--all")).toMatchObject({ established: 4, doubtful: 5, outside: 2 });
    const described = async (name) =>
      catalogue.authority(await idOf(catalogue, name), "heading { text } identifiers { value }");
    expect(await described("Zenda Boys Choir")).toEqual({
      heading: { text: "Zenda Boys Choir" },
      identifiers: [{ value: "0000000121032683" }],
    });
    expect((await described("Zenda Boys Choir. Board")).identifiers).toEqual([]);
  },
);

aboveStore("a name that fits only a part of a group gets no record of its own", async () => {
  const catalogue = await library(
    ...books([
      "Zenda Chamber Choir$601\n912 02$aKomorni zbor Strelsau$601",
      "Komorni zbor Strelsau",
      "The Zenda Chamber Choir",
    ]),
  );
  expect(await run(catalogue, "establish", "--all")).toMatchObject({ established: 1, doubtful: 1 });
});
