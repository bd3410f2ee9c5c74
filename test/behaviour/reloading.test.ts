// Loading a file again takes no work back, and stores nothing twice.
import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { edit, exportAll, fieldsOf, findings, heading, merge } from "../support/edits.ts";
import { tempFile } from "../support/files.ts";
import { library, test } from "../support/library.ts";
import { body, book, fixedData, marc21, unimarc } from "../support/records.ts";
import { repository } from "../support/repository.ts";

const load = (catalogue, records, ...flags) => catalogue.cli(["import", tempFile("file.mrk", records), ...flags]);
const refusal = (cause) => ({ code: 2, stderr: expect.stringContaining(cause) });
const koha = (number, own, ...fields) => marc21.book(own, ...fields, `999 ##$c${number}$d${number}`);
const holdings = async ({ store }) => (await store.state()).holdings.map(({ source, records }) => [source, records]);

test("edits outlive a second load, unless --replace is given", async () => {
  const file = body("1", "Acme") + body("2", "Akme") + book("b", "712 02$32$aAkme");
  const catalogue = await library(file);
  await merge(catalogue, "2", "1");
  const merged = await exportAll(catalogue);
  expect(await catalogue.import(file)).toMatchObject({ unchanged: 3, warnings: 0 });
  expect(await load(catalogue, file)).toMatchObject({ code: 0, stderr: "" });
  expect(await exportAll(catalogue)).toBe(merged);
  expect((await load(catalogue, file, "--replace")).stderr).toContain("replaces a record that was edited here");
  expect(await catalogue.named("b")).toEqual(["2"]);
});

test("a field that was removed here and changed there is a conflict, until it is removed again", async () => {
  const catalogue = await library(body("1", "Acme", "410 02$aAcme Club", "410 02$aWeir Trust"));
  const remove = async (name) =>
    edit(catalogue, "removeVariant", { ...(await catalogue.authority("1", "id version")), heading: heading(name) });
  await remove("Acme Club");
  await remove("Weir Trust");
  expect(await catalogue.import(body("1", "Acme", "410 02$5a$aAcme Club", "410 02$aWeir Trust"))).toMatchObject({
    warnings: 1,
  });
  expect(await findings(catalogue, "EDIT_CONFLICT")).toEqual([expect.stringMatching(/removed here.*\$5a\$aAcme Club/)]);
  await remove("Acme Club");
  expect(await findings(catalogue, "EDIT_CONFLICT")).toEqual([]);
  await catalogue.expectSound();
});

test("the real record takes the place of a provisional one, and keeps what a cataloguer added", async () => {
  const catalogue = await library(marc21.book("b", "710 2#$aAcme.$07"));
  await catalogue.cli(["establish", "--all"], { env: { AUTHORITY_GRAPH_AGENCY: "XxLib" } });
  await edit(catalogue, "addVariant", { id: "7", version: 1, heading: heading("Acme Club") });
  const real = marc21.authority("7", "003 YY", fixedData({}), "110 2#$aAcme Society");
  expect(await catalogue.import(real)).toMatchObject({ updated: 1, warnings: 0 });
  expect(await fieldsOf(catalogue, "7")).toEqual(["110 2#$aAcme Society", "410 2#$aAcme Club"]);
});

