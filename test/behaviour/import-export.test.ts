import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect } from "vitest";
import { SEED, tempFile, tempPath } from "../support/files.ts";
import { emptyLocation, library, libraryAt, test } from "../support/library.ts";
import { body, book } from "../support/records.ts";

test("the same file twice changes nothing", async () => {
  const catalogue = await library(SEED);
  const { revision } = await catalogue.store.state();
  const again = await catalogue.import(SEED);
  expect(again).toMatchObject({ created: 0, updated: 0, unchanged: again.read });
  expect((await catalogue.store.state()).revision).toBe(revision);
});

test("a changed record replaces the stored one and raises its version", async () => {
  const catalogue = await library(body("1", "Acme", "410 02$aZenith"));
  expect(await catalogue.import(body("1", "Beta"))).toMatchObject({ updated: 1 });
  expect(await catalogue.authority("1", "version heading { text }")).toEqual({ version: 2, heading: { text: "Beta" } });
  expect((await catalogue.resolve("Zenith")).outcome).toBe("NOT_FOUND");
});

test("export gives every field back, in order of id, in both syntaxes", async () => {
  const odd = body(
    "b",
    "Tom & <Jerry>",
    "999 9z$q  two  spaces $q$Z{dollar}5 {bsol} {lcub}x{rcub}{U+000A}",
    `300 0#$a${"Č".normalize("NFD")}`,
  );
  const catalogue = await library(odd, body("a", "Acme"), book("a"));
  const expected = (body("a", "Acme") + odd).slice(0, -1);
  expect(await catalogue.export()).toBe(expected);
  expect(await catalogue.export({ kind: "BIBLIOGRAPHIC" })).toBe(book("a").slice(0, -1));
  const copy = await libraryAt(tempPath("copy.db"));
  await copy.import(gzipSync(await catalogue.export({ format: "marcxml" })));
  expect(await copy.export()).toBe(expected);
});

test("a 9,000-byte variant loads with the hundred records round it", async () => {
  const long = "Dolgo ime ž ".repeat(700).trim();
  const records = Array.from({ length: 100 }, (_, index) =>
    body(index, `Body ${index}`, ...(index === 50 ? [`410 02$a${long}`] : [])),
  );
  const catalogue = await library(...records, book("b", `712 02$a${long}x$bUnit$601`, `912 02$a${long}y$601`));
  expect((await catalogue.query("{ statistics { authorityRecords } }")).statistics.authorityRecords).toBe(100);
  expect((await catalogue.resolve(long)).match.id).toBe("50");
  await catalogue.expectSound();
});

test("import names a bad record, loads the rest and exits with 1", async () => {
  const catalogue = await library();
  const file = tempFile("dirty.mrk", `${body("1", "Acme")}=000  \\\\$x2\n=21  02$aBad\n\n${body("3", "Gamma")}`);
  const { code, stdout, stderr } = await catalogue.cli(["import", file, "--json"]);
  expect(code).toBe(1);
  expect(JSON.parse(stdout)).toEqual({
    read: 3,
    created: 2,
    updated: 0,
    unchanged: 0,
    rejected: 1,
    warnings: 0,
    changes: [expect.objectContaining({ summary: "Import of dirty.mrk" })],
  });
  expect(stderr).toContain(`${file}: record 2, line 5, id 2, field 21: rejected.`);
});

test("a dry run counts and writes nothing", async () => {
  const catalogue = await library(body("1", "Acme"));
  const { stdout } = await catalogue.cli(["import", "-", "--dry-run", "--json"], {
    input: body("1", "Beta") + body("2", "Gamma"),
  });
  expect(JSON.parse(stdout)).toMatchObject({ created: 1, updated: 1 });
  expect(await catalogue.export()).toBe(body("1", "Acme").slice(0, -1));
});

test("the commands do the main job", async () => {
  const catalogue = await libraryAt(await emptyLocation());
  expect((await catalogue.cli(["import", tempFile("seed.gz", gzipSync(SEED))])).code).toBe(0);
  const [resolution] = JSON.parse((await catalogue.cli(["resolve", "DUPPS", "--json"])).stdout);
  expect(resolution).toMatchObject({ name: "DUPPS", outcome: "MATCHED", match: { status: "UNESTABLISHED" } });
  expect((await catalogue.cli(["show", resolution.match.id])).stdout).toContain("Vizije prostorskega razvoja [912-2]");
  expect((await catalogue.cli(["show", "912-2", "--kind", "bibliographic"])).stdout).toContain("912 DUPPS (by $6)");
  expect(await catalogue.cli(["show", "912-2"])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("--kind bibliographic"),
  });
  expect(await catalogue.cli(["verify"])).toMatchObject({ code: 0, stdout: expect.stringContaining("agrees") });
  const output = tempPath("out.mrk");
  await catalogue.cli(["export", "--format", "mrk", "--output", output]);
  expect(readFileSync(output, "utf8")).toBe(await catalogue.export());
});

test("an export names the record that its syntax cannot hold, and writes the others", async () => {
  const catalogue = await library(body("1", "Bell{U+0007}"), body("2", "Acme"), body("3", "Beta"));
  const output = tempPath("out.xml");
  const { code, stderr } = await catalogue.cli(["export", "--format", "marcxml", "--output", output]);
  expect([code, stderr]).toEqual([1, expect.stringContaining("record 1, field 210")]);
  expect(await catalogue.import(readFileSync(output))).toMatchObject({ read: 2, unchanged: 2, rejected: 0 });
});

test("a file large enough for a thread of its own gives the same store, rejects and faults", async () => {
  const catalogue = await library();
  const padding = `810 ##$a${"x".repeat(250)}`;
  const records = Array.from({ length: 2_100 }, (_, n) => body(n, `Čebelarsko društvo ${n}`, "410 02$5d$aČD", padding));
  const damaged = "=000  \\\\$xbad\nno field at all\n\n";
  const rejects = tempFile("rejects.mrk", "");
  const file = tempFile("large.mrk", [...records, damaged, body(0, "Twin")].join(""));
  const { code, stdout } = await catalogue.cli(["import", file, "--json", "--rejects", rejects]);
  expect([code, JSON.parse(stdout)]).toMatchObject([1, { created: 2_101, rejected: 1, warnings: 1 }]);
  expect(readFileSync(rejects, "utf8")).toContain("no field at all");
  await catalogue.expectSound();

  const prose = await catalogue.cli(["import", tempFile("prose.txt", "Not a record. ".repeat(50_000))]);
  expect(prose).toMatchObject({ code: 2, stderr: expect.stringContaining("prose.txt is not a MARC file") });
});
