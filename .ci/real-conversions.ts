// Converts real files to each other dialect. Every name must come back from an import with the same forms and relations.
// Usage: tsx .ci/real-conversions.ts FOLDER
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { DIALECTS } from "../src/dialects/dialects.ts";
import { matchKey } from "../src/headings/match-key.ts";
import { unpack } from "../src/marc/packed.ts";
import { linkerFor } from "../src/projection/link-index.ts";
import { openStore } from "../src/projection/open.ts";
import { allRecords } from "../src/store/all-records.ts";

const scratch = mkdtempSync(join(tmpdir(), "authority-graph-converted-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));

const SETS = {
  lc: [[join(process.argv[2], "lc-names.mrc")], "unimarc", "comarc"],
  bnf: [[join(process.argv[2], "bnf-authorities.xml")], "marc21", "comarc"],
  demo: [readdirSync("seed").map((name) => join("seed", name)), "marc21", "unimarc"],
};

function run(store, ...args) {
  const words = ["dist/cli/main.js", ...args, "--store", join(scratch, `${store}.db`)];
  return execFileSync(process.execPath, words, { encoding: "utf8", stdio: "pipe" });
}

async function namesIn(name) {
  const store = await openStore(join(scratch, `${name}.db`), {});
  const names = {};
  for await (const page of allRecords(store, "AUTHORITY")) {
    for (const { id, dialect, marc } of page) {
      const data = DIALECTS[dialect].readAuthority(unpack(marc));
      if (!data || data.type === "OTHER") continue;
      const linker = await linkerFor(store, data.seeAlso, null);
      const related = data.seeAlso.map((field) => {
        const target = linker.link(field).id;
        return `${linker.relationOf(field, target)} ${target} ${matchKey(field.heading.text)}`;
      });
      const headings = data.headings.map(({ text }) => `heading ${matchKey(text)}`);
      const variants = data.variants.map(({ kind, heading }) => `${kind} ${matchKey(heading.text)}`);
      names[id] = [data.type, data.status, ...headings, ...variants, ...related].sort();
    }
  }
  await store.close();
  return names;
}

for (const [name, [files, ...dialects]] of Object.entries(SETS)) {
  run(name, "import", ...files);
  const expected = await namesIn(name);
  for (const dialect of dialects) {
    const path = join(scratch, `${dialect}.mrc`);
    run(name, "export", "--format", "iso2709", "--dialect", dialect, "--output", path);
    assert.equal(JSON.parse(run(name + dialect, "import", path, "--json")).warnings, 0, `${name} as ${dialect}`);
    assert.deepEqual(await namesIn(name + dialect), expected, `${name} as ${dialect}`);
    console.log(`ok ${name} as ${dialect}: ${Object.keys(expected).length} names`);
  }
}