test("another agency's record does not replace one with its number, and a better copy does", async () => {
  const titled = (title, record) => record.replace(/Book \w+/, title);
  const catalogue = await library(
    titled("Tides", marc21.book("t", "003 XxTown")),
    titled("Marées", unimarc.book("u", "801 #0$bTown", "801 #3$bUnion")),
  );
  await catalogue.import(titled("Tides [on order]", koha(1, "a", "003 XxTown", "040 ##$aDLC")));
  const strangers = [
    marc21.book("t", "003 XxSchool"),
    marc21.book("t"),
    unimarc.book("u", "801 #0$bSchool", "801 #3$bUnion"),
    koha(1, "z", "003 XxSchool", "040 ##$aDLC"),
  ];
  for (const stranger of strangers)
    expect((await catalogue.import(stranger, { idFrom: stranger.includes("=999") ? "999c" : "001" })).rejected).toBe(1);
  expect(await load(catalogue, strangers[0], "--replace", "--id-from", "001")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("--source"),
  });
  const copies =
    marc21.book("t", "003 XxUnion", "035 ##$a(XxTown)t") + titled("Les marées", unimarc.book("u", "801 #0$bNational"));
  expect(await catalogue.import(copies, { idFrom: "001" })).toMatchObject({ updated: 2 });
  expect(
    await catalogue.import(titled("The tides of Zenda", koha(1, "b", "003 OCoLC")), { idFrom: "999c" }),
  ).toMatchObject({ updated: 1 });
});

test("a catalogue that names no agency does not replace another that counts from 1 too", async () => {
  const file = (names) =>
    names
      .split(" ")
      .map((name, at) => body(at + 1, name))
      .join("");
  const catalogue = await library(file("Alder Birch Cedar Damson Elder"));
  const other = file("Pike Roach Salmon Tench Zander");
  expect(await load(catalogue, other)).toMatchObject(refusal("its own --source"));
  expect(await catalogue.import(file("Alder Beech Cedar Date Elder"))).toMatchObject({ updated: 2 });
  expect(await load(catalogue, other, "--replace")).toMatchObject({ code: 0 });
});

test("books keep their authority source and their ids, and new ones take those of their source", async () => {
  const catalogue = await library();
  const local = (number, own) => marc21.book(own, "710 2#$aAcme", `907 ##$a.b${number}`);
  await catalogue.import(marc21.authority("n", "110 2#$aAcme"), { source: "nat" });
  await catalogue.import(local(1, "x"), { source: "town", authoritySource: "nat", idFrom: "907a" });
  await catalogue.import(marc21.book("z", "710 2#$aAcme"));
  expect(await catalogue.import(local(1, "x") + local(2, "y"), { source: "town" })).toMatchObject({
    unchanged: 1,
    created: 1,
  });
  expect([await catalogue.named("town:.b2"), await catalogue.named("z")]).toEqual([["nat:n"], ["UNESTABLISHED"]]);
  expect(await load(catalogue, marc21.book("w"), "--source", "town")).toMatchObject(refusal("known by 907a"));
  await catalogue.import(local(1, "x"), { source: "town", authoritySource: null });
  expect(await catalogue.named("town:.b1")).toEqual(["UNESTABLISHED"]);
});

test("a file from Koha or Evergreen gets its ids by itself, unless its source is known by 001", async () => {
  const catalogue = await library();
  const copy = (own) => marc21.book(own, "999 ##$aFIC$c1$i3999");
  await catalogue.import(koha(1, "1") + koha(2, "a"), { source: "koha" });
  await catalogue.import(marc21.book("b", "901 ##$ab$c3$tbiblio"), { source: "evergreen" });
  await catalogue.import(copy("c") + copy("d") + koha(9, "e"), { source: "other" });
  await catalogue.import(koha(4, "f"), { source: "old", idFrom: "001" });
  expect(await catalogue.import(koha(4, "f") + koha(5, "g"), { source: "old" })).toMatchObject({ unchanged: 1 });
  const stored = await catalogue.store.recordsAfter("BIBLIOGRAPHIC", "", 10);
  expect(stored.map(({ id }) => id)).toEqual([
    ...["evergreen:3", "koha:1", "koha:2", "old:f", "old:g"],
    ...["other:c", "other:d", "other:e"],
  ]);
});

