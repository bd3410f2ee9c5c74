import { readdirSync, readFileSync } from "node:fs";
import { expect } from "vitest";
import { library, test } from "../support/library.ts";

/** The store that `npm start` makes. */
async function demo() {
  const catalogue = await library();
  await catalogue.cli(["import", ...readdirSync("seed").map((name) => `seed/${name}`)]);
  await catalogue.cli(["reindex", "--collation", "sl"]);
  return catalogue;
}

test("the queries of the README and docs/api.md give the answers printed under them", async () => {
  const catalogue = await demo();
  const pages = readFileSync("README.md", "utf8") + readFileSync("docs/api.md", "utf8");
  const examples = [...pages.matchAll(/```graphql\n(.*?)```\s*```json\n(.*?)```/gs)];
  expect(examples.length).toBeGreaterThanOrEqual(6);
  for (const [, query, answer] of examples) expect(await catalogue.request(query)).toEqual(JSON.parse(answer));
});

test("the walk through a merge in docs/maintenance.md prints what it says", async () => {
  const catalogue = await demo();
  const steps = [
    ...readFileSync("docs/maintenance.md", "utf8").matchAll(/^\$ authority-graph (.*)\n([\s\S]*?)(?=^\$ |^```)/gm),
  ];
  expect(steps.length).toBe(5);
  // A change's number depends on the store's past.
  const unnumbered = (text) => text.replace(/(Change|undo) \d+/g, "$1");
  let change = null;
  for (const [, command, printed] of steps) {
    const { code, stdout } = await catalogue.cli(command.replace(/^undo \d+/, `undo ${change}`).split(" "));
    expect(code).toBe(0);
    change = /Change (\d+)/.exec(stdout)?.[1] ?? change;
    for (const passage of printed.split("…\n")) expect(unnumbered(stdout)).toContain(unnumbered(passage));
  }
});
