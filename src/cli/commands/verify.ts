import { verify } from "../../projection/verify.ts";
import { type CommonOptions, jsonOption, storeCommand, usingStore } from "../command.ts";
import { tuneHeapForBatches } from "../heap.ts";
import { counted, print, printJson, progress } from "../terminal.ts";

export const verifyCommand = storeCommand("verify", "check that the graph is the one that the stored records give", [
  "--store bolt://127.0.0.1:7687",
])
  .addOption(jsonOption())
  .action(async (options: CommonOptions) => {
    tuneHeapForBatches();
    const verification = await usingStore(options.store, (store) => verify(store, progress("Projected")));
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
