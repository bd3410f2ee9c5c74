import { expect } from "vitest";
import { attempt, edit, exportAll, fieldsOf, heading, unstamped } from "../support/edits.ts";
import { ids, library, test } from "../support/library.ts";
import { authority, body, book, marc21, unimarc } from "../support/records.ts";

test("a second record with one heading is refused, naming the first", async () => {
  const catalogue = await library();
  const create = (name) => attempt(catalogue, "createCorporateBody", { input: { heading: heading(name) } });
  const first = await create("Acme$cKranj");
  for (const name of ["Acme$cKranj", "ACME (Kranj)"]) {
    expect(await create(name)).toEqual({
      code: "DUPLICATE_HEADING",
      message: expect.stringContaining(first.authority.id),
    });
  }
  expect([(await create("Acme$cCelje")).editor, (await create("Acme$bKranj")).editor]).toEqual(["tester", "tester"]);
});

test.each(["COMARC", "UNIMARC", "MARC21"])(
  "a body made in %s reads back as it was given, with no warning",
  async (dialect) => {
    const catalogue = await library();
    const input = {
      dialect,
      heading: heading("World Forum$d2$f1968$eGeneva"),
      variants: [heading("WF")],
      nationality: [{ country: "SI" }],
      governmentLevel: "NATIONAL",
    };
    const { authority } = await edit(catalogue, "createCorporateBody", { input });
    expect(
      await catalogue.body(
        authority.id,
        "heading { text(style: NORDIC) } variants { kind } nationality { country } governmentLevel isMeeting",
      ),
    ).toEqual({
      heading: { text: "World Forum (2 : 1968 : Geneva)" },
      variants: [{ kind: "ACRONYM" }],
      nationality: [{ country: "svn" }],
      governmentLevel: "NATIONAL",
      isMeeting: true,
    });
    expect(await catalogue.import(await catalogue.export({ format: "iso2709" }))).toMatchObject({
      unchanged: 1,
      warnings: 0,
    });
  },
);

test("a changed heading is rewritten wherever it is named, and nothing else is", async () => {
  const catalogue = await library(
    body("1", "Acme$cKranj", "410 02$aZenith", "410 02$aBeta"),
    body("2", "Acme$cKranj$bBoard"),
    body("3", "Other", "510 02$5a$aAcme$cKranj"),
    body("4", "Acme$cCelje"),
    book("a", "601 02$aAcme$cKranj$xHistory$2NUK", "712 02$31$aAcme$cKranj$4070$550001", "912 02$31$aAK"),
    book("b", "710 02$aZenith", "711 02$aAcme$cKranj$bBoard$bUnit", "712 02$33$aOther", "913 02$33$5a$aAcme$cKranj"),
    book("c", "712 02$34$aAcme$cCelje"),
  );
  const before = await exportAll(catalogue);
  const input = { id: "1", version: 1, heading: heading("Beta") };
  const preview = await edit(catalogue, "changeHeading", { ...input, dryRun: true });
  expect([preview.id, await exportAll(catalogue)]).toEqual([null, before]);

  const change = await edit(catalogue, "changeHeading", input);
  expect([change.records, change.written]).toEqual([preview.records, ["1", "2", "3", "a", "b"]]);
  expect(await fieldsOf(catalogue, "1")).toEqual(["210 02$aBeta", "410 02$aZenith", "410 02$aAcme$cKranj"]);
  expect(await fieldsOf(catalogue, "2")).toEqual(["210 02$aBeta$bBoard"]);
  expect(await fieldsOf(catalogue, "3")).toEqual(["210 02$aOther", "510 02$5a$aBeta"]);
  expect(await fieldsOf(catalogue, "a", "book")).toEqual([
    "601 02$aBeta$xHistory$2NUK",
    "712 02$31$aBeta$4070$550001",
    "912 02$31$aAK",
  ]);
  expect(await fieldsOf(catalogue, "b", "book")).toEqual([
    "710 02$aBeta",
    "711 02$aBeta$bBoard$bUnit",
    "712 02$33$aOther",
    "913 02$33$5a$aBeta",
  ]);
  await catalogue.expectSound();
  await edit(catalogue, "undo", { change: change.id });
  expect(await exportAll(catalogue)).toBe(before);
});

test("each record is rewritten in its own dialect, and a field in another script is left", async () => {
  const catalogue = await library(
    authority("1", "210 02$7ba$aMatica", "210 02$7cb$aМатица"),
    book("c", "712 02$31$scb$aМатица", "712 02$31$sba$aMatica"),
    marc21.book("m", "610 20$aMatica$xHistory.", "710 2#$aMatica,$eissuing body.$4pbl"),
    unimarc.book("u", "712 02$31$aMatica$pNovi Sad$4070"),
  );
  await edit(catalogue, "changeHeading", {
    id: "1",
    version: 1,
    heading: heading("Matica$cNovi Sad$bSkup$d3$f1990"),
    keepAsVariant: false,
  });
  expect(await fieldsOf(catalogue, "c", "book")).toEqual([
    "712 02$31$scb$aМатица",
    "712 02$31$sba$aMatica$cNovi Sad$bSkup$d3$f1990",
  ]);
  expect(await fieldsOf(catalogue, "m", "book")).toEqual([
    "610 20$aMatica (Novi Sad).$bSkup$n(3rd :$d1990)$xHistory.",
    "710 2#$aMatica (Novi Sad).$bSkup$n(3rd :$d1990),$eissuing body.$4pbl",
  ]);
  expect(await fieldsOf(catalogue, "u", "book")).toEqual(["712 02$31$aMatica$cNovi Sad$bSkup$d3$f1990$pNovi Sad$4070"]);
  expect(await catalogue.named("m")).toEqual(["1", "1"]);
});

