import { expect } from "vitest";
import { fieldsOf, findings, link, rename } from "../support/edits.ts";
import { tempFile } from "../support/files.ts";
import { aboveStore, library, test } from "../support/library.ts";
import { body, book, marc21 } from "../support/records.ts";

async function withFiles(files, books, list = Object.keys(files).join(",")) {
  const catalogue = await library();
  const load = async (records, ...flags) =>
    expect(await catalogue.cli(["import", tempFile("a.mrk", records.join("")), ...flags])).toMatchObject({ code: 0 });
  for (const [source, records] of Object.entries(files)) await load(records, "--source", source, "--new-source");
  await load(books, "--authority-source", list);
  return catalogue;
}

test("a number finds its record in whichever file has it, and a name in the first that has it", async () => {
  const catalogue = await withFiles(
    { own: [body("1", "Acme"), body("5", "Beta")], nat: [body("2", "Acme"), body("5", "Gamma"), body("7", "Delta")] },
    [
      book(
        "b",
        "712 02$32$aAcme",
        "712 02$aAcme",
        "712 02$aDelta",
        "712 02$35$aGamma",
        "712 02$35$aOld",
        "712 02$39$aLate",
      ),
    ],
  );
  expect(await catalogue.named("b")).toEqual(["nat:2", "own:1", "nat:7", "nat:5", null, "own:9"]);
  await catalogue.import(body("9", "Late"), { source: "nat" });
  await catalogue.import(book("b", "712 02$39$aLate"));
  expect(await catalogue.named("b")).toEqual(["nat:9"]);
  expect(await catalogue.book("b", "authoritySources")).toEqual({ authoritySources: ["own", "nat"] });
  await catalogue.expectSound();
});

aboveStore("an address finds its record in a later file, before a namesake in an earlier one", async () => {
  const catalogue = await withFiles(
    {
      own: [marc21.authority("1", "110 2#$aAcme")],
      lc: [marc21.authority("n79021164", "003 DLC", "010 ##$an 79021164", "110 2#$aAcme")],
    },
    [marc21.book("b", "710 2#$aAcme.$0http://id.loc.gov/authorities/names/n79021164", "710 2#$aAcme.")],
  );
  expect(await catalogue.named("b")).toEqual(["lc:n79021164", "own:1"]);
});

aboveStore("link and a rename reach every file, and write no number that an earlier file has too", async () => {
  const catalogue = await withFiles({ own: [body("5", "Beta")], nat: [body("5", "Gamma"), body("7", "Delta")] }, [
    book("b", "712 02$aDelta", "712 02$aGamma", "712 02$aBeta"),
  ]);
  expect(await link(catalogue)).toMatchObject({ linked: 2 });
  await rename(catalogue, "nat:7", { text: "Delta Works" });
  expect(await fieldsOf(catalogue, "b", "book")).toEqual(
    expect.arrayContaining(["712 02$37$aDelta Works", "712 02$aGamma", "712 02$35$aBeta"]),
  );
  expect(await catalogue.named("b")).toEqual(["nat:7", "nat:5", "own:5"]);
  await catalogue.expectSound();
});

aboveStore("a list with a file that the store lacks is refused, and the flag may be repeated", async () => {
  const catalogue = await withFiles({ own: [body("1", "Acme")], nat: [body("2", "Beta")] }, [book("a")]);
  const load = (...flags) =>
    catalogue.cli(["import", tempFile("b.mrk", book("b", "712 02$aBeta", "712 02$aAcme")), ...flags]);
  expect((await load("--authority-source", "own,nta")).stderr).toContain('no authority source "nta"');
  await load("--authority-source", "NAT", "--authority-source", "own");
  expect(await catalogue.named("b")).toEqual(["nat:2", "own:1"]);
});

