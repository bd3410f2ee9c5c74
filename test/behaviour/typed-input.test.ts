import { expect } from "vitest";
import { attempt, edit, exportAll, fieldsOf, heading, rename } from "../support/edits.ts";
import { library, test } from "../support/library.ts";
import { authority, body, book, fixedData, marc21, unimarc } from "../support/records.ts";

const FIRST = { id: "1", version: 1 };
const DIALECTS = ["COMARC", "UNIMARC", "MARC21"];
const boxes = (written) => heading(written, { divideParts: true });
const headingOf = async (catalogue, id) =>
  (await fieldsOf(catalogue, id)).find((line) => /^(?:2[01]|1[01])/.test(line));
const refusal = async (catalogue, name, input) => (await attempt(catalogue, name, input)).message;

test.each([
  [
    "COMARC",
    [body("1", "Stara šola$cKranj"), authority("z", "215 ##$aZenda")],
    ["210 02$aNova šola$cCelje", "210 01$aOntario$bFilm Office", "210 01$aZenda$bCouncil"],
  ],
  [
    "UNIMARC",
    [unimarc.authority("1", "210 02$aStara šola$cKranj"), unimarc.authority("z", "215 ##$aZenda")],
    ["210 02$aNova šola$cCelje", "210 01$aOntario$bFilm Office", "210 01$aZenda$bCouncil"],
  ],
  [
    "MARC 21",
    [marc21.authority("1", "110 2#$aStara šola (Kranj)"), marc21.authority("z", "151 ##$aZenda")],
    ["110 2#$aNova šola (Celje)", "110 1#$aOntario.$bFilm Office", "110 1#$aZenda.$bCouncil"],
  ],
])("every edit divides a typed name alike in %s", async (_, records, expected) => {
  const catalogue = await library(...records);
  const written = async (name, input) => {
    const { records } = await edit(catalogue, name, { ...FIRST, ...input, dryRun: true });
    return records.nodes.map(({ after }) => after.replaceAll("  ", " ").replaceAll("\\", "#")).join("");
  };
  for (const [at, text] of ["Nova šola (Celje)", "Ontario. Film Office", "Zenda. Council"].entries())
    for (const given of [{ text }, boxes(text)]) {
      const line = `=${expected[at]}\n`;
      expect(await written("recordNameChange", { heading: given })).toContain(line);
      expect(await written("changeHeading", { heading: given })).toContain(line);
      expect(await written("splitOff", { part: { heading: given } })).toContain(line);
      expect(await written("splitAuthority", { into: [{ heading: given }, { heading: boxes("X") }] })).toContain(line);
      expect(await written("addVariant", { heading: given })).toContain(`=4${line.slice(2)}`);
    }
});

test("a new name is under a jurisdiction only while a part of the old one stays", async () => {
  const catalogue = await library(authority("1", "210 01$aStrelsau$bCouncil"));
  const after = async (text) => headingOf(catalogue, (await renamed({ text })).authority.id);
  const renamed = async (heading) =>
    edit(catalogue, "recordNameChange", { ...(await catalogue.authority("1", "id version")), heading });
  expect(await after("Strelsau. Senate")).toBe("210 01$aStrelsau$bSenate");
  expect(await after("Hentzau. Council")).toBe("210 01$aHentzau$bCouncil");
  expect(await after("Acme. Board")).toBe("210 02$aAcme$bBoard");
  expect(await after("Acme (Kranj)")).toBe("210 02$aAcme$cKranj");
});

