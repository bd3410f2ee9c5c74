import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect } from "vitest";
import { tempFile, tempPath } from "../support/files.ts";
import { library, test } from "../support/library.ts";

const PAGES = [
  "README.md",
  "CHANGELOG.md",
  ...readdirSync("docs").flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : [])),
];

function read(path) {
  return readFileSync(path, "utf8");
}

/** The store that `npm start` makes. */
async function demo() {
  const catalogue = await library();
  await catalogue.cli(["import", ...readdirSync("seed").map((name) => `seed/${name}`)]);
  await catalogue.cli(["reindex", "--collation", "sl"]);
  return catalogue;
}

test("the queries of the README and the docs give the answers printed under them", async () => {
  const catalogue = await demo();
  const pages = PAGES.map(read).join("");
  const examples = [...pages.matchAll(/```graphql\n([^`]*)```\s*```json\n(.*?)```/gs)];
  expect(examples).toHaveLength(4);
  for (const [, query, answer] of examples) expect(await catalogue.request(query)).toEqual(JSON.parse(answer));
});

/** Saves each block of MRK under the name that the text before it gives, and finds room for what the commands write. */
function filesOf(page) {
  const files = { "january.backup": tempPath("january.backup"), "copy.db": tempPath("copy.db") };
  for (const [, name, records] of page.matchAll(/`(\w+\.mrk)`[^`]*```mrk\n(.*?)```/gs))
    files[name] = tempFile(name, records);
  return files;
}

/** Runs a page's commands, and gives their number. */
async function follow(page, catalogue) {
  const files = filesOf(page);
  const steps = [...page.matchAll(/^\$ authority-graph (.*)\n([\s\S]*?)(?=^\$ |^```)/gm)];
  // A change's number depends on the store's past.
  const unnumbered = (text) => text.replace(/(Change|undo) \d+/g, "$1");
  let change = null;
  for (const [, command, printed] of steps) {
    const words = command.replace(/^undo \d+/, `undo ${change}`).match(/(?<=")\w[^"]*|[^\s"]+/g);
    const { code, stdout } = await catalogue.cli(words.map((word) => files[word] ?? word));
    expect(code).toBe(0);
    change = /Change (\d+)/.exec(stdout)?.[1] ?? change;
    for (const passage of printed.split("…\n")) expect(unnumbered(stdout)).toContain(unnumbered(passage));
  }
  return steps.length;
}

test.each([
  ["start", 1, demo],
  ["loading", 2, library],
  ["linking", 4, library],
  ["establishing", 5, library],
  ["editing", 5, demo],
  ["findings", 5, library],
  ["monthly-cycle", 4, library],
  ["server", 3, demo],
  ["developers", 1, demo],
])("the example of docs/%s.md prints what it says", async (name, commands, open) => {
  expect(await follow(read(`docs/${name}.md`), await open())).toBe(commands);
});

test("each field in the opening table of docs/rules.md names what the table says", async () => {
  const page = read("docs/rules.md");
  const catalogue = await library(`LDR    00000nz  a2200000n  4500\n${/```\n(.*?)```/s.exec(page)[1]}`);
  const rows = [...page.matchAll(/^\| `(\$.*?)` +\| (The record|An unestablished name)/gm)];
  expect(rows).toHaveLength(5);
  const fields = rows.map(([, subfields]) => `710 2# ${subfields}\n`).join("");
  await catalogue.import(`LDR    00000nam a2200000 a 4500\n001    b1\n245 00 $a A book\n${fields}`);
  expect(await catalogue.named("b1")).toEqual(rows.map((row) => (row[2] === "The record" ? "n1" : "UNESTABLISHED")));
});

function anchorsOf(page) {
  return [...page.matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}

test.each(PAGES)("the links and source paths of %s lead somewhere", (path) => {
  const page = read(path);
  for (const [, file, anchor] of page.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)) {
    const target = file ? join(dirname(path), file) : path;
    expect(existsSync(target), target).toBe(true);
    if (anchor) expect(anchorsOf(read(target))).toContain(anchor);
  }
  for (const [, source] of page.matchAll(/`((?:src|scripts|tables|bench|seed|test)\/[^`]*)`/g))
    expect(existsSync(source), source).toBe(true);
});
