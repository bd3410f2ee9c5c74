import { gzipSync } from "node:zlib";
import { expect, onTestFinished } from "vitest";
import { openAuthorityGraph } from "../../src/index.ts";
import { zip } from "../support/archives.ts";
import { manyBodies } from "../support/faults.ts";
import { tempFile, tempPath } from "../support/files.ts";
import { library, test } from "../support/library.ts";
import { body, unimarc } from "../support/records.ts";

const load = async (name, content) => (await library()).cli(["import", tempFile(name, content)]);

test("each file of an archive is loaded by itself and named, and its litter is passed over", async () => {
  const litter = { "a/": "", "__MACOSX/a/._one.mrk": "\0\x05", "a/.DS_Store": "\0", "README.txt": "Ours" };
  const records = { "a/one.mrk": body("1", "Acme"), "two.gz": gzipSync(body("2", "Beta", "102 ##$aatlantis")) };
  const archive = await zip({ ...litter, "notes.txt": "Our export", ...records });
  const { code, stdout, stderr } = await load("all.zip", archive);
  expect([code, stdout]).toEqual([2, expect.stringContaining("2 created")]);
  expect(stderr.match(/all\.zip[^:\s]*/g)).toEqual(["all.zip/notes.txt", "all.zip/two.gz"]);

  const graph = await openAuthorityGraph(tempPath("store.db"));
  onTestFinished(() => graph.close());
  expect(await graph.import([tempFile("all.zip", await zip({ ...litter, ...records }))])).toMatchObject({ created: 2 });
});

test("an archive that is cut off, damaged or empty is refused", async () => {
  const archive = await zip({ "one.mrk": body("1", "Acme") }, { compress: false });
  const altered = Buffer.from(archive.toString("latin1").replace("Acme", "Acne"), "latin1");
  for (const [content, message] of [
    [archive.subarray(0, 80), "a.zip is damaged or cut off"],
    [altered, "a.zip/one.mrk is damaged"],
    [await zip({}), "a.zip is empty"],
  ])
    expect(await load("a.zip", content)).toEqual({ code: 2, stdout: "", stderr: expect.stringContaining(message) });
});

test.each(["iso2709", "marcxml", "json", "mrk"])(
  "half a file of %s is said to be cut off, and a whole one is not",
  async (format) => {
    const whole = await (await library(manyBodies(60))).export({ format });
    expect(await load("a", whole)).toMatchObject({ code: 0, stderr: "" });
    const inRecord = whole.slice(0, whole.lastIndexOf("Body") + 2);
    expect((await load("a", inRecord)).stderr).toMatch(
      /^\S+ (?:is cut off: it ends after 59 records|.* may be cut off)/,
    );
    const between = { marcxml: "<record", json: "\n{" }[format];
    if (between)
      expect((await load("a", whole.slice(0, whole.lastIndexOf(between)))).stderr).toContain("ends after 59 records");
  },
);

test.each([
  ["XML", "marcxml", (whole) => whole.replace("<collection", "<reply").replace("</collection>", "")],
  ["JSON", "json", (whole) => `{"records":${whole.slice(0, whole.lastIndexOf("]"))}`],
])("records in any wrapper of %s that does not end are cut off", async (_, format, cut) => {
  const whole = await (await library(body("1", "Acme"))).export({ format });
  expect(await load("a", cut(whole))).toMatchObject({ code: 1, stderr: expect.stringContaining("is cut off") });
});

test("a text that is cut in its last record does not replace the whole one, and one with no last line end does", async () => {
  const whole = body("1", "Acme Society", "410 02$aAcme Club");
  const catalogue = await library(whole);
  for (const end of ["Club", "\n=410", "Society"])
    expect(await catalogue.import(whole.slice(0, whole.indexOf(end)).trimEnd()), end).toMatchObject({ rejected: 1 });
  expect(await catalogue.import(whole.replace("Club", "Guild").trimEnd())).toMatchObject({ updated: 1, warnings: 0 });
});

test("a dialect in which authority records would be books is refused", async () => {
  const catalogue = await library();
  expect(await catalogue.import(unimarc.authority("1", "210 02$aAcme"), { dialect: "MARC21" })).toMatchObject({
    rejected: 1,
  });
});

test("a file with no sound record says that nothing was loaded", async () => {
  expect(await load("a.mrk", "=000  \\\\$xbad\nno field\n\n")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("nothing was loaded"),
  });
});

test("one record of MRK that is shorter than its leader says, and ends in a line, may be cut off", async () => {
  const whole = "=LDR  00073nz  a2200049n  4500\n=001  n1\n=110  2\\$aAcme Orchestras";
  expect(await load("a.mrk", whole)).toMatchObject({ code: 0, stderr: "" });
  expect((await load("a.mrk", whole.slice(0, -1))).stderr).toContain("may be cut off");
});

test("MRK that is cut at the end of a line does not shorten the stored record", async () => {
  const whole = "=LDR  00095nz  a2200061n  4500\n=001  n1\n=110  2\\$aAcme Orchestras\n=410  2\\$aAcme Band\n";
  const catalogue = await library(whole);
  expect(await catalogue.import(whole.slice(0, whole.lastIndexOf("=410")))).toMatchObject({ updated: 0, rejected: 1 });
});
