import { expect } from "vitest";
import { attempt, edit, exportAll, fieldsOf, heading } from "../support/edits.ts";
import { SEED } from "../support/files.ts";
import { ids, library, test } from "../support/library.ts";
import { authority, body, book, marc21, unimarc } from "../support/records.ts";

const merge = (from, into, version = 1) => ({ from: { id: from, version }, into: { id: into, version } });

test("a merge keeps all that the loser had, and redirects all that named it", async () => {
  const catalogue = await library(
    body("A", "Acme", "410 02$aShared", "510 02$3B$5z$aBeta"),
    body(
      "B",
      "Beta",
      "300 0#$aA note",
      "410 02$aShared",
      "410 02$5d$aBT",
      "510 02$3A$5z$aAcme",
      "510 02$3C$5b$aGamma",
      "810 ##$aA source",
    ),
    body("C", "Gamma", "510 02$3B$5a$aBeta"),
    body("D", "Beta$bBoard"),
    book("1", "712 02$3A$aAcme$4070", "712 02$3B$aBeta$4070", "912 02$3B$aBeta Club"),
    book("2", "710 02$aBeta"),
  );
  const before = await exportAll(catalogue);
  const change = await edit(catalogue, "mergeAuthorities", merge("B", "A"));
  expect(await fieldsOf(catalogue, "A")).toEqual([
    "035 ##$zB",
    "210 02$aAcme",
    "300 0#$aA note",
    "410 02$aShared",
    "410 02$aBeta",
    "410 02$5d$aBT",
    "510 02$3C$5b$aGamma",
    "810 ##$aA source",
  ]);
  expect(await fieldsOf(catalogue, "C")).toEqual(["210 02$aGamma", "510 02$3A$5a$aAcme"]);
  expect(await fieldsOf(catalogue, "D")).toEqual(["210 02$aAcme$bBoard"]);
  expect(await fieldsOf(catalogue, "1", "book")).toEqual(["712 02$3A$aAcme$4070", "912 02$3A$aBeta Club"]);
  expect(await fieldsOf(catalogue, "2", "book")).toEqual(["710 02$aAcme"]);
  expect(await catalogue.authority("B", "status replacedBy { id } marc")).toEqual({
    status: "DELETED",
    replacedBy: [{ id: "A" }],
    marc: expect.stringContaining("$ad$bx$xA"),
  });
  await catalogue.expectSound();
  await edit(catalogue, "undo", { change: change.id });
  expect([await exportAll(catalogue), (await catalogue.authority("B", "version")).version]).toEqual([before, 3]);
});

test("a merge in MARC 21 or UNIMARC writes that dialect's numbers", async () => {
  const catalogue = await library(
    ...["1", "2"].map((id) => marc21.authority(id, "003 XX", `110 2#$aBody ${id}`)),
    marc21.book("m", "710 2#$aBody 2.$0(XX)2$0(VIAF)77"),
    ...["FRBNF111111119", "FRBNF222222229"].map((id) => unimarc.authority(id, `210 02$aCorps ${id[5]}`)),
    unimarc.book("u", "712 02$322222222$aCorps 2"),
  );
  await edit(catalogue, "mergeAuthorities", merge("2", "1"));
  await edit(catalogue, "mergeAuthorities", merge("FRBNF222222229", "FRBNF111111119"));
  expect(await fieldsOf(catalogue, "m", "book")).toEqual(["710 2#$aBody 1.$0(XX)1$0(VIAF)77"]);
  expect(await fieldsOf(catalogue, "u", "book")).toEqual(["712 02$311111111$aCorps 1"]);
  for (const [from, into] of [
    ["2", "1"],
    ["FRBNF222222229", "FRBNF111111119"],
  ])
    expect(ids((await catalogue.authority(from, "replacedBy { id }")).replacedBy)).toEqual([into]);
});

test("a merge into a record with no usable heading, or into itself, changes nothing", async () => {
  const catalogue = await library(body("1", "Acme"), authority("2", "210 02$a..."));
  const before = await catalogue.export();
  for (const into of ["2", "1"])
    expect((await attempt(catalogue, "mergeAuthorities", merge("1", into))).code).toBe("INVALID_INPUT");
  expect(await catalogue.export()).toBe(before);
});

test("a split moves the records listed, and leaves the rest as a finding", async () => {
  const catalogue = await library(
    body("1", "Acme"),
    book("a", "712 02$31$aAcme", "912 02$31$aAC"),
    book("b", "712 02$aAcme"),
    book("c"),
  );
  const into = (books) => [
    { heading: heading("Acme$cKranj"), bibliographicRecords: books },
    { heading: heading("Acme") },
  ];
  expect((await attempt(catalogue, "splitAuthority", { id: "1", version: 1, into: into(["c"]) })).code).toBe(
    "INVALID_INPUT",
  );
  await edit(catalogue, "splitAuthority", { id: "1", version: 1, into: into(["a"]) });
  const { status, replacedBy } = await catalogue.authority("1", "status replacedBy { id }");
  const [moved] = await catalogue.named("a");
  expect([status, replacedBy.length, await catalogue.named("b")]).toEqual(["SPLIT", 2, ["1"]]);
  expect(await fieldsOf(catalogue, "a", "book")).toEqual([`712 02$3${moved}$aAcme$cKranj`, `912 02$3${moved}$aAC`]);
  expect(
    (await catalogue.query("{ findings(kinds: [OUTDATED_HEADING]) { nodes { records { id } } } }")).findings.nodes,
  ).toEqual([{ records: [{ id: "b" }, { id: "1" }, ...replacedBy] }]);
});

