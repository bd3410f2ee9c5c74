import { expect } from "vitest";
import { library, test, texts } from "../support/library.ts";
import { body, book } from "../support/records.ts";

async function linksOf(...fields) {
  const catalogue = await library(book("b", ...fields));
  const record = await catalogue.book(
    "b",
    "accessPoints { variants { heading { text } linkedBy } } unlinkedVariants { text }",
  );
  await catalogue.expectSound();
  return {
    linked: record.accessPoints.map(({ variants }) =>
      variants.map(({ heading, linkedBy }) => `${heading.text}: ${linkedBy}`),
    ),
    unlinked: texts(record.unlinkedVariants),
  };
}

test.each([
  [
    "position plays no part",
    ["912 02$aTwo$602", "712 02$aFirst$601", "712 02$aSecond$602", "912 02$aOne$601"],
    [["One: SUBFIELD_6"], ["Two: SUBFIELD_6"]],
    [],
  ],
  [
    "$3 wins over $6",
    ["712 02$31$aFirst$602", "712 02$32$aSecond$601", "912 02$31$aOne$601"],
    [["One: AUTHORITY_ID"], []],
    [],
  ],
  ["a $3 that fits nothing does not fall back on $6", ["712 02$aFirst$601", "912 02$39$aOne$601"], [[]], ["One"]],
  [
    "$6 holds within one tag pair",
    ["711 02$aFirst$601", "712 02$aSecond$601", "601 02$aThird$601", "911 02$aOne$601", "961 02$aThree$601"],
    [["One: SUBFIELD_6"], [], ["Three: SUBFIELD_6"]],
    [],
  ],
  ["$3 holds within one tag pair", ["711 02$31$aFirst", "912 02$31$aOne"], [[]], ["One"]],
  ["$6 1 is $6 01", ["712 02$aFirst$61", "912 02$aOne$601"], [["One: SUBFIELD_6"]], []],
  ["a 912 with no link is not given to the only 712", ["712 02$aFirst", "912 02$aOne"], [[]], ["One"]],
  ["a 910 with no link belongs to the 710", ["710 02$aFirst", "910 12$aOne"], [["One: SOLE_HEADING"]], []],
  [
    "a 910 between two different 710s is unlinked",
    ["710 02$aFirst", "710 02$aSecond", "910 02$aOne"],
    [[], []],
    ["One"],
  ],
  [
    "different names with one $6 get nothing",
    ["712 02$aFirst$601", "712 02$aSecond$601", "912 02$aOne$601"],
    [[], []],
    ["One"],
  ],
  [
    "one $3 in two scripts is one body",
    ["712 02$31$scb$aПрви", "712 02$31$sba$aPrvi", "912 02$31$aOne"],
    [["One: AUTHORITY_ID"], ["One: AUTHORITY_ID"]],
    [],
  ],
  [
    "persons link the same way",
    [
      "700 #1$aNovak$bJan",
      "701 #1$35$aKos",
      "702 #1$aZupan$601",
      "900 #1$aNowak",
      "901 #1$35$aKoss",
      "902 #1$aSupan$601",
    ],
    [["Nowak: SOLE_HEADING"], ["Koss: AUTHORITY_ID"], ["Supan: SUBFIELD_6"]],
    [],
  ],
])("%s", async (_, fields, linked, unlinked) => {
  expect(await linksOf(...fields)).toEqual({ linked, unlinked });
});

test("a $6 means nothing in another record", async () => {
  const catalogue = await library(book("1", "712 02$aFirst$601"), book("2", "712 02$aSecond$602", "912 02$aStray$601"));
  expect((await catalogue.resolve("Stray")).outcome).toBe("NOT_FOUND");
  expect(texts((await catalogue.book("2", "unlinkedVariants { text }")).unlinkedVariants)).toEqual(["Stray"]);
});

test("913 is a see-also and 916 a proposal, and neither is a variant", async () => {
  const catalogue = await library(
    body("old", "Town Theatre"),
    book(
      "b",
      "710 02$37$aPuppet Theatre$4070",
      "913 02$37$5a$aTown Theatre",
      "913 02$38$aStray",
      "916 02$aThe Puppets",
    ),
  );
  const fields = `accessPoints { field relators authorityId variants { tag } relatedHeadings { relation target { id } } }
    unlinkedVariants { text } unlinkedRelatedHeadings { text } proposedVariants { text }`;
  expect(await catalogue.book("b", fields)).toEqual({
    accessPoints: [
      {
        field: 3,
        relators: ["070"],
        authorityId: "7",
        variants: [],
        relatedHeadings: [{ relation: "EARLIER", target: { id: "old" } }],
      },
    ],
    unlinkedVariants: [],
    unlinkedRelatedHeadings: [{ text: "Stray" }],
    proposedVariants: [{ text: "The Puppets" }],
  });
  expect((await catalogue.authority("7", "variants { kind }")).variants).toEqual([]);
  expect((await catalogue.resolve("Town Theatre")).match.id).toBe("old");
  expect((await catalogue.resolve("The Puppets")).match).toBeNull();
});

test("a body shows each variant once, and says which its own record lacks", async () => {
  const cites = (id) => book(id, "712 02$31$aAcme Society", "912 02$31$aAS", "912 02$31$9slv$aDruštvo Acme");
  const catalogue = await library(body("1", "Acme Society", "410 02$5d$aAS"), cites("a"), cites("b"));
  expect(
    (await catalogue.authority("1", "variants { heading { text language } kind inAuthorityRecord }")).variants,
  ).toEqual([
    { heading: { text: "AS", language: null }, kind: "ACRONYM", inAuthorityRecord: true },
    { heading: { text: "Društvo Acme", language: "slv" }, kind: "OTHER", inAuthorityRecord: false },
  ]);
});