test("a name change makes a later record, and moves no publication", async () => {
  const catalogue = await library(body("1", "Old", "102 ##$asvn"), book("b", "712 02$31$aOld"));
  const { authority: later, written } = await edit(catalogue, "recordNameChange", {
    id: "1",
    version: 1,
    heading: heading("New"),
  });
  expect(written).toEqual([later.id, "1"]);
  expect(await fieldsOf(catalogue, later.id)).toEqual(["102 ##$asvn", "210 02$aNew", "510 02$31$5a$aOld"]);
  expect(ids((await catalogue.body("1", "successors { id }")).successors)).toEqual([later.id]);
});

test.each([
  ["COMARC", (id, name) => body(id, name)],
  ["UNIMARC", (id, name) => unimarc.authority(id, `210 02$a${name}`)],
  ["MARC 21", (id, name) => marc21.authority(id, "003 XX", `110 2#$a${name}`)],
])("variants and references are added and removed in %s, with the reciprocal", async (_, record) => {
  const catalogue = await library(record("1", "Acme"), record("2", "Beta"));
  const before = await catalogue.export();
  let version = 1;
  const change = (name, input) => edit(catalogue, name, { id: "1", version: version++, ...input });
  const relations =
    "EARLIER LATER PARENT SUBORDINATE BROADER NARROWER MEMBER MEMBER_OF FOUNDER FOUNDED OWNER OWNED RELATED".split(" ");
  for (const relation of relations) {
    expect((await change("addReference", { target: "2", relation })).written).toEqual(["1", "2"]);
    expect((await catalogue.authority("1", "seeAlso { nodes { relation target { id } } }")).seeAlso.nodes).toEqual([
      { relation, target: { id: "2" } },
    ]);
    await change("removeReference", { target: "2", relation });
  }
  for (const kind of ["ACRONYM", "OFFICIAL_NAME", "EARLIER_NAME", "LATER_NAME", "OTHER"]) {
    await change("addVariant", { heading: heading("Zenith$bBoard"), kind });
    expect((await catalogue.authority("1", "variants { kind heading { text } }")).variants).toEqual([
      { kind, heading: { text: "Zenith. Board" } },
    ]);
    await change("removeVariant", { heading: heading("Zenith$bBoard") });
  }
  expect(unstamped(await catalogue.export())).toBe(unstamped(before));
});

test("a loop is refused with its path, and one that came by import blocks nothing else", async () => {
  const under = (id, parent) => body(id, `Body ${id}`, `510 02$3${parent}$5xxxq$aBody ${parent}`);
  const catalogue = await library(
    under("A", "B"),
    under("B", "C"),
    body("C", "Body C"),
    under("X", "Y"),
    under("Y", "X"),
    body("Z", "Body X"),
  );
  expect(await attempt(catalogue, "addReference", { id: "C", version: 1, target: "A", relation: "PARENT" })).toEqual({
    code: "CYCLE",
    message: expect.stringContaining('"Body C" (C) under "Body A" (A) under "Body B" (B) under "Body C" (C)'),
  });
  expect(
    (await attempt(catalogue, "changeHeading", { id: "C", version: 1, heading: heading("Body A$bUnit") })).code,
  ).toBe("CYCLE");
  expect((await attempt(catalogue, "saveAuthority", { marc: under("C", "C"), version: 1 })).code).toBe("CYCLE");
  await edit(catalogue, "addVariant", { id: "X", version: 1, heading: heading("Ex") });
  await edit(catalogue, "addReference", { id: "C", version: 1, target: "X", relation: "PARENT" });
});

test("a whole record is saved only against its version, and a note touches no publication", async () => {
  const catalogue = await library(body("1", "Acme"), book("b", "712 02$31$aAcme"));
  const marc = body("1", "Acme", "300 0#$aA note");
  for (const version of [null, 2])
    expect((await attempt(catalogue, "saveAuthority", { marc, version })).code).toBe("VERSION_CONFLICT");
  expect((await edit(catalogue, "saveAuthority", { marc, version: 1 })).written).toEqual(["1"]);
  expect((await attempt(catalogue, "saveAuthority", { marc: marc.replace("$an", "$ad"), version: 2 })).code).toBe(
    "IN_USE",
  );
  for (const bad of ["nonsense", book("2"), marc + body("2", "Beta"), "=21  02$aX\n=210  02$aY"]) {
    expect((await attempt(catalogue, "saveAuthority", { marc: bad })).code).toBe("INVALID_INPUT");
  }
  expect((await edit(catalogue, "saveAuthority", { marc: "210 02 $aTyped" })).authority.id).toMatch(/^ag-/);
  expect((await catalogue.import(body("1", "Acme"), { keepEdits: false })).notices).toMatchObject([
    { kind: "replaces-edited-record", id: "1" },
  ]);
});

test.each([
  [{ parts: [] }],
  [{ parts: [{ code: "b", value: "Board" }] }],
  [heading("Acme$3123")],
  [heading(" . ")],
  [heading("Acme", { indicators: "9x" })],
  [heading("Acme", { language: "slovene" })],
])("%j is no heading", async (input) => {
  expect((await attempt(await library(), "createCorporateBody", { input: { heading: input } })).code).toBe(
    "INVALID_INPUT",
  );
});
