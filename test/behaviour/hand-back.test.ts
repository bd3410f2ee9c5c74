import { expect } from "vitest";
import { edit, fieldsOf, findings, heading, link, merge, rename } from "../support/edits.ts";
import { tempFile } from "../support/files.ts";
import { aboveStore, library } from "../support/library.ts";
import { body, book, marc21 } from "../support/records.ts";

const lc = (...fields) => marc21.authority("a", "003 XX", ...fields);
const editedIds = async (catalogue) => (await catalogue.export({ edited: true })).match(/(?<==001 {2})\w+/g) ?? [];

aboveStore("export takes a time, the edited records or ids, and is a valid file with none", async () => {
  const catalogue = await library(body(1, "One"), body(2, "Two"), book("b"));
  await catalogue.import(body(3, "Three"));
  const { changedAt } = await catalogue.authority("3", "changedAt");
  await rename(catalogue, "2", heading("Second"));
  const exported = async (...flags) =>
    (await catalogue.cli(["export", "--format", "mrk", ...flags])).stdout.match(/(?<=\$x)\d/g);
  expect(await exported("--since", changedAt)).toEqual(["2", "3"]);
  expect(await exported("--edited")).toEqual(["2"]);
  expect(await exported("--id", "3", "--id", "1")).toEqual(["1", "3"]);
  expect(await exported("--id", "1", "2", "--edited")).toEqual(["2"]);

  const none = async (format) => (await catalogue.cli(["export", "--format", format, "--since", "2999-01-01"])).stdout;
  expect(JSON.parse(await none("json"))).toEqual([]);
  expect(await none("marcxml")).toMatch(/<collection[^>]*>\s*<\/collection>/);
  expect(await none("iso2709")).toBe("");
  for (const flags of [
    ["mrk", "--id", "9"],
    ["mrk", "--since", "soon"],
    ["solr-synonyms", "--edited"],
  ])
    expect((await catalogue.cli(["export", "--format", ...flags])).code).toBe(2);
});

aboveStore("Koha's records are known by 999 $c, and come back with nothing added to match on", async () => {
  const koha = (number, own) => marc21.book(own, "710 2#$aAcme.", `999 ##$c${number}$d${number}`);
  const file = tempFile("koha.mrk", koha(1, "2") + koha(2, "2") + koha(3, "x").replace("=001  x\n", ""));
  const catalogue = await library(lc("110 2#$aAcme"));
  expect((await catalogue.cli(["import", file, "--dry-run"])).stderr).toContain("--id-from 999c");
  expect(await catalogue.cli(["import", file, "--id-from", "999c"])).toMatchObject({ code: 0, stderr: "" });
  await link(catalogue);
  const exported = await catalogue.export({ kind: "BIBLIOGRAPHIC", edited: true });
  expect(exported.match(/^=(?:001|035|999).*/gm)).toEqual([
    "=001  2",
    "=999  \\\\$c1$d1",
    "=001  2",
    "=999  \\\\$c2$d2",
    "=999  \\\\$c3$d3",
  ]);
  expect(await catalogue.import(exported, { idFrom: "999c" })).toMatchObject({ unchanged: 3 });

  // Its 001 is the system's number of another book.
  expect(await catalogue.import(marc21.book("1"), { idFrom: "999c" })).toMatchObject({ created: 1, warnings: 1 });
});

aboveStore("what was added, changed and removed here outlives updates, until an update has it too", async () => {
  const catalogue = await library(lc("110 2#$aAcme", "410 2#$aWrong", "670 ##$aFirst"));
  await edit(catalogue, "removeVariant", { id: "a", version: 1, heading: heading("Wrong") });
  await rename(catalogue, "a", heading("Acme Works"));
  const update = (...fields) => catalogue.import(lc(...fields));
  expect(await update("110 2#$aAcme", "410 2#$aWrong", "670 ##$aFirst")).toMatchObject({ unchanged: 1 });
  for (const source of ["Second", "Third"]) {
    expect(await update("110 2#$aAcme", "410 2#$aWrong", `670 ##$a${source}`)).toMatchObject({
      updated: 1,
      warnings: 0,
    });
    expect(await fieldsOf(catalogue, "a")).toEqual(["110 2#$aAcme Works", "410 2#$aAcme", `670 ##$a${source}`]);
  }
  expect(await editedIds(catalogue)).toEqual(["a"]);
  expect(await update("110 2#$aAcme Works", "410 2#$wnne$aAcme")).toMatchObject({ updated: 1, warnings: 0 });
  expect(await editedIds(catalogue)).toEqual([]);
  await catalogue.expectSound();
});