test("establishing the 912 page's second example turns its $6 into $3, and can be undone", async () => {
  const catalogue = await library(
    SEED,
    book("more", "712 02$aDruštvo urbanistov in prostorskih planerjev Slovenije$605", "912 02$9ger$aRaumplaner$605"),
  );
  const before = await exportAll(catalogue);
  const { authority: created, id: change } = await edit(catalogue, "establish", {
    id: (await catalogue.resolve("DUPPS")).match.id,
  });
  expect((await fieldsOf(catalogue, created.id)).slice(1)).toEqual([
    "410 02$5d$aDUPPS",
    "410 02$9ger$aRaumplaner",
    "410 02$aSpatial Planning Association of Slovenia",
    "410 02$5d$aTSPAS",
    "810 ##$aVizije prostorskega razvoja",
  ]);
  expect(await fieldsOf(catalogue, "912-2", "book")).toContain(`912 02$3${created.id}$aDUPPS`);
  await edit(catalogue, "undo", { change });
  expect([await exportAll(catalogue), (await catalogue.authority(created.id, "status")).status]).toEqual([
    before,
    "DELETED",
  ]);
  expect((await catalogue.resolve("DUPPS")).match.heading.text).toContain("Društvo urbanistov");

  for (const version of [1, 3]) {
    const cited = await edit(catalogue, "establish", { id: "287009635" });
    expect([cited.authority, cited.written]).toEqual([{ id: "287009635", version }, ["287009635"]]);
    await edit(catalogue, "undo", { change: cited.id });
    expect((await catalogue.authority("287009635", "status")).status).toBe("CITED");
  }
  await catalogue.expectSound();
});

test("one access point is mended, a cited record cannot be deleted, and an unlinked one is unused", async () => {
  const catalogue = await library(
    body("1", "Acme"),
    body("2", "Beta"),
    book("b", "712 02$aAcme$4070$601", "912 02$aAC$601"),
  );
  expect((await attempt(catalogue, "deleteAuthority", { id: "1", version: 1 })).code).toBe("IN_USE");
  await edit(catalogue, "linkAccessPoint", { record: { id: "b", version: 1 }, field: 3, authority: "2" });
  expect(await fieldsOf(catalogue, "b", "book")).toEqual(["712 02$32$aBeta$4070", "912 02$32$aAC"]);
  expect((await catalogue.authority("1", "bibliographicRecords { totalCount }")).bibliographicRecords.totalCount).toBe(
    0,
  );
  expect(
    (await catalogue.query("{ findings(kinds: [UNUSED_AUTHORITY]) { nodes { records { id } } } }")).findings.nodes,
  ).toEqual([{ records: [{ id: "1" }] }]);
  await edit(catalogue, "deleteAuthority", { id: "1", version: 1 });
  expect((await catalogue.authority("1", "status")).status).toBe("DELETED");
});

test("link writes numbers for sure names alone, and is undone from the command line", async () => {
  const catalogue = await library(
    body("1", "Матица српска", "410 02$aMS"),
    body("2", "The Acme Society"),
    body("3", "Twin"),
    body("4", "Twin"),
    book(
      "b",
      "710 02$aMatica srpska",
      "711 02$aMS",
      "712 02$aTHE ACME SOCIETY$601",
      "712 02$aAcme Society",
      "712 02$aTwin",
      "912 02$aAS$601",
    ),
  );
  const before = await exportAll(catalogue);
  const link = async (...flags) => JSON.parse((await catalogue.cli(["link", "--json", ...flags])).stdout);
  expect(await link("--dry-run", "--loose")).toMatchObject({
    linked: 3,
    ambiguous: 1,
    notFound: 1,
    changes: [{ id: null }],
  });
  const { changes, ...counts } = await link();
  expect(counts).toEqual({ linked: 2, ambiguous: 1, notFound: 2 });
  expect((await fieldsOf(catalogue, "b", "book")).filter((field) => field.includes("$3"))).toEqual([
    "710 02$31$aMatica srpska",
    "712 02$32$aTHE ACME SOCIETY",
    "912 02$32$aAS",
  ]);
  expect((await catalogue.cli(["history", "b", "--kind", "bibliographic"])).stdout).toContain("Linked 2 access points");
  expect((await catalogue.cli(["undo", changes[0].id])).code).toBe(0);
  expect(await exportAll(catalogue)).toBe(before);
  expect((await catalogue.cli(["merge", "4", "3"])).stdout).toContain("+ =001  \\\\$ad$bx$x3");
  expect(
    (
      await catalogue.cli([
        "establish",
        (await catalogue.resolve("Acme Society", "filter: { statuses: [UNESTABLISHED] }")).match.id,
      ])
    ).code,
  ).toBe(0);
});
