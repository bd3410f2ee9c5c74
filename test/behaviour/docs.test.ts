import { readdirSync, readFileSync } from "node:fs";
import { expect } from "vitest";
import { tempFile } from "../support/files.ts";
import { library, test } from "../support/library.ts";

/** The store that `npm start` makes. */
async function demo() {
  const catalogue = await library();
  await catalogue.cli(["import", ...readdirSync("seed").map((name) => `seed/${name}`)]);
  await catalogue.cli(["reindex", "--collation", "sl"]);
  return catalogue;
}

test("the queries of the README and the docs give the answers printed under them", async () => {
  const catalogue = await demo();
  const pages = ["README.md", "docs/api.md", "docs/new-records.md"].map((path) => readFileSync(path, "utf8")).join("");
  const examples = [...pages.matchAll(/```graphql\n([^`]*)```\s*```json\n(.*?)```/gs)];
  expect(examples.length).toBeGreaterThanOrEqual(6);
  for (const [, query, answer] of examples) expect(await catalogue.request(query)).toEqual(JSON.parse(answer));
});

/** Runs a page's commands, and gives their number. `files` are where those that it names lie. */
async function follow(page, catalogue, files = {}) {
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

test("the walk through a merge in docs/maintenance.md prints what it says", async () => {
  expect(await follow(readFileSync("docs/maintenance.md", "utf8"), await demo())).toBe(5);
});

test("the example of docs/findings.md prints what it says, with the same id", async () => {
  const page = readFileSync("docs/findings.md", "utf8");
  const file = tempFile("mills.mrk", /```mrk\n(.*?)```/s.exec(page)[1]);
  expect(await follow(page, await library(), { "mills.mrk": file })).toBe(5);
});

test("the example of docs/establishing.md prints what it says, with the same ids", async () => {
  const page = readFileSync("docs/establishing.md", "utf8");
  const file = tempFile("town.mrk", /```mrk\n(.*?)```/s.exec(page)[1]);
  expect(await follow(page, await library(), { "town.mrk": file })).toBe(5);
});