test("a file that would double a source, or point into none, is refused with the cause", async () => {
  const catalogue = await library();
  const [file, books] = [body("1", "Acme") + body("2", "Beta"), koha(1, "a") + koha(2, "b")];
  await catalogue.import(file, { source: "nat" });
  await catalogue.import(books, { source: "town" });
  const before = await holdings(catalogue);
  expect(await load(catalogue, body("2", "Beta") + body("3", "Gamma") + body("4", "Delta"))).toMatchObject(
    refusal("--source nat"),
  );
  expect(await load(catalogue, file, "--source", "conor")).toMatchObject(refusal("--source nat"));
  expect(await load(catalogue, books, "--source", "twon")).toMatchObject(refusal("--source town"));
  expect(await load(catalogue, books, "--source", "town", "--id-from", "001")).toMatchObject(refusal("--id-from 999c"));
  expect(await load(catalogue, books, "--source", "town", "--authority-source", "nta")).toMatchObject(
    refusal("has: nat"),
  );
  expect(await holdings(catalogue)).toEqual(before);
  expect(await load(catalogue, file, "--source", "copy", "--new-source")).toMatchObject({ code: 0 });
  expect(await load(catalogue, body("1", "Gamma"), "--source", "rs")).toMatchObject({ code: 0 });
});

test("a file that was loaded in the wrong dialect is loaded again in the right one, and not the other way round", async () => {
  const catalogue = await library();
  const file = unimarc.book("u", "712 02$aRucher");
  await catalogue.import(file, { dialect: "MARC21" });
  expect(await catalogue.import(file)).toMatchObject({ updated: 1 });
  expect(await catalogue.named("u")).toEqual(["UNESTABLISHED"]);
  expect(await catalogue.import(marc21.book("u"), { dialect: "MARC21" })).toMatchObject({ rejected: 1 });
  await catalogue.expectSound();
});

test("a record that a harvest rejects is kept, and is told of until it is dismissed or comes whole", async () => {
  const [catalogue, remote] = [await library(), await repository()];
  const rejects = tempFile("rejects.xml", "");
  const harvest = async () => {
    remote.passDays(1);
    return catalogue.cli(["harvest", remote.url, "--rejects", rejects]);
  };
  const damaged = (name) =>
    `<record xmlns="http://www.loc.gov/MARC21/slim"><datafield tag="2100"><subfield code="a">${name}</subfield></datafield></record>`;
  await remote.put("oai:x:1", damaged("Acme"));
  await remote.put("oai:x:2", damaged("Beta"));
  expect(await findings(catalogue, "REJECTED_RECORD")).toEqual([]);
  expect(await harvest()).toMatchObject({ code: 1 });
  expect(await findings(catalogue, "REJECTED_RECORD")).toHaveLength(2);

  await remote.put("oai:x:2", body("2", "Beta"));
  const { code, stderr } = await harvest();
  expect({ code, told: stderr.match(/oai:x:\d/g) }).toEqual({ code: 0, told: ["oai:x:1"] });
  expect(readFileSync(rejects, "utf8").match(/Acme|Beta/g)).toEqual(["Acme"]);
  await catalogue.cli(["reindex"]);
  expect(await findings(catalogue, "REJECTED_RECORD")).toEqual([expect.stringContaining("oai:x:1")]);
  await catalogue.expectSound();

  await catalogue.cli(["dismiss", /finding (\w+)/.exec(stderr)[1], "--reason", "Reported"]);
  expect(await harvest()).toMatchObject({ code: 0, stderr: "" });
});

test("two sources of one of our servers do not overwrite each other in a harvest", async () => {
  const [catalogue, remote] = [await library(), await repository({ pageSize: 1 })];
  await remote.put("oai:authority-graph:nat:1", body("1", "Acme"));
  await remote.put("oai:authority-graph:town:1", body("1", "Beta"));
  expect(await catalogue.cli(["harvest", remote.url])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("by its set"),
  });
  await remote.put("oai:authority-graph:town:1", null);
  await catalogue.cli(["harvest", remote.url]);
  expect(await catalogue.authority("1", "status heading { text }")).toEqual({
    status: "ESTABLISHED",
    heading: { text: "Acme" },
  });
});
