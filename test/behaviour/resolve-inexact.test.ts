import { expect } from "vitest";
import { library, test } from "../support/library.ts";
import { authority, body, book, deleted } from "../support/records.ts";

const BODIES = {
  matica: "Матица српска",
  djak: "Đakovačko kulturno društvo",
  cons: "Московская консерватория имени Чайковского",
  bulg: "Българска академия на науките",
  mak: "Македонско друштво Ѓорѓи Ќосев",
  greek: "Πανεπιστήμιο Κρήτης",
  pku: "北京大学",
  tokyo: "東京工業大学",
  band: "Steve Miller Band",
  unit: "Brunel University$bEducation Liaison Centre",
  brunel: "Brunel University",
  kranj: "Čebelarsko društvo$cKranj",
  sazu: "Slovenska akademija znanosti in umetnosti\n=410  02$5d$aSAZU",
  krka: "Krka Farma, d.o.o.",
  smith: "The Smith & Wesson Foundation",
  school: "I. osnovna šola Celje",
  forum: "World Peace Forum$d12$f1981$eGeneva",
  wien: "Universität Osnabrück",
  data: "Data Base Research Institute",
  bosch: "Vaillant (Germany)\n=102  \\\\$adeu",
};
const records = () => Object.entries(BODIES).map(([id, name]) => body(id, name));

test("other forms of a name are matched, and say how", async () => {
  const catalogue = await library(...records());
  const cases = [
    ["Matica srpska", "matica TRANSLITERATED"],
    ["Djakovacko kulturno drustvo", "djak TRANSLITERATED"],
    ["Ђаковачко културно друштво", "djak TRANSLITERATED"],
    ["Moskovskaya konservatoriya imeni Tchaikovskogo", "cons TRANSLITERATED"],
    ["Moskovskaja konservatorija imeni Čajkovskogo", "cons TRANSLITERATED"],
    ["Balgarska akademiya na naukite", "bulg TRANSLITERATED"],
    ["Makedonsko drushtvo Gjorgji Kjosev", "mak TRANSLITERATED"],
    ["Panepistimio Kritis", "greek TRANSLITERATED"],
    ["北京 大学", "pku SIMILAR"],
    ["Miller Band, Steve", "band REARRANGED"],
    ["Miller (Steve) Band", "band REARRANGED"],
    ["Education Liaison Centre, Brunel University", "unit REARRANGED"],
    ["Brunel University / Education Liaison Centre", "unit NORMALIZED"],
    ["Čebelarsko društvo <Kranj>", "kranj NORMALIZED"],
    ["Kranj Čebelarsko društvo", "kranj REARRANGED"],
    ["Čebelarsko društvo v Kranj", "kranj SIMILAR"],
    ["S.A.Z.U.", "sazu ACRONYM"],
    ["S A Z U", "sazu ACRONYM"],
    ["Slovenska akademija znanosti in umetnosti (SAZU)", "sazu SIMILAR"],
    ["Krka Farma", "krka SIMILAR"],
    ["Smith and Wesson Fdn.", "smith SIMILAR"],
    ["Prva osnovna šola Celje", "school SIMILAR"],
    ["12th World Peace Forum, Geneva 1981", "forum REARRANGED"],
    ["Osnabrueck University", "wien SIMILAR"],
    ["Database Research Inst.", "data SIMILAR"],
    ["Brunel Univeristy", "brunel SIMILAR"],
    ["Steve Mliler Band", "band SIMILAR"],
    ["VAILLANT GMBH", "bosch SIMILAR"],
  ];
  const found = [];
  for (const [name] of cases) {
    const { match, candidates } = await catalogue.resolve(name);
    found.push([name, `${match?.id} ${candidates[0]?.method}`]);
  }
  expect(found).toEqual(cases);
});

test("another qualifier, subdivision, number, year or legal form is at most a candidate", async () => {
  const catalogue = await library(...records());
  const cases = [
    ["Čebelarsko društvo (Celje)", "kranj"],
    ["Čebelarsko društvo (Kranji)", "kranj"],
    ["Čebelarsko društvo", "kranj"],
    ["Brunel University. Library", "brunel"],
    ["Education Liaison Centre", "unit"],
    ["World Peace Forum (13 ; 1981 ; Geneva)", "forum"],
    ["World Peace Forum (12 ; 1982 ; Geneva)", "forum"],
    ["World Peace Forum", "forum"],
    ["II. osnovna šola Celje", "school"],
    ["Krka Farma GmbH", "krka"],
    ["Vaillant Oy", "bosch"],
    ["Vaillant (France)", "bosch"],
    ["東京工業大学理学部", "tokyo"],
  ];
  const found = [];
  for (const [name] of cases) {
    const { outcome, ids, candidates } = await catalogue.resolve(name);
    found.push([name, outcome === "UNCERTAIN" && candidates[0].score < 0.9 ? ids[0] : outcome]);
  }
  expect(found).toEqual(cases);
  expect((await catalogue.resolve("Zebra Crossing Appreciation")).outcome).toBe("NOT_FOUND");
});

test("a body comes before its thirty units", async () => {
  const units = Array.from({ length: 30 }, (_, index) => body(`a${index}`, `Acme, Inc.$bUnit ${index}`));
  const catalogue = await library(...units, body("z", "Acme, Inc."));
  for (const name of ["acme inc", "acme", "Acme Incorporated"])
    expect((await catalogue.resolve(name)).match.id).toBe("z");
});