test("parts stay whole unless they are to be divided, and a qualifier is not taken twice", async () => {
  const catalogue = await library(body("1", "Pro. Ject$cKranj"), authority("2", "200 #1$aKos$bEva$f1930-"));
  const renamed = async (id, given) => {
    await edit(catalogue, "changeHeading", { ...(await catalogue.authority(id, "id version")), heading: given });
    return headingOf(catalogue, id);
  };
  expect(await renamed("1", boxes("Pro. Ject$cCelje"))).toBe("210 02$aPro. Ject$cCelje");
  expect(await renamed("1", boxes("Nova šola (Celje)$cCelje"))).toBe("210 02$aNova šola$cCelje");
  expect(await renamed("1", boxes("Acme$bBoard. Office"))).toBe("210 02$aAcme$bBoard$bOffice");
  expect(await renamed("1", heading("Re. Form"))).toBe("210 02$aRe. Form");
  expect(await renamed("2", boxes("Novak, Eva$bEva$f1930-"))).toBe("200 #1$aNovak$bEva$f1930-");
});

test("a heading is not repeated by being divided in another way", async () => {
  const catalogue = await library(body("1", "Acme"), body("2", "Beta$bBoard"), body("3", "Gamma. Board"));
  for (const given of [heading("Beta. Board"), { text: "Gamma. Board" }])
    expect((await attempt(catalogue, "recordNameChange", { ...FIRST, heading: given })).code).toBe("DUPLICATE_HEADING");
});

test("a corrected variant is divided, unless it was whole before, and keeps its name", async () => {
  const catalogue = await library(body("1", "Acme", "410 02$8slv$aStara", "410 02$aPro. Jekt", "410 02$aOld$cKranj"));
  const correcting = (...correctFields) => ({ ...FIRST, edits: { correctFields } });
  const nameless = correcting({ line: "=410  02$aOld$cKranj", texts: ["", "Kranj"] });
  expect((await attempt(catalogue, "editAuthority", nameless)).code).toBe("INVALID_INPUT");
  const divided = { line: "=410  02$8slv$aStara", texts: ["Nova šola (Celje)"] };
  await edit(catalogue, "editAuthority", correcting(divided, { line: "=410  02$aPro. Jekt", texts: ["Pro. Ject"] }));
  expect((await fieldsOf(catalogue, "1")).slice(1, 3)).toEqual(["410 02$8slv$aNova šola$cCelje", "410 02$aPro. Ject"]);
});

test.each(DIALECTS)("a qualifier is no name in %s, and a heading is not its own variant", async (dialect) => {
  const catalogue = await library();
  const creating = (input) => refusal(catalogue, "createCorporateBody", { input: { dialect, ...input } });
  for (const given of [{ text: "(Celje)" }, { text: " (Celje). Board" }, { text: ". Board" }, boxes(" $cCelje")])
    expect(await creating({ heading: given })).toContain("The name itself is missing");
  const name = { text: "Šola (Celje)" };
  for (const variant of [name, { text: "ŠOLA (Celje)" }, heading("Šola$cCelje")])
    expect(await creating({ heading: name, variants: [variant] })).toContain("is the heading itself");

  const input = { dialect, heading: name, variants: [{ text: "Sola (Celje)" }] };
  const { authority: made } = await edit(catalogue, "createCorporateBody", { input });
  expect(await refusal(catalogue, "addVariant", { ...made, heading: { text: "šola, Celje" } })).toBeUndefined();
  const now = await catalogue.authority(made.id, "id version");
  expect(await refusal(catalogue, "addVariant", { ...now, heading: { text: "šola (celje)" } })).toContain("itself");
  const [{ line, texts }] = (await catalogue.authority(made.id, "editableFields { line texts { value } }"))
    .editableFields;
  const correctFields = [{ line, texts: texts.map(({ value }) => value.replace("Sola", "Šola")) }];
  for (const edits of [{ correctFields }, { correctFields, heading: name }])
    expect(await refusal(catalogue, "editAuthority", { ...now, edits })).toContain("itself");
});

