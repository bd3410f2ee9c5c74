// Checks the built command against real files, and against yaz-marcdump as an independent reader.
// Usage: tsx .ci/real-data.ts FOLDER, where FOLDER holds the files named below.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import Database from "better-sqlite3";
import { exportRecords } from "../src/export/marc.ts";
import { importFiles } from "../src/import/import.ts";
import { inputFile, writeOutput } from "../src/io/files.ts";
import { openStore } from "../src/projection/open.ts";

const folder = process.argv[2];
const scratch = mkdtempSync(join(tmpdir(), "authority-graph-real-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));

// File, records, kind, character set as yaz names it, flags.
const FILES = [
  ["lc-names.mrc", 5000, "authority", "utf8"],
  ["bnf-authorities.xml", 191, "authority"],
  ["bnf-bibliographic.xml", 60, "bibliographic"],
  ["bnf-iso5426.mrc", 258, "bibliographic", "iso5426"],
  ["bnf-utf8.mrc", 148, "bibliographic", "utf8"],
  ["sciences-po-serials.mrc", 3064, "bibliographic", "utf8"],
  ["zdb-oai.xml", 50, "bibliographic"],
  ["zdb-marcxchange.xml", 50, "bibliographic"],
  ["rusmarc-cp1251.mrc", 81, "bibliographic", "cp1251", "--encoding", "windows-1251"],
  ["marc8-scripts.mrc", 76, "bibliographic", "marc8"],
  ["marc8-scripts.xml", 76, "bibliographic"],
  ["linked-880.mrc", 1, "bibliographic", "marc8"],
  ["linked-880.json", 1, "bibliographic"],
  ["camel.mrc", 10, "bibliographic", "marc8"],
  ["camel.mrk", 10, "bibliographic"],
  ["florence-newlines.mrc", 5, "bibliographic", "utf8"],
];
const TWINS = {
  "zdb-oai.xml": "zdb-marcxchange.xml",
  "linked-880.json": "linked-880.mrc",
  "camel.mrk": "camel.mrc",
  "marc8-scripts.xml": "marc8-scripts.mrc",
};

function run(store, ...args) {
  const options = { encoding: "utf8", maxBuffer: 1e9 };
  return spawnSync(process.execPath, ["dist/cli/main.js", ...args, "--store", join(scratch, `${store}.db`)], options);
}

/** Each record's fields as yaz reads them, without the leader and UNIMARC's character-set codes, which export sets. */
function fieldsByYaz(path, charset) {
  const syntax = charset ? ["-f", charset, "-t", "utf8"] : ["-i", "marcxml"];
  // Its exit code is ignored: it complains of line ends between records, and reads on.
  const dump = spawnSync("yaz-marcdump", [...syntax, path], { encoding: "utf8", maxBuffer: 1e9 }).stdout;
  return dump
    .normalize("NFC")
    .split("\n\n")
    .map((record) => record.split("\n").filter((line) => /^\w{3} /.test(line)))
    .map((lines) => lines.map((line) => line.replace(/^(100 {4}\$a [\d ]{8}.{18}).{1,8}/, "$1")).join("\n"))
    .filter(Boolean)
    .sort();
}

for (const [name, records, kind, , ...flags] of FILES) {
  const load = (path) => JSON.parse(run(name, "import", path, "--json", ...flags).stdout);
  const first = load(join(folder, name));
  assert.deepEqual([first.read, first.created, first.rejected], [records, records, 0], name);

  // A twin is held against what yaz reads in the other one.
  const original = TWINS[name] ?? name;
  const expected = fieldsByYaz(join(folder, original), FILES.find(([other]) => other === original)[3]);
  assert.equal(expected.length, records, `yaz on ${original}`);
  // In this process, since starting the command would take longer than most of these files do.
  const store = await openStore(join(scratch, `${name}.db`), {});
  const exports = [];
  for (const format of ["iso2709", "marcxml", "json", "mrk"]) {
    exports.push(join(scratch, `export.${format}`));
    await writeOutput(exports.at(-1), exportRecords(store, { format, kind: kind.toUpperCase() }));
  }
  // The two ZDB files themselves differ in the spaces that end some subfields.
  const compared = (list) => (name === "zdb-oai.xml" ? list.map((text) => text.replace(/ +(?= \$|$)/gm, "")) : list);
  assert.deepEqual(compared(fieldsByYaz(exports[0], "utf8")), compared(expected), `${name} as ISO 2709`);
  assert.deepEqual(compared(fieldsByYaz(exports[1])), compared(expected), `${name} as MARCXML`);
  const files = [join(folder, name), ...exports].map((path) => inputFile(path));
  const again = await importFiles(store, files, { encoding: flags[1] });
  await store.close();
  assert.equal(again.unchanged, records * 5, `${name} and its exports, imported again`);
  console.log(`ok ${name}: ${records} records, ${first.warnings} warnings`);
}

assert.match(run("other", "import", join(folder, "rusmarc-cp1251.mrc")).stderr, /--encoding/);
assert.match(run("other", "import", join(folder, "bnf-intermarc.xml")).stderr, /222 rejected.*INTERMARC/s);

function count(store, sql) {
  return new Database(join(scratch, `${store}.db`), { readonly: true }).prepare(sql).pluck().get();
}

run("bnf-bibliographic.xml", "import", join(folder, "bnf-authorities.xml"));
const reached = `SELECT count(*) FROM access_points JOIN entities ON entities.id = authority
  JOIN records ON kind = 'BIBLIOGRAPHIC' AND records.id = record
  WHERE tag = '712' AND status = 'ESTABLISHED' AND marc -> (field + 1) LIKE '%,"3",%'`;
assert.equal(count("bnf-bibliographic.xml", reached), 12, "712 $3 that reach their authority");
assert.equal(run("bnf-bibliographic.xml", "verify").status, 0);
const parents = count("lc-names.mrc", "SELECT count(*) FROM edges WHERE type = 'SUBORDINATE_TO'");
const successions = count("lc-names.mrc", "SELECT count(*) FROM edges WHERE relation = 'LATER'");
assert.ok(parents > 0 && successions > 0);
console.log(`ok links: 12 BnF access points; ${parents} LC parents and ${successions} successions`);

const serials = "sciences-po-serials.mrc";
const exported = (kind: string): string => {
  const path = join(scratch, `${kind}.mrc`);
  assert.equal(run(serials, "export", "--format", "iso2709", "--kind", kind, "--output", path).status, 0);
  return fieldsByYaz(path, "utf8").join("\n\n");
};
const faults = (): string => run(serials, "check", "--severity", "fault", "--format", "csv").stdout;
const [books, known] = [exported("bibliographic"), faults()];
const { established, linked, changes } = JSON.parse(run(serials, "establish", "--all", "--json").stdout);
assert.ok(established > 1_600);
assert.equal(exported("authority").match(/^001 ag-/gm)?.length, established, "records that yaz reads");
assert.equal(exported("bibliographic").match(/\$3 ag-/g)?.length, linked, "links that yaz reads");
assert.equal(faults(), known, "faults after establishing");
assert.equal(run(serials, "undo", changes[0].id).status, 0);
assert.deepEqual([exported("bibliographic"), exported("authority")], [books, ""], "the serials after the undo");
console.log(`ok establish --all: ${established} records and ${linked} links, and undone`);