test("a name without its qualifier is ambiguous between those that have one", async () => {
  const catalogue = await library(body("1", "Acme Club$cKranj"), body("2", "Acme Club$cCelje"));
  expect((await catalogue.resolve("Acme Club")).outcome).toBe("AMBIGUOUS");
});

test("a record outranks an unestablished name, and an old name leads to the replacement", async () => {
  const catalogue = await library(
    body("1", "Матица српска"),
    book("b", "712 02$aMatica srpska"),
    deleted("2", "Letopis Society Limited", "1"),
  );
  expect((await catalogue.resolve("Matica srpska")).match.id).toBe("1");
  expect((await catalogue.resolve("The Letopis Society")).match.id).toBe("1");
});

test("filters apply before the cut", async () => {
  const crowd = Array.from({ length: 120 }, (_, index) => body(`x${index}`, "Acme Club", "102 ##$ausa", "150 ##$ay"));
  const catalogue = await library(
    ...crowd,
    body("si", "Acme Club of Upper Carniola", "102 ##$asvn", "150 ##$ad$b1"),
    authority("p", "200 #1$aAcme$bClub"),
    deleted("old", "Former Acme", "si", "102 ##$ahrv"),
  );
  for (const filter of ['country: "svn"', 'country: "SI"', "governmentLevel: LOCAL", "isMeeting: true"]) {
    expect((await catalogue.resolve("Acme Club", `first: 1, filter: { ${filter} }`)).ids).toEqual(["si"]);
  }
  expect((await catalogue.resolve("Acme Club", "filter: { types: [PERSON] }")).match.id).toBe("p");
  expect((await catalogue.resolve("Former Acme", 'filter: { country: "svn" }')).match.id).toBe("si");
  for (const filter of ['source: "other"', "statuses: [CITED]"])
    expect((await catalogue.resolve("Acme Club", `filter: { ${filter} }`)).ids).toEqual([]);
});

test("the query syntax of a search engine is only text", async () => {
  const catalogue = await library(body("1", "Acme NOT Beta"), body("2", "C++ Users Group"));
  for (const name of [
    'acme" OR "beta',
    "terms:acme*",
    "NEAR(acme beta)",
    "acme/ ~2 ^3 \\",
    "+acme -beta && {x TO y}",
    "*",
    "AND",
  ]) {
    expect((await catalogue.resolve(name)).match).toBeNull();
    await catalogue.query("query ($name: String!) { suggest(prefix: $name) { authorized } }", { name });
  }
  expect((await catalogue.resolve("The Acme NOT Beta")).match.id).toBe("1");
  expect((await catalogue.resolve("the C++ users group")).match.id).toBe("2");
});

test("a one-word name that differs by a letter is a candidate, whatever qualifier it shares", async () => {
  const catalogue = await library(body("1", "Polaris$cUnited States"));
  expect(await catalogue.resolve("Polarix (United States)")).toMatchObject({ outcome: "UNCERTAIN", ids: ["1"] });
});

test("a neighbour is a candidate: another order in a unit or a list, a plural, a word of the parent, a town one letter off", async () => {
  const cases = [
    ["Ruritania$bCommittee on Science and Space", "Ruritania. Committee on Space and Science"],
    ["Ruritania$bNavy Department", "Ruritania. Department of the Navy"],
    ["Office of Mines", "Mines Office"],
    ["League for Patents, Trademarks, and Copyrights", "League for Trademarks, Patents, and Copyrights"],
    ["Ruritania$bOffices of Fishery", "Ruritania. Office of Fishery"],
    ["Zenda Institute of Marine Sciences", "Zenda Institute of Marine Science"],
    ["Ruritania$bWater Commission", "Ruritania. Ruritania Water Commission"],
    ["Ruritania$bAgency of Energy$bBureau of Health", "Ruritania. Agency of Health. Bureau of Energy"],
    ["Nanjing University", "Nanning University"],
    ["Zhengzhou Normal University", "Zhangzhou Normal University"],
    ["Shaanxi Normal University", "Shanxi Normal University"],
    ["University of Seoul\n=102  \\\\$akor", "Korea University, Seoul"],
    ["Zenda Institute of Microeconomics", "Zenda Institute of Macroeconomics"],
  ];
  const catalogue = await library(body("r", "Ruritania"), ...cases.map(([name], index) => body(`b${index}`, name)));
  for (const [index, [, name]] of cases.entries()) {
    const { outcome, ids } = await catalogue.resolve(name);
    expect([name, outcome, ids[0]]).toEqual([name, "UNCERTAIN", `b${index}`]);
  }
  const same = [
    "Navy Department (Ruritania)",
    "Ruritania. Science and Space, Committee on",
    "University of Seoul, Korea",
  ];
  const matches = await Promise.all(same.map(async (name) => (await catalogue.resolve(name)).match?.id));
  expect(matches).toEqual(["b1", "b0", "b11"]);
});

test("an acronym that no record has finds the names that spell it, and never matches them", async () => {
  const catalogue = await library(...records(), body("zoo", "ZAMB"));
  for (const [name, id] of [
    ["ELC", "unit"],
    ["W.P.F. (1981)", "forum"],
    ["DABRI", "data"],
    ["Zenda Association of Marine Biologists", "zoo"],
  ]) {
    const { outcome, ids } = await catalogue.resolve(name);
    expect([name, outcome, ids[0]]).toEqual([name, "UNCERTAIN", id]);
  }
});