test("what MARC 21 has no place for is refused, and a country that stays keeps its code", async () => {
  const catalogue = await library(marc21.authority("1", "043 ##$cXA-DE-BY$cXP", "110 2#$aAcme"));
  const before = await exportAll(catalogue);
  const [english, nationality] = [{ text: "Beta", language: "eng" }, [{ country: "RS", region: "vj" }]];
  const refused = [
    ["createCorporateBody", { input: { heading: english } }, "language"],
    ["createPerson", { input: { heading: { text: "Kos, Eva" }, variants: [english] } }, "language"],
    ["changeHeading", { ...FIRST, heading: english }, "language"],
    ["addVariant", { ...FIRST, heading: english }, "language"],
    ["recordNameChange", { ...FIRST, heading: english }, "language"],
    ["splitOff", { ...FIRST, part: { heading: english } }, "language"],
    ["createCorporateBody", { input: { heading: { text: "Beta" }, nationality } }, "region"],
    ["setCodedData", { ...FIRST, nationality }, "region"],
  ];
  for (const [name, input, what] of refused)
    expect(await refusal(catalogue, name, input), name).toMatch(new RegExp(`^MARC 21 has no place for .*${what}`));
  expect(await exportAll(catalogue)).toBe(before);

  await edit(catalogue, "setCodedData", { ...FIRST, nationality: [{ country: "DE" }, { country: "AT" }] });
  expect(await fieldsOf(catalogue, "1")).toContain("043 ##$cXA-DE-BY$cAT$cXP");
});

test("an empty language takes the heading's away, and none leaves it", async () => {
  const catalogue = await library(authority("1", "210 02$9eng$aAcme"), unimarc.authority("2", "210 02$8freeng$aBeta"));
  for (const id of ["1", "2"]) {
    await edit(catalogue, "changeHeading", { id, version: 1, heading: { text: `Name ${id}` } });
    expect((await catalogue.authority(id, "heading { language }")).heading.language).toBe("eng");
    await edit(catalogue, "changeHeading", { id, version: 2, heading: { text: `Name ${id}`, language: "" } });
    expect(await headingOf(catalogue, id)).toBe(`210 02$aName ${id}`);
  }
});

test.each([
  ["COMARC", [body("1", "Acme"), book("b", "712 02$377$aZenda Choir")]],
  ["UNIMARC", [unimarc.authority("1", "210 02$aAcme"), unimarc.book("b", "712 02$377$aZenda Choir")]],
  ["MARC 21", [marc21.authority("1", "110 2#$aAcme"), marc21.book("b", "710 2#$aZenda Choir.$077")]],
])("a body that is only cited gets no twin in %s, and can be a parent", async (_, records) => {
  const catalogue = await library(...records);
  const name = { text: "Zenda choir" };
  const twins = {
    createCorporateBody: { input: { heading: name } },
    recordNameChange: { ...FIRST, heading: name },
    splitOff: { ...FIRST, part: { heading: name } },
    changeHeading: { ...FIRST, heading: name },
  };
  for (const [mutation, input] of Object.entries(twins))
    expect(await attempt(catalogue, mutation, input)).toEqual({
      code: "DUPLICATE_HEADING",
      message: expect.stringContaining('"Zenda Choir" (77)'),
    });
  const { written } = await edit(catalogue, "editAuthority", { ...FIRST, edits: { parent: { heading: name } } });
  expect(written).toEqual(["1"]);
  await edit(catalogue, "establish", { id: "77" });
  expect((await catalogue.body("1", "parents { id status }")).parents).toEqual([{ id: "77", status: "ESTABLISHED" }]);
});

