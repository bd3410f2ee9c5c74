import { expect, onTestFinished, vi } from "vitest";
import { attempt, edit, exportAll, fieldsOf, heading, link, merge, rename } from "../support/edits.ts";
import { ids, library, test } from "../support/library.ts";
import { body, book, marc21, mrk, unimarc } from "../support/records.ts";

const named = (id, ...fields) => marc21.authority(id, "003 XX", ...fields);

function agency(settings) {
  for (const [name, value] of Object.entries(settings)) vi.stubEnv(`AUTHORITY_GRAPH_AGENCY${name}`, value);
  onTestFinished(() => vi.unstubAllEnvs());
}

test("the survivor takes identifiers, dates and attributes, and the change names what stays behind", async () => {
  const catalogue = await library(
    named("1", "010 ##$an  1", "110 2#$aAcme", "670 ##$aAnnual report, 1990."),
    named(
      "2",
      "010 ##$an  2$zn  3",
      "024 7#$a0000000000000001$2isni",
      "040 ##$aYY",
      "046 ##$s1901",
      "110 2#$aBeta",
      "370 ##$eKranj",
      "667 ##$aDo not use.",
      "667 ##$aFounded by beekeepers.",
      "670 ##$aAnnual report, 1990",
      "950 ##$aLocal",
    ),
  );
  const { leftBehind } = await merge(catalogue, "2", "1", { leaveOut: ["667/1"] });
  expect(await fieldsOf(catalogue, "1")).toEqual([
    "010 ##$an  1$zn  2$zn  3",
    "024 7#$a0000000000000001$2isni",
    "035 ##$z(XX)2",
    "046 ##$s1901",
    "110 2#$aAcme",
    "370 ##$eKranj",
    "410 2#$aBeta",
    "667 ##$aFounded by beekeepers.",
    "670 ##$aAnnual report, 1990.",
  ]);
  expect(leftBehind).toEqual(["=040  \\\\$aYY", "=667  \\\\$aDo not use.", "=950  \\\\$aLocal"]);
});

test("a UNIMARC survivor takes the ISNI and system numbers, and a field to leave out must exist", async () => {
  const catalogue = await library(
    unimarc.authority("1", "210 02$aRucher"),
    unimarc.authority("2", "010 ##$a0000000000000001", "035 ##$a(YY)9", "210 02$aAbeille", "300 0#$aNote"),
  );
  const { code, stderr } = await catalogue.cli(["merge", "2", "1", "--leave-out", "830"]);
  expect([code, stderr]).toEqual([2, expect.stringContaining("has no field 830")]);
  expect((await catalogue.cli(["merge", "2", "1", "--leave-out", "300"])).stdout).toContain("$aNote");
  expect(await fieldsOf(catalogue, "1")).toEqual([
    "010 ##$a0000000000000001",
    "035 ##$a(YY)9",
    "035 ##$z2",
    "210 02$aRucher",
    "410 02$aAbeille",
  ]);
});

test("a merge keeps a link by name where the survivor has a twin, and doubles no field", async () => {
  const catalogue = await library(
    ...[named("1", "110 2#$aAcme"), named("2", "110 2#$aAcme"), named("3", "110 2#$aBeta")],
    marc21.book("a", "710 2#$aBeta."),
    marc21.book("b", "710 2#$aAcme.$0(XX)1", "710 2#$aBeta$0(XX)3"),
  );
  await merge(catalogue, "3", "1");
  for (const id of "ab") expect(await fieldsOf(catalogue, id, "book")).toEqual(["710 2#$aAcme.$0(XX)1"]);
});

test("a COMARC id with a slash is one replacement", async () => {
  const catalogue = await library(body("SI/1", "Acme"), body("SI/2", "Beta"));
  await merge(catalogue, "SI/1", "SI/2");
  expect(ids((await catalogue.authority("SI/1", "replacedBy { id }")).replacedBy)).toEqual(["SI/2"]);
});

