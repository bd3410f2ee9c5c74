import { expect } from "vitest";
import { findings } from "../support/edits.ts";
import { library, test } from "../support/library.ts";
import { body, book, marc21, unimarc } from "../support/records.ts";

const ISNI = "024 7#$a0000 0001 2103 2683$2isni";
const named = (id, name, ...fields) => marc21.authority(id, `110 2#$a${name}`, ...fields);
const person = (id, name, ...fields) => marc21.authority(id, `100 1#$a${name}`, ...fields);
const some = (count, make) => Array.from({ length: count }, (_, index) => make(index));

async function severities(catalogue, kind) {
  const { findings } = await catalogue.query(`{ findings(kinds: [${kind}]) { nodes { severity } } }`);
  return [...new Set(findings.nodes.map(({ severity }) => severity))];
}

test("two bodies that name each other as components of a merger are no loop, and neither is the other's earlier name", async () => {
  const catalogue = await library(
    named("1", "Alder College", "510 2#$wr$iComponent of merger:$aBirch College"),
    named("2", "Birch College", "510 2#$wr$iComponent of merger:$aAlder College"),
  );
  expect([await findings(catalogue, "CYCLE"), await findings(catalogue, "ONE_WAY_REFERENCE")]).toEqual([[], []]);
  expect(await catalogue.body("1", "seeAlso { nodes { relation } }")).toEqual({
    seeAlso: { nodes: [{ relation: "RELATED" }] },
  });
});

test("records that refer to each other by different codes are not one-way", async () => {
  const catalogue = await library(
    unimarc.authority("1", "210 02$aAlder Quartet", "510 02$32$5z$aBirch Trio"),
    unimarc.authority("2", "210 02$aBirch Trio", "510 02$31$5a$aAlder Quartet", "510 02$33$5b$aCedar Duo"),
    unimarc.authority("3", "210 02$aCedar Duo"),
  );
  expect(await findings(catalogue, "ONE_WAY_REFERENCE")).toEqual([
    '"Birch Trio" (2) gives "Cedar Duo" (3) as a later name, but that record does not refer back.',
  ]);
});

test("a missing inverse is reported only where the file gives such inverses", async () => {
  const units = some(20, (at) => named(`u${at}`, `Unit ${at}`, "510 2#$wr$iHierarchical superior:$aParent$0p"));
  const catalogue = await library(named("p", "Parent"), ...units);
  expect(await findings(catalogue, "ONE_WAY_REFERENCE")).toEqual([]);
  await catalogue.import(
    named("p", "Parent", ...some(19, (at) => `510 2#$wr$iHierarchical subordinate:$aUnit ${at}$0u${at}`)),
  );
  expect(await findings(catalogue, "ONE_WAY_REFERENCE")).toEqual([expect.stringContaining('"Unit 19"')]);
});

test("a subject that has its record's subdivided heading is not outdated", async () => {
  const catalogue = await library(
    named("1", "Alder Church$xHistory"),
    marc21.book("a", "610 20$aAlder Church$xHistory.$01"),
    marc21.book("b", "610 20$aAlder Chapel$xHistory.$01"),
  );
  expect(await findings(catalogue, "OUTDATED_HEADING")).toEqual([expect.stringContaining("Alder Chapel")]);
});

test.each([
  ["an article", named("1", "The Ljubljanica Society"), named("2", "Ljubljanica Society"), "read as one name"],
  ["a shared ISNI", named("1", "Alder Institute", ISNI), named("2", "Birch Works", ISNI), "ISNI 0000000121032683"],
  [
    "other ISNIs",
    named("1", "The Ljubljanica Society", ISNI),
    named("2", "Ljubljanica Society", "024 7#$a000000012146438X$2isni"),
    null,
  ],
  [
    "other dates",
    named("1", "The Ljubljanica Society", "046 ##$s1901"),
    named("2", "Ljubljanica Society", "046 ##$s1950"),
    null,
  ],
  [
    "other countries",
    body("1", "The Ljubljanica Society", "102 ##$asvn"),
    body("2", "Ljubljanica Society", "102 ##$aaut"),
    null,
  ],
  [
    "a see-also",
    named("1", "The Ljubljanica Society", "510 2#$wb$aLjubljanica Society"),
    named("2", "Ljubljanica Society"),
    null,
  ],
  ...[
    ["a legal form", "Alder Works", "Alder Works Ltd.", "read as one name"],
    [
      "a slip beside a telling word",
      "Academy of Physiotheray in Kranj",
      "Academy of Physiotherapy in Kranj",
      "one name",
    ],
    ["a letter of a place", "Shaanxi Normal University", "Shanxi Normal University", null],
    ["a plural", "Aegis Technologies", "Aegis Technology", null],
    ["the order of words", "Pacific University", "University of the Pacific", null],
    ["a name that every state has", "Office of Governor", "Office of the Governor", null],
  ].map(([name, first, second, evidence]) => [
    `${name}, in one country`,
    body("1", first, "102 ##$asvn"),
    body("2", second, "102 ##$asvn"),
    evidence,
  ]),
  ["a letter of a person's name", person("1", "Hansen, Peter"), person("2", "Hanson, Peter"), null],
])("probable duplicates: %s", async (_, first, second, evidence) => {
  expect(await findings(await library(first, second), "PROBABLE_DUPLICATE")).toEqual(
    evidence ? [expect.stringContaining(evidence)] : [],
  );
});

test("namesakes in two countries are to be told apart, not merged", async () => {
  const catalogue = await library(
    body("1", "Ministry of Health", "102 ##$asvn"),
    body("2", "Ministry of Health", "102 ##$ahrv"),
  );
  const { findings } = await catalogue.query(
    "{ findings(kinds: [DUPLICATE_HEADING]) { nodes { severity message remedy { edit } } } }",
  );
  expect(findings.nodes).toEqual([
    { severity: "REVIEW", message: expect.stringContaining("different countries"), remedy: { edit: "HEADING" } },
  ]);
});

test("among many namesakes, the two that nothing tells apart are named", async () => {
  const countries = ["svn", "hrv", "aut", "hrv"];
  const catalogue = await library(
    ...countries.map((code, at) => body(`m${at}`, "Ministry of Health", `102 ##$a${code}`)),
  );
  expect(await findings(catalogue, "DUPLICATE_HEADING")).toEqual([expect.stringMatching(/^4 .*m1 from m3/)]);
});

test("a reference to an absent record is information while the file is loaded only in part", async () => {
  const [referring, cited] = [
    (at) => body(`a${at}`, `Alder ${at}`, `510 02$3b${at}$aBirch ${at}`),
    (at) => body(`b${at}`, `Birch ${at}`),
  ];
  const catalogue = await library(
    ...some(12, referring),
    ...some(12, (at) => book(`${at}`, `712 02$3b${at}$aBirch ${at}`)),
  );
  const both = async () => [
    await severities(catalogue, "BLIND_REFERENCE"),
    await severities(catalogue, "MISSING_AUTHORITY"),
  ];
  expect(await both()).toEqual([["INFORMATION"], ["INFORMATION"]]);
  await catalogue.import(some(11, cited).join(""));
  expect(await both()).toEqual([["FAULT"], ["FAULT"]]);
});
