// `npm start`: imports seed/ into a store of its own, and serves it.
import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync } from "node:fs";
import { parseArgs } from "node:util";

const BIN = "dist/cli/main.js";
const { values } = parseArgs({ options: { store: { type: "string" } }, strict: false });
const store = typeof values.store === "string" ? values.store : ".demo/authority-graph.db";
mkdirSync(".demo", { recursive: true });

const seeds = readdirSync("seed")
  .filter((name) => name.endsWith(".mrk"))
  .map((name) => `seed/${name}`);
for (const command of [
  ["import", ...seeds],
  ["reindex", "--collation", "sl"],
]) {
  const { status } = spawnSync(process.execPath, [BIN, ...command, "--store", store], { stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 2);
}

console.error(`
This is the demo: made-up records and the manuals' examples, in ${store}.
For your own records, stop it with Ctrl-C and run "npm run serve". That opens an empty store, and asks for your files.
`);

// In this process, so that a signal to `npm start` reaches the server.
process.argv.splice(2, 0, "serve", "--store", store);
await import(`../${BIN}`);
