// `npm test`: Neo4j Community has one database, so its test files take turns. The others run beside them.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { constants, setPriority } from "node:os";

const runs = [["--project=neo4j"], ["--project=unit", "--project=sqlite"]].map(async (projects, turn) => {
  const words = ["node_modules/vitest/vitest.mjs", "run", ...projects, ...process.argv.slice(2)];
  // A file that was asked for may be in only one of the two.
  if (process.argv.length > 2) words.push("--passWithNoTests");
  const child = spawn(process.execPath, words, { stdio: ["ignore", "pipe", "inherit"] });
  // Neo4j's run is the longer, so the other takes the time that it leaves.
  if (turn > 0 && child.pid) setPriority(child.pid, constants.priority.PRIORITY_BELOW_NORMAL);
  child.stdout.pipe(process.stdout);
  return (await once(child, "close"))[0];
});
const failed = (await Promise.all(runs)).some((status) => status !== 0);
console.log(failed ? "Some tests FAILED: see above." : "Both runs passed.");
process.exitCode = Number(failed);
