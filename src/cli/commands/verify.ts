import { verifyJob } from "../../jobs/kinds/graph.ts";
import { type CommonOptions, jsonOption, storeCommand } from "../command.ts";
import { runJob } from "../run-job.ts";
import { counted, print, printJson } from "../terminal.ts";

export const verifyCommand = storeCommand("verify", "check that the graph is the one that the stored records give", [
  "--store bolt://127.0.0.1:7687",
])
  .addOption(jsonOption())
  .action(async (options: CommonOptions) => {
    const verification = await runJob(verifyJob, {}, { store: options.store, verb: "Projected" });
    const { ok, records, differences } = verification;
    if (options.json) printJson(verification);
    else {
      print([
        `The graph ${ok ? "agrees with" : "differs from"} the ${counted(records, "stored record")}.`,
        ...differences.map(({ table, row, problem }) => `  ${problem} in ${table}: ${row}`),
      ]);
    }
    if (!ok) process.exitCode = 1;
  });
