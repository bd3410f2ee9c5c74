import { type CommonOptions, jsonOption, storeCommand } from "../command.ts";
import { runAction } from "../run-action.ts";
import { counted, print, printJson } from "../terminal.ts";

export const verifyCommand = storeCommand(
  "verify",
  "check that the graph and the findings are those that the stored records give",
  ["--store bolt://127.0.0.1:7687"],
)
  .addOption(jsonOption())
  .action(async (options: CommonOptions) => {
    const verification = await runAction("verify", {}, { store: options.store, verb: "Projected" });
    const { ok, records, differences } = verification;
    if (options.json) printJson(verification);
    else {
      print([
        differences[0]?.table === "findings"
          ? "The stored findings differ from those of a fresh check. After a reindex they are made anew."
          : `The graph ${ok ? "agrees with" : "differs from"} the ${counted(records, "stored record")}.`,
        ...differences.map(({ table, row, problem }) => `  ${problem} in ${table}: ${row}`),
      ]);
    }
    if (!ok) process.exitCode = 1;
  });
