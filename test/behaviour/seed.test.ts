import { expect } from "vitest";
import { SEED } from "../support/files.ts";
import { ids, library, test, texts } from "../support/library.ts";

const LINKS = "accessPoints { tag authority { id status } variants { tag heading { text } linkedBy } }";

test("the 912 page's first example links by $3 and its second by $6", async () => {
  const demo = await library(SEED);
  const [meeting, society] = (await demo.book("912-1", LINKS)).accessPoints;
  expect(meeting.variants).toMatchObject([{ tag: "910", linkedBy: "AUTHORITY_ID" }]);
  expect(society).toEqual({
    tag: "712",
    authority: { id: "287009635", status: "CITED" },
    variants: [{ tag: "912", heading: { text: "Plant Protection Society of Slovenia" }, linkedBy: "AUTHORITY_ID" }],
  });

  const [gathering, planners] = (await demo.book("912-2", LINKS)).accessPoints;
  expect(gathering.variants).toEqual([]);
  expect(planners.authority.status).toBe("UNESTABLISHED");
  expect(texts(planners.variants)).toEqual(["Spatial Planning Association of Slovenia", "DUPPS", "TSPAS"]);
  expect(planners.variants.map(({ linkedBy }) => linkedBy)).toEqual(Array(3).fill("SUBFIELD_6"));
  expect((await demo.resolve("DUPPS")).match.heading.text).toBe(
    "Društvo urbanistov in prostorskih planerjev Slovenije",
  );
  await demo.expectSound();
});

test("the nine examples of 150 read back", async () => {
  const demo = await library(SEED);
  const expected = [
    ["Brunel University. Education Liaison Centre", "NOT_GOVERNMENT", false],
    ["Ontario. Office of arbitration", "STATE", false],
    ["United States. Department of Defense", "NATIONAL", false],
    ["Slovenija. Slovenska vojska", "NATIONAL", false],
    ["Kraljevina Srbov, Hrvatov in Slovencev", "NATIONAL", false],
    ["Mednarodni denarni sklad", "INTERGOVERNMENTAL", false],
    ["United States. Embassy in Slovenia", "NATIONAL", false],
    ["Slovenska akademija znanosti in umetnosti. Biblioteka", "NOT_GOVERNMENT", false],
    ["Zveza bibliotekarskih društev Slovenije. Strokovno posvetovanje (2009 ; Maribor)", "NOT_GOVERNMENT", true],
  ];
  for (const [index, [text, governmentLevel, isMeeting]] of expected.entries()) {
    const found = await demo.body(`150-${index + 1}`, "heading { text } governmentLevel isMeeting");
    expect(found).toEqual({ heading: { text }, governmentLevel, isMeeting });
  }
  expect(await demo.authority("150-7", "rules heading { language }")).toEqual({
    rules: "PPIAK",
    heading: { language: "eng" },
  });
  expect(await demo.authority("150-6", "rules subjectSystem")).toEqual({ rules: null, subjectSystem: "sgc" });
});

test("the twelve examples of 102 read back", async () => {
  const demo = await library(SEED);
  const expected = [
    ["Person", "Maclean, Ian, 19..-...., expert auprès de l'UNESCO", "xxx", "eng"],
    ["Person", "Schneider, Edgar, 1929-1996", "fra che", "fre"],
    ["Person", "Arendt, Hannah, 1906-1975", "usa deu", "ger eng"],
    ["Person", "Foppens, François, 16..-17.., imprimeur libraire prétendu", "xxx", "und"],
    ["Person", "Kodály, Zoltán, 1882-1967", "hun", "hun"],
    ["Person", "Nabokov, Vladimir, 1899-1977", "rus usa", "rus eng"],
    ["CorporateBody", "Goethe Institut", "deu", "ger"],
    ["CorporateBody", "Congrès européen de systématique (1 ; 1989 ; Lausanne, Suisse)", "che", "mul"],
    ["Person", "Peroci, Ela", "svn", "slv"],
    ["Person", "Mukič, Francek", "svn hun", "slv hun"],
    ["Person", "Ćorović, Vladimir, 1885-1941", "srb/cs", "srp ger"],
    ["Family", "Bonaparti (vladarska rodbina)", "fra", "fre"],
  ];
  for (const [index, row] of expected.entries()) {
    const found = await demo.authority(
      `102-${index + 1}`,
      "__typename heading { text } nationality { country region } languages",
    );
    const countries = found.nationality.map(({ country, region }) => (region ? `${country}/${region}` : country));
    expect([found.__typename, found.heading.text, countries.join(" "), found.languages.join(" ")]).toEqual(row);
  }
});

test("IFLA's cases are one record a body, under every agency's form", async () => {
  const demo = await library(SEED);
  const names = ["NATO", "OTAN", "Pohjois-Atlantin liitto", "Organisation du Traité de l'Atlantique du Nord"];
  for (const name of names) expect((await demo.resolve(name)).match.id).toBe("ifla-1.8");
  for (const name of ["Concilio Vaticano (2°. 1962-1965)", "Concilium Vaticanum <2. ; 1962-1965>"])
    expect((await demo.resolve(name)).match.id).toBe("ifla-8.6");
  expect(
    (await demo.resolve("Mordovskij universitet im. N.P. Ogareva (Saransk). Istoriko-sociologičeskij institut.")).match
      .id,
  ).toBe("ifla-6.9");
  expect((await demo.resolve("Rdeči križ Slovenije")).match.id).not.toBe(
    (await demo.resolve("Finnish Red Cross")).match.id,
  );
  expect((await demo.authority("ifla-1.8", "parallelHeadings { text agency }")).parallelHeadings).toContainEqual({
    text: "Pohjois-Atlantin liitto",
    agency: "fi",
  });

  const dodgers = await demo.resolve("Dodgers (Baseball team)");
  expect([dodgers.outcome, dodgers.ids.toSorted()]).toEqual(["AMBIGUOUS", ["ifla-3.17a", "ifla-3.17b"]]);
  expect(ids((await demo.body("ifla-3.17a", "predecessors { id }")).predecessors)).toEqual(["ifla-3.17b"]);
  expect(ids((await demo.body("ifla-7.6a", "predecessors { id }")).predecessors)).toEqual(["ifla-7.6b", "ifla-7.6c"]);
  expect(await demo.authority("ifla-5.5", "heading { text(style: GERMAN) categories specifications }")).toEqual({
    heading: { text: "Univerza <Ljubljana>", categories: [5, 4], specifications: ["a1a", "b2"] },
  });
});

test("the examples of references and scripts read back", async () => {
  const demo = await library(SEED);
  expect(ids((await demo.body("frBN011535673", "successors { id }")).successors)).toEqual(["frBN012345678"]);
  expect(ids((await demo.body("150-2", "predecessors { id }")).predecessors)).toEqual(["300-1"]);
  expect(
    await demo.authority("script-4", "cataloguingScript heading { script } parallelHeadings { text script }"),
  ).toEqual({
    cataloguingScript: "Cyrl",
    heading: { script: "Cyrl" },
    parallelHeadings: [{ text: "Tolstoj, Lev Nikolaevič, 1828-1910", script: "Latn" }],
  });
  expect(texts((await demo.authority("8684389", "parallelHeadings { text }")).parallelHeadings)).toHaveLength(2);
  expect(await demo.authority("sh 85020377", "id")).toBeNull();
});