test("an identifier is one thing in all its spellings, and a bare number that two registers share is no match", async () => {
  const catalogue = await library(
    marc21.authority(
      "a",
      "010 ##$an  79021164",
      "024 7#$a0000 0001 2146 438X$2isni",
      "024 7#$a4242$2viaf",
      "110 2#$aAcme",
    ),
    marc21.authority(
      "b",
      "024 7#$ahttps://ror.org/05njb9z20$2uri",
      "024 7#$aQ42$2wikidata",
      "035 ##$a(DE-588)4242",
      "110 2#$aBeta",
    ),
    body("c", "Gamma", "010 ##$a0000000121032683", "017 7#$a777$2viaf"),
  );
  const spellings = {
    a: [
      "https://isni.org/isni/000000012146438X",
      "ISNI 0000-0001-2146-438x",
      "000000012146438X",
      "http://viaf.org/viaf/4242/",
      "VIAF:4242",
      "id.loc.gov/authorities/names/n79021164.html",
      "n79-21164",
      "https://viaf.org/en/viaf/4242/viaf.xml",
    ],
    b: [
      "05njb9z20",
      "ror.org/05NJB9Z20",
      "https://www.wikidata.org/wiki/Q42",
      "http://www.wikidata.org/entity/q42",
      "https://d-nb.info/gnd/4242",
    ],
    c: ["https://isni.org/isni/0000000121032683", "https://viaf.org/viaf/777", "777"],
  };
  for (const [id, texts] of Object.entries(spellings))
    for (const text of texts) expect((await catalogue.resolve(text)).match?.id, text).toBe(id);
  expect(await catalogue.resolve("4242")).toMatchObject({ outcome: "AMBIGUOUS", ids: ["a", "b"] });
  for (const other of ["https://d-nb.info/gnd/777", "https://viaf.org/viaf/sourceID/DNB/777"])
    expect((await catalogue.resolve(other)).match).toBeNull();
});

test("each element of a field has its own link, which follows the records", async () => {
  const catalogue = await library(
    marc21.authority("1", "110 2#$aAcme"),
    marc21.authority("3", "110 2#$aAcme.$bBoard.$tReport"),
    marc21.book("b", "710 2#$aAcme.$bBoard.$tReport.$lFrench."),
  );
  const elements = async () =>
    (await catalogue.book("b", "accessPoints { elements { role authority { id } } }")).accessPoints[0].elements.map(
      ({ role, authority }) => `${role} ${authority?.id}`,
    );
  expect(await elements()).toEqual(["TITLE 3", "NAME undefined", "HIGHER_BODY 1"]);
  await catalogue.import(marc21.authority("2", "110 2#$aAcme.$bBoard"));
  expect(await elements()).toEqual(["TITLE 3", "NAME 2", "HIGHER_BODY 1"]);
  await rename(catalogue, "2", { text: "Acme. Council" });
  expect(await fieldsOf(catalogue, "b", "book")).toContain("710 2#$aAcme.$bCouncil.$tReport.$lFrench.");
  await catalogue.expectSound();
});

const OF_FAST = ["610 27$aAcme.$2fast$0(OCoLC)fst00000001", "610 27$aAcme.$bBoard.$2fast$0(OCoLC)fst00000002"];

aboveStore(
  "a file of no thesaurus gives neither its number nor its new heading to a subject that cites FAST",
  async () => {
    const acme = (name) => marc21.authority("t1", "003 XxTown", `110 2#$a${name}`);
    const catalogue = await withFiles({ town: [acme("Acme")] }, [
      marc21.book("b", ...OF_FAST, "710 2#$aAcme.$bBoard."),
    ]);
    expect(await link(catalogue)).toMatchObject({ linked: 0 });
    await catalogue.import(acme("Acme Works"), { source: "town" });
    expect(await catalogue.cli(["refresh"])).toMatchObject({ code: 0 });
    expect(await fieldsOf(catalogue, "b", "book")).toEqual(
      expect.arrayContaining([...OF_FAST, "710 2#$aAcme Works.$bBoard."]),
    );
  },
);

aboveStore("a file of the library's own leaves a field that cites a national record, with no setting", async () => {
  const ofLc = [
    "710 2#$aAcme.$0http://id.loc.gov/authorities/names/n79021164",
    "710 2#$aAcme.$bPress.$0(DLC)n80012345",
  ];
  const acme = (name) => marc21.authority("t1", "003 XxTown", `110 2#$a${name}`);
  const catalogue = await withFiles({ town: [acme("Acme")] }, [
    marc21.book("b", ...ofLc),
    marc21.book("c", "710 2#$aAcme."),
  ]);
  expect(await link(catalogue)).toMatchObject({ linked: 1 });
  await catalogue.import(acme("Acme Works"), { source: "town" });
  expect(await catalogue.cli(["refresh"])).toMatchObject({ code: 0 });
  await rename(catalogue, "town:t1", { text: "Zenith" });
  expect(await fieldsOf(catalogue, "b", "book")).toEqual(expect.arrayContaining(ofLc));
  expect(await fieldsOf(catalogue, "c", "book")).toContain("710 2#$aZenith.$0(XxTown)t1");
});

aboveStore("a rename of the library's own record leaves the lower bodies that follow another file", async () => {
  const others = [
    ...OF_FAST,
    "710 2#$aAcme.$bPress.$0http://id.loc.gov/authorities/names/n79021164",
    "610 27$aAcme.$tReport.$2fast",
  ];
  const catalogue = await library(
    marc21.book("b", "710 2#$aAcme."),
    marc21.book("c", ...others, "710 2#$aAcme.$bPress."),
  );
  const { id } = (await catalogue.resolve("Acme")).match;
  expect(await catalogue.cli(["establish", id])).toMatchObject({ code: 0 });
  await rename(catalogue, (await catalogue.named("b"))[0], { text: "Zenith" });
  expect(await fieldsOf(catalogue, "c", "book")).toEqual(
    expect.arrayContaining([...others, "710 2#$aZenith.$bPress."]),
  );
});