aboveStore(
  "where both sides changed a field the update wins, and a finding has ours until the field is edited",
  async () => {
    const catalogue = await library(lc("110 2#$aAcme"));
    await rename(catalogue, "a", heading("Acme Works"));
    const update = (...fields) => catalogue.import(lc("111 2#$aAcme Days", ...fields));
    expect((await update()).notices).toMatchObject([{ kind: "edit-conflict", field: "110", id: "a" }]);
    await update("670 ##$aLater");
    expect(await fieldsOf(catalogue, "a")).toEqual(["111 2#$aAcme Days", "410 2#$aAcme", "670 ##$aLater"]);
    expect(await findings(catalogue, "EDIT_CONFLICT")).toEqual([expect.stringMatching(/Acme Days.*Acme Works/)]);
    await rename(catalogue, "a", heading("Acme Works Days"));
    expect(await findings(catalogue, "EDIT_CONFLICT")).toEqual([]);
  },
);

aboveStore("a record that was merged away here stays so after an update", async () => {
  for (const make of [(id, name, note) => marc21.authority(id, `110 2#$a${name}`, note), body]) {
    const catalogue = await library(make("1", "One", "856 ##$ufirst"), make("2", "Two", "856 ##$uother"));
    await merge(catalogue, "1", "2");
    expect(await catalogue.import(make("1", "One", "856 ##$usecond"))).toMatchObject({
      warnings: 0,
    });
    expect(await catalogue.authority("1", "status marc")).toEqual({
      status: "DELETED",
      marc: expect.stringContaining("second"),
    });
  }
});

aboveStore("an edit that has come back and is then undone must go out again", async () => {
  const catalogue = await library(lc("110 2#$aAcme"));
  const { id } = await rename(catalogue, "a", heading("Acme Works"));
  await catalogue.import(await catalogue.export());
  expect(await editedIds(catalogue)).toEqual([]);
  await edit(catalogue, "undo", { change: id });
  expect(await editedIds(catalogue)).toEqual(["a"]);
});

aboveStore("a subfield that was taken out is not lost unsaid, and a field does not come twice", async () => {
  const catalogue = await library(lc("110 2#$aAcme$bBoard", "510 2#$aOld"));
  const save = async (...fields) => {
    const { version } = await catalogue.authority("a", "version");
    await edit(catalogue, "saveAuthority", { id: "a", version, marc: lc(...fields) });
  };
  await save("110 2#$aAcme", "510 2#$aOld name");
  const update = lc("110 2#$aAcme$bBoard$95", "510 2#$aOld", "510 2#$aOld name$96");
  expect((await catalogue.import(update)).notices).toMatchObject([{ kind: "edit-conflict", field: "110" }]);
  expect(await fieldsOf(catalogue, "a")).toEqual(["110 2#$aAcme$bBoard$95", "510 2#$aOld name$96"]);
});

aboveStore("a publication that the library has withdrawn does not go back to it", async () => {
  const record = marc21.book("b", "710 2#$aAcme.");
  const catalogue = await library(lc("110 2#$aAcme"), record);
  await link(catalogue);
  await catalogue.import(record.replace(/^(=LDR {2}.{5})./, "$1d"));
  expect(await catalogue.export({ kind: "BIBLIOGRAPHIC", edited: true })).toBe("");
});

aboveStore("two ids in one record are told of, and a bare id finds its record in a source", async () => {
  const catalogue = await library();
  const twice = marc21.book("b", "999 ##$c1", "999 ##$c2");
  expect((await catalogue.import(twice, { idFrom: "999c" })).notices).toMatchObject([{ kind: "several-ids", id: "1" }]);
  await catalogue.import(lc("110 2#$aAcme"), { source: "nat" });
  expect((await catalogue.cli(["export", "--format", "mrk", "--id", "a"])).stdout).toContain("Acme");
});
