import { expect } from "vitest";
import { ids, library, test } from "../support/library.ts";
import { body, book, marc21, unimarc } from "../support/records.ts";

test("MARC 21 punctuation and relators are no part of a name, and a title is not the body", async () => {
  const catalogue = await library(
    marc21.authority("1", "110 2#$aAcme Society"),
    marc21.authority("2", "110 2#$aAcme Society.$tBylaws"),
    marc21.book(
      "b",
      "710 2#$aAcme Society,$eissuing body.",
      "710 2#$aAcme Society.$4pbl",
      "610 20$aAcme Society$xHistory.",
      "710 22$aAcme Society.$tBylaws.",
    ),
  );
  expect(await catalogue.named("b")).toEqual(["1", "1", "1", "2"]);
  expect(
    (await catalogue.book("b", "title accessPoints { heading { text } relators }")).accessPoints.slice(0, 2),
  ).toEqual([
    { heading: { text: "Acme Society" }, relators: ["issuing body"] },
    { heading: { text: "Acme Society" }, relators: ["pbl"] },
  ]);
  expect((await catalogue.authority("2", "__typename")).__typename).toBe("OtherAuthority");
});

test("a MARC 21 heading prints as written, and has COMARC's parts", async () => {
  const catalogue = await library(
    marc21.authority(
      "1",
      `008 ${"\\".repeat(28)}i${"\\".repeat(4)}c`.padEnd(44, "\\"),
      "111 2#$aWorld Forum$n(2nd :$d1968 :$cGeneva, Switzerland)",
    ),
    marc21.authority("2", "043 ##$cXA-DE", "110 2#$aUniversität$gKöln$bInstitut"),
    marc21.authority("3", "110 1#$aOhio (State : U.S.).$bSenate."),
  );
  const fields = "heading { text parts { code value } }";
  const parts = ({ heading }) =>
    `${heading.text} = ${heading.parts.map(({ code, value }) => `$${code}${value}`).join("")}`;
  expect(parts(await catalogue.body("1", fields))).toBe(
    "World Forum (2nd : 1968 : Geneva, Switzerland) = $aWorld Forum$d2nd$f1968$eGeneva, Switzerland",
  );
  expect(parts(await catalogue.body("2", fields))).toBe("Universität (Köln). Institut = $aUniversität$cKöln$bInstitut");
  expect(parts(await catalogue.body("3", fields))).toBe("Ohio (State : U.S.). Senate = $aOhio$cState$cU.S.$bSenate");
  expect(await catalogue.body("1", "isMeeting governmentLevel status")).toEqual({
    isMeeting: true,
    governmentLevel: "INTERGOVERNMENTAL",
    status: "PROVISIONAL",
  });
  expect((await catalogue.body("2", "nationality { country }")).nationality).toEqual([{ country: "deu" }]);
});

test("MARC 21 references are read from $w, $i and $4", async () => {
  const others = ["Old", "New", "Top", "Owner", "Region"].map((name) => marc21.authority(name, `110 2#$a${name} Body`));
  const catalogue = await library(
    marc21.authority(
      "1",
      "110 1#$aOhio.$bSenate",
      "510 2#$wa$aOld Body",
      "510 2#$wr$iSuccessor:$aNew Body",
      "510 2#$wt$aTop Body",
      "510 2#$wr$iSponsor:$aOwner Body",
      "510 2#$4adue$wr$aRegion Body",
    ),
    marc21.authority("Ohio", "151 ##$aOhio"),
    marc21.book("b", "710 1#$aOhio."),
    ...others,
  );
  const found = await catalogue.body("1", "parents { id } predecessors { id } successors { id }");
  expect(Object.values(found).map(ids)).toEqual([["Ohio", "Region", "Top"], ["Old"], ["New"]]);
  expect(await catalogue.named("b")).toEqual(["Ohio"]);
});