aboveStore("an identifier finds the record that has it only as its id, and is read as pages print it", async () => {
  const carrier = marc21.authority(
    "c",
    "010 ##$anr 92022019",
    "024 7#$a3715026$2viaf",
    "024 7#$aQ5582$2wikidata",
    "024 7#$a32032$2fast",
    "024 7#$a4074505-3$2gnd",
    "110 2#$aGamma",
  );
  const catalogue = await withFiles(
    {
      orgs: [body("000025p04", "Acme"), body("026362163", "Stranger")],
      idref: [body("026362163", "Beta")],
      lc: [carrier],
    },
    [book("b", "712 02$aAcme")],
  );
  const spellings = {
    "orgs:000025p04": ["https://ror.org/000025p04", "ROR:000025P04"],
    "idref:026362163": ["https://www.idref.fr/026362163", "PPN 026362163"],
    "lc:c": [
      "VIAF ID: 3715026 (Corporate)",
      "<http://viaf.org/viaf/3715026>",
      "wd:Q5582",
      "fst00032032",
      "nr 92022019",
      "https://lobid.org/gnd/4074505-3",
    ],
  };
  for (const [id, typed] of Object.entries(spellings))
    for (const text of typed) expect([text, (await catalogue.resolve(text)).match?.id]).toEqual([text, id]);
  expect((await catalogue.resolve("https://viaf.org/viaf/026362163")).outcome).toBe("NOT_FOUND");
});

aboveStore("a field that follows another file is not outdated by a namesake's new heading", async () => {
  const acme = (...fields) => marc21.authority("t1", "003 XxTown", ...fields);
  const catalogue = await withFiles({ town: [acme("110 2#$aAcme", "410 2#$aAcme Mills")] }, [
    marc21.book("b", ...OF_FAST, "710 2#$aAcme.$0(DLC)n79021164"),
  ]);
  await catalogue.import(acme("110 2#$aAcme Works", "410 2#$aAcme"), { source: "town" });
  expect(await findings(catalogue, "OUTDATED_HEADING")).toEqual([]);
});

aboveStore("a ROR id of digits alone finds no stranger with that number", async () => {
  const stranger = [body("027361242", "Acme")];
  const catalogue = await withFiles({ idref: stranger, town: stranger }, [book("b")]);
  expect((await catalogue.resolve("https://ror.org/027361242")).outcome).toBe("NOT_FOUND");
  expect((await catalogue.resolve("https://www.idref.fr/027361242")).match.id).toBe("idref:027361242");
});

aboveStore("of two records with one number, a field means the one with its heading, and follows that", async () => {
  const catalogue = await withFiles(
    {
      own: [body("5", "Beta"), body("7", "Gamma"), body("8", "Old Mill", "410 02$aRiver Works")],
      nat: [body("5", "National Bank"), body("7", "National Zoo"), body("8", "River Works")],
    },
    [book("b", "712 02$35$aNational Bank", "712 02$aNational Zoo", "712 02$38$aRiver Works")],
  );
  const { stdout } = await catalogue.cli(["link"]);
  expect(stdout).toContain("0 access points linked");
  expect(stdout).not.toContain("that were linked");
  await catalogue.import(body("5", "National Reserve Bank"), { source: "nat" });
  expect(await catalogue.cli(["refresh"])).toMatchObject({ code: 0 });
  expect(await catalogue.named("b")).toEqual(["nat:5", "nat:7", "nat:8"]);
  expect(await fieldsOf(catalogue, "b", "book")).toEqual([
    "712 02$35$aNational Reserve Bank",
    "712 02$aNational Zoo",
    "712 02$38$aRiver Works",
  ]);
  await catalogue.expectSound();
});

aboveStore("a file of no thesaurus leaves a subject of FAST that has no number, with no setting", async () => {
  const subject = "610 27$aAcme.$2fast";
  const catalogue = await withFiles({ town: [marc21.authority("t1", "003 XxTown", "110 2#$aAcme")] }, [
    marc21.book("b", subject, "710 2#$aAcme."),
  ]);
  expect(await link(catalogue)).toMatchObject({ linked: 1 });
  await rename(catalogue, "town:t1", { text: "Zenith" });
  expect(await fieldsOf(catalogue, "b", "book")).toEqual([subject, "710 2#$aZenith.$0(XxTown)t1"]);
});
