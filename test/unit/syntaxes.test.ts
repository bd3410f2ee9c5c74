import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { MARC_WRITERS } from "../../src/export/marc.ts";
import { iso2709Writer } from "../../src/marc/syntaxes/iso2709.ts";
import { iso2709, readAll, readFields, writeAll } from "../support/marc.ts";

const LEADER = "00000nz  a2200000n  4500";
const named = (id, name = `Body ${id}`) => ({
  leader: LEADER,
  fields: [
    { tag: "001", value: String(id) },
    { tag: "110", ind1: "2", ind2: " ", subfields: [{ code: "a", value: name }] },
  ],
});
const fieldsOf = (id) => `=001  ${id}\n=110  2\\$aBody ${id}\n`;
const xml = (id, prefix = "") =>
  `<record><controlfield tag="001">${id}</controlfield><datafield tag="110" ind1="2"><subfield code="a">Body ${id}</subfield></datafield></record>`.replace(
    /<(\/?)/g,
    `<$1${prefix}`,
  );
const json = (id) => MARC_WRITERS.json.write(named(id));
const BOTH = [fieldsOf(1), fieldsOf(2)];

test.each([
  [
    "MarcXchange with a prefix",
    `<x:collection xmlns:x="info:lc/xmlns/marcxchange-v2">${xml(1, "x:")}${xml(2, "x:")}</x:collection>`,
  ],
  [
    "an OAI-PMH reply",
    `<OAI-PMH><record><header status="deleted"/></record>${[1, 2].map((id) => `<record><header/><metadata>${xml(id)}</metadata></record>`).join("")}</OAI-PMH>`,
  ],
  [
    "an SRU reply",
    `<s:records><s:record><s:recordData>${xml(1)}</s:recordData></s:record><s:record><s:recordData>${xml(2).replaceAll("<", "&lt;")}</s:recordData></s:record></s:records>`,
  ],
  ["XML with a record in a comment", `<records>${xml(1)}<!-- ${xml(3)} -->${xml(2)}</records>`],
  [
    "a JSON array",
    JSON.stringify(
      [1, 2].map((id) => JSON.parse(json(id))),
      null,
      2,
    ),
  ],
  ["JSON lines", `${json(1)}\r\n${json(2)}\r\n`],
  ["JSON inside a wrapper", `{"records":[${json(1)},${json(2)}],"total":2}`],
  ["MRK from Windows", `\ufeff# a comment\n${fieldsOf(1)}\n \n${fieldsOf(2)}\x1a`.replaceAll("\n", "\r\n")],
  ["MRK from an old Mac", BOTH.join("\n").replaceAll("\n", "\r")],
  ["typed lines", "001 1\n110 2# $aBody 1\n\n001 2\n110 2_$a Body 2 \n"],
  ["yaz-marcdump's lines", `${LEADER}\n001 1\n110 2  $a Body 1\n${LEADER}\n001 2\n110 2\\\n   $a Body 2\n`],
  ["ISO 2709 with line ends", `${iso2709Writer.write(named(1))}\r\n${iso2709Writer.write(named(2))}\n`],
])("%s is read", async (_, content) => {
  expect(await readFields(content)).toEqual(BOTH);
  expect(await readFields(gzipSync(content))).toEqual(BOTH);
  expect(await readFields(Buffer.from(content, "utf16le"))).toEqual(BOTH);
});

test("blanks after a leader are no part of it, and its own last blank is", async () => {
  const leaders = [LEADER, "00000nam  2200000   450 "];
  const records = await readAll(leaders.map((leader, id) => `=LDR  ${leader}  \n${fieldsOf(id)}`).join("\n"));
  expect(records.map(({ record }) => record.leader)).toEqual(leaders);
});

test("the line form tells a subfield from a dollar sign", async () => {
  expect(await readFields("712 02 $aUS$ Fund $601\n200 #1 $aKos")).toEqual([
    "=712  02$aUS{dollar} Fund$601\n=200  \\1$aKos\n",
  ]);
});

test("MRK's mnemonics are read, and other braces are text", async () => {
  expect(await readFields("=110  2\\$a{caron}Skofja {Lstrok}{acute}od{acute}z {x} {dollar}")).toEqual([
    "=110  2\\$aŠkofja Łódź {lcub}x{rcub} {dollar}\n",
  ]);
});