test.each([true, false])(
  "subfield 0 finds 001, 010 and 035, and never another agency's number (authorities first: %s)",
  async (first) => {
    const authorities = [
      marc21.authority("77", "003 DE-101", "010 ##$an  79021164 ", "035 ##$a(DE-588)123-4", "110 2#$aAcme"),
      marc21.deleted("78", "003 DE-101", "110 2#$aOld", "682 ##$iUmlenkung$0(DE-588)123-4"),
      marc21.authority("x 5", "110 2#$aBeta"),
    ].join("");
    const cited = [
      "77",
      "(DE-101)77",
      "(DLC)n  79021164",
      "http://id.loc.gov/authorities/names/n79021164",
      "https://d-nb.info/gnd/123-4",
      "(VIAF)9$0(DE-588)123-4",
      "(DE-101)78",
      "(LOCAL)x5",
      "(DE-588)77",
    ];
    const record = marc21.book("b", ...cited.map((number) => `710 2#$aName$0${number}`));
    const catalogue = await library(first ? authorities : record);
    await catalogue.import(first ? record : authorities);
    expect(await catalogue.named("b")).toEqual([...Array(7).fill("77"), "UNESTABLISHED", "UNESTABLISHED"]);
    expect(ids((await catalogue.authority("78", "replacedBy { id }")).replacedBy)).toEqual(["77"]);
    await catalogue.expectSound();
  },
);

test("an 880 is a variant of its own field, and 91X are variants in COMARC alone", async () => {
  const catalogue = await library(
    marc21.book(
      "a",
      "710 2#$6880-01$aMatica srpska.",
      "710 2#$aOther",
      "880 2#$6710-01/(N$aМатица српска.",
      "910 2#$aLocal",
    ),
    unimarc.book("b", "710 02$aAcme", "910 02$aLocal"),
  );
  const fields = "accessPoints { variants { tag heading { text script } } } unlinkedVariants { text }";
  expect(await catalogue.book("a", fields)).toEqual({
    accessPoints: [
      { variants: [{ tag: "880", heading: { text: "Матица српска", script: "Cyrl" } }] },
      { variants: [] },
    ],
    unlinkedVariants: [],
  });
  expect(await catalogue.book("b", fields)).toEqual({ accessPoints: [{ variants: [] }], unlinkedVariants: [] });
});

test("UNIMARC's positional codes, countries and BnF ids are read", async () => {
  const catalogue = await library(unimarc.book("b", "712 #|$313876179$aAcme$4070"));
  await catalogue.import(
    unimarc.authority(
      "FRBNF138761797",
      "102 ##$aFR$aXX",
      "210 ##$7ba0yca0y$8frerus$920 $aАкме",
      "510 ##$5a|xxx$0Avant, voir$31$aOld",
      "510 ##$5x|xqx$32$aTop",
      "510 ##$5xxq$33$aTop",
    ),
  );
  expect(await catalogue.named("b")).toEqual(["FRBNF138761797"]);
  expect(
    await catalogue.body(
      "13876179",
      "id heading { language script } nationality { country } cataloguingLanguage parents { id } predecessors { id }",
    ),
  ).toEqual({
    id: "FRBNF138761797",
    heading: { language: "rus", script: "Cyrl" },
    nationality: [{ country: "fra" }, { country: "xxx" }],
    cataloguingLanguage: "fre",
    parents: [{ id: "2" }, { id: "3" }],
    predecessors: [{ id: "1" }],
  });
  await catalogue.expectSound();
});

test("non-filing marks are hidden, optional in matching and kept in export", async () => {
  const catalogue = await library(
    body("1", "\u0098The \u009cAcme Society"),
    book("b", "712 02$aAcme Society", "712 02$aThe Acme Society"),
  );
  expect(await catalogue.named("b")).toEqual(["1", "1"]);
  for (const name of ["acme society", "the acme society"])
    expect((await catalogue.resolve(name)).match.heading.text).toBe("The Acme Society");
  expect(await catalogue.export()).toContain("\u0098The \u009cAcme");
});