test.each([
  [
    "COMARC",
    [
      body("1", "Forum"),
      body("2", "Acme", "510 02$31$aForum"),
      book("b", "601 02$aForum$xHistory", "712 02$31$aForum"),
    ],
    ["210 12$aForum", "210 02$aAcme", "510 12$31$aForum", "601 12$aForum$xHistory", "712 12$31$aForum"],
  ],
  [
    "UNIMARC",
    [
      unimarc.authority("1", "210 02$aForum"),
      unimarc.authority("2", "210 02$aAcme", "510 02$31$aForum"),
      unimarc.book("b", "712 02$31$aForum"),
    ],
    ["210 12$aForum", "210 02$aAcme", "510 12$31$aForum", "712 12$31$aForum"],
  ],
  [
    "MARC 21",
    [
      marc21.authority("1", fixedData({}), "110 2#$6880-01$aForum (Kranj)", "880 2#$6110-01$aФорум"),
      marc21.authority("2", "110 2#$aForum (Kranj).$bBoard", "510 2#$aForum (Kranj)"),
      marc21.book("b", "610 20$aForum (Kranj)$xHistory.", "710 2#$aForum (Kranj),$eauthor.$01"),
    ],
    [
      "111 2#$6880-01$aForum (Kranj)",
      "880 2#$6111-01$aФорум",
      "111 2#$aForum (Kranj).$eBoard",
      "511 2#$aForum (Kranj)",
      "611 20$aForum (Kranj)$xHistory.",
      "711 2#$aForum (Kranj),$jauthor.$01",
    ],
  ],
])("a body becomes a meeting and a body again in %s, with the fields that name it", async (_, records, expected) => {
  const catalogue = await library(...records);
  const fields = async () =>
    (await Promise.all([fieldsOf(catalogue, "1"), fieldsOf(catalogue, "2"), fieldsOf(catalogue, "b", "book")])).flat();
  const before = await fields();
  await edit(catalogue, "editAuthority", { ...FIRST, edits: { isMeeting: true } });
  expect([await fields(), await catalogue.body("1", "isMeeting")]).toEqual([expected, { isMeeting: true }]);
  await edit(catalogue, "setCodedData", { id: "1", version: 2, isMeeting: false });
  expect([await fields(), await catalogue.body("1", "isMeeting")]).toEqual([before, { isMeeting: false }]);
  await catalogue.expectSound();
});

test("a meeting under a body keeps that body's heading, and the code follows a changed heading", async () => {
  const catalogue = await library(
    body("1", "Acme$bAnnual Meeting"),
    marc21.authority("2", "110 2#$aBeta.$bAnnual Meeting"),
    body("3", "Forum", "150 ##$b0"),
  );
  await edit(catalogue, "setCodedData", { ...FIRST, isMeeting: true });
  expect(await headingOf(catalogue, "1")).toBe("210 02$aAcme$bAnnual Meeting");
  expect(await refusal(catalogue, "setCodedData", { id: "2", version: 1, isMeeting: true })).toContain("is a 110");
  const input = { dialect: "MARC21", heading: { text: "Gamma. Annual Meeting" }, isMeeting: true };
  expect(await refusal(catalogue, "createCorporateBody", { input })).toContain("is a 110");
  await edit(catalogue, "changeHeading", { id: "3", version: 1, heading: { text: "Forum (2 ; 1968 ; Kranj)" } });
  for (const id of ["1", "3"]) expect(await catalogue.body(id, "isMeeting")).toEqual({ isMeeting: true });
});

test("a meeting's units and sessions follow it, and an established name is not its own variant", async () => {
  const catalogue = await library(
    body("1", "Forum"),
    body("2", "Forum$bBoard"),
    book("b", "712 02$31$aForum$f2001", "712 02$377$aChoir"),
  );
  await edit(catalogue, "setCodedData", { ...FIRST, isMeeting: true });
  expect(await headingOf(catalogue, "2")).toBe("210 12$aForum$bBoard");
  expect(await fieldsOf(catalogue, "b", "book")).toContain("712 12$31$aForum$f2001");
  expect(await refusal(catalogue, "establish", { id: "77", variants: [{ text: "Choir" }] })).toContain("itself");
});

test.each([
  ["Acme d.o.o. Maribr", "Acme d.o.o. Maribor", "210 02$aAcme d.o.o. Maribor"],
  ["Stara šola$cCelje", "Nova šola (Maribor)$cCelje", "210 02$aNova šola$cMaribor"],
])("over %s, the boxes %s make no part that was not meant", async (stored, typed, expected) => {
  const catalogue = await library(body("1", stored));
  await rename(catalogue, "1", heading(typed, { divideParts: true }));
  expect(await fieldsOf(catalogue, "1")).toContain(expected);
});