describe("a damaged record costs only itself", () => {
  const iso = (id) => iso2709Writer.write(named(id));
  test.each([
    ["XML with a two-digit tag", xml, (text) => text.replace("110", "21")],
    ["XML with a bare ampersand", xml, (text) => text.replace("Body", "A & B")],
    ["XML with an open quote", xml, (text) => text.replace('"a"', '"a')],
    ["XML with an open comment", xml, (text) => text.replace("Body", "<!--")],
    ["XML cut off", xml, (text) => text.slice(0, 70)],
    ["XML with no start tag", xml, (text) => text.slice(8)],
    ["XML nested without end", xml, (text) => text.replace("Body", "<a>".repeat(100_000))],
    ["XML past the size limit", xml, (text) => text.replace("Body", "x".repeat(8_500_000))],
    ["JSON cut off in a string", json, (text) => text.slice(0, -12)],
    ["JSON with a brace too many", json, (text) => text.replace('"fields"', '}"fields"')],
    ["JSON with a list for a field", json, (text) => text.replace('"3"', "[]")],
    ["JSON past the size limit", json, (text) => text.replace("Body", "x".repeat(8_500_000))],
    ["MRK with a stray line", (id) => `${fieldsOf(id)}\n`, (text) => `stray\n${text}`],
    ["MRK past the size limit", (id) => `${fieldsOf(id)}\n`, (text) => text.replace("Body", "x".repeat(8_500_000))],
    ["ISO 2709 cut off", iso, (text) => text.slice(0, -6)],
    ["ISO 2709 cut off in its directory", iso, (text) => text.slice(0, 30)],
    ["ISO 2709 with a damaged directory", iso, (text) => text.replace("1100", "110x")],
    ["ISO 2709 past the size limit", iso, (text) => text.replace("Body", "x".repeat(8_500_000))],
  ])("%s", async (_, write, damage) => {
    expect(await readFields(write(1) + damage(write(3)) + write(2))).toEqual([BOTH[0], "rejected", BOTH[1]]);
  });
});

test("an entity of a DTD is never expanded", async () => {
  const [{ fault }] = await readAll(`<!DOCTYPE c [<!ENTITY e "secret">]><c>${xml(1).replace("Body", "&e;")}</c>`);
  expect(fault).toMatchObject({ field: "110", message: { code: "xml-bare-mark" } });
});

test("a gzip file that breaks off gives the records before the break", async () => {
  const packed = gzipSync(Array.from({ length: 3000 }, (_, id) => fieldsOf(id)).join("\n"));
  const read = await readFields(packed.subarray(0, packed.length / 2));
  expect(read.length).toBeGreaterThan(1000);
  expect(read).toEqual([...read.slice(0, -1).map((_, id) => fieldsOf(id)), "rejected"]);
});

test.each([
  ["", "is empty"],
  ["id,name\n100,$Acme\n", "is not a MARC file"],
  ["<html><body>Hello</body></html>", "is not a MARC file"],
  ["<records><record><name>Acme</name></record></records>", "is not a MARC file"],
  ['{"name": "Acme", "fields": ["a"]}', "is not a MARC file"],
  ["PK\x03\x04", "ZIP"],
])("%j gets one sentence", (content, message) => expect(readAll(content)).rejects.toThrow(message));

describe("ISO 2709", () => {
  test("counts bytes, not characters", () => {
    const field = { tag: "210", ind1: "0", ind2: "2", subfields: [{ code: "a", value: "ČŠŽ" }] };
    expect(iso2709Writer.write({ leader: LEADER, fields: [field] }).slice(24, 31)).toBe("2100011");
  });

  test("refuses a field or a record that it cannot hold", () => {
    expect(() => iso2709Writer.write(named(1, "x".repeat(9_995)))).toThrow("field is 10000 bytes");
    const fields = Array(12).fill(named(1, "x".repeat(9_000)).fields[1]);
    expect(() => iso2709Writer.write({ leader: LEADER, fields })).toThrow("holds 99999 at most");
  });

  test("whose lengths count characters is read, with a warning", async () => {
    const [{ record, warnings }] = await readAll(
      iso2709("nz  a", "001 1", "110 2 $aXkofja").toString().replace("X", "Š"),
    );
    expect([record.fields[1].subfields[0].value, warnings[0].kind]).toEqual(["Škofja", "wrong-lengths"]);
  });
});

test("records that straddle chunks are read whole", async () => {
  const records = Array.from({ length: 1500 }, (_, id) => named(id, `Č ${"x".repeat(900)}`));
  for (const writer of Object.values(MARC_WRITERS)) {
    const read = await readAll(writeAll(writer, records).replaceAll("\n", "\r\n"), { chunkSize: 97 });
    expect(read.map(({ record, fault }) => fault ?? record.fields)).toEqual(records.map(({ fields }) => fields));
  }
});