test("saving by id writes that record alone, and refuses another's text", async () => {
  const catalogue = await library();
  const { notices } = await catalogue.import(body("7", "Acme") + body("7", "Beta") + body("8", "Gamma"));
  const id = /7-[0-9a-f]+/.exec(JSON.stringify(notices))[0];
  expect((await edit(catalogue, "saveAuthority", { id, version: 1, marc: body("7", "Delta") })).written).toEqual([id]);
  expect(await fieldsOf(catalogue, "7")).toEqual(["210 02$aAcme"]);
  expect(await attempt(catalogue, "saveAuthority", { id: "7", version: 1, marc: body("8", "Delta") })).toEqual({
    code: "INVALID_INPUT",
    message: expect.stringContaining('record "8", and not of 7'),
  });
});

test("a derived id outlasts an edit, an export and an import", async () => {
  const catalogue = await library(mrk("001 ##$an$bx", "210 02$aAcme"), book("b", "712 02$aAcme"));
  await link(catalogue);
  const [id] = await catalogue.named("b");
  await rename(catalogue, id, heading("Beta"));
  const again = await library(await exportAll(catalogue));
  expect([await again.named("b"), (await again.authority(id, "status")).status]).toEqual([[id], "ESTABLISHED"]);
});

test("an edit stamps the records that it changes, a deleted one stays deleted, and undo restores all", async () => {
  const old = "005 19990101000000.0";
  const catalogue = await library(
    named("1", old, "110 2#$aAcme"),
    marc21.deleted("2", "003 XX", old, "110 2#$aFormer"),
    marc21.book("a", old, "710 2#$aAcme."),
    marc21.book("b", old, "710 2#$aOther."),
  );
  const before = await exportAll(catalogue);
  const renamed = await rename(catalogue, "1", heading("Beta"));
  const note = marc21.deleted("2", "003 XX", old, "110 2#$aFormer", "667 ##$aNote");
  const saved = await edit(catalogue, "saveAuthority", { id: "2", version: 1, marc: note });
  const stamps = [...(await exportAll(catalogue)).matchAll(/^=LDR {2}.{5}(.)[\s\S]*?^=005 {2}(\d{14}\.\d)$/gm)];
  expect(stamps.map(([, status, time]) => [status, time > "2020"])).toEqual([
    ["c", true],
    ["x", true],
    ["c", true],
    ["n", false],
  ]);
  for (const { id } of [saved, renamed]) await edit(catalogue, "undo", { change: id });
  expect(await exportAll(catalogue)).toBe(before);
});

test("a new record names the library that made it, and no library that was not set", async () => {
  const catalogue = await library();
  const created = async (dialect, name) => {
    const { records } = await edit(catalogue, "createCorporateBody", { input: { heading: heading(name), dialect } });
    return records.nodes[0].after;
  };
  agency({ "": "" });
  expect(await created("MARC21", "Acme")).not.toMatch(/^=(?:003|040)/m);
  expect(await created("UNIMARC", "Beta")).not.toMatch(/^=801/m);
  agency({ "": "XxLib", _COUNTRY: "SI", _LANGUAGE: "slv", _RULES: "rda" });
  expect(await created("MARC21", "Gamma")).toMatch(
    /=003 {2}XxLib\n=005 [\s\S]*=040 {2}\\\\\$aXxLib\$bslv\$erda\$cXxLib/,
  );
  expect(await created("UNIMARC", "Delta")).toMatch(/=005 [\s\S]*aslvy50[\s\S]*=801 {2}\\0\$aSI\$bXxLib\$c\d{8}/);
  expect(await created("COMARC", "Omega")).toContain("=801  \\0$asvn$bXxLib");

  const { code, stderr } = await catalogue.cli(["link"], { env: { AUTHORITY_GRAPH_AGENCY_COUNTRY: "Atlantis" } });
  expect([code, stderr]).toEqual([2, expect.stringContaining("AUTHORITY_GRAPH_AGENCY_COUNTRY")]);
});
