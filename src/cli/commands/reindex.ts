import { parseCollation } from "../../headings/collations.ts";
import { type CommonOptions, jsonOption, storeCommand } from "../command.ts";
import { runAction } from "../run-action.ts";
import { counted, print, printJson } from "../terminal.ts";

interface Options extends CommonOptions {
  readonly collation?: string;
}

export const reindexCommand = storeCommand("reindex", "build the whole graph again from the stored records", [
  "--collation sl",
])
  .option("--collation <locale>", "the index's alphabet from now on: root, sl, hr, bs, sr-Latn, sr, mk, bg, ru or uk")
  .addOption(jsonOption())
  .action(async (options: Options) => {
    const wanted = options.collation === undefined ? undefined : parseCollation(options.collation);
    const { records, collation } = await runAction(
      "reindex",
      { collation: wanted },
      { store: options.store, verb: "Projected" },
    );
    if (options.json) printJson({ records, collation });
    else
      print([`Rebuilt the graph from ${counted(records, "record")}. The index files in the collation ${collation}.`]);
  });
