import { parseCollation } from "../../headings/collations.ts";
import { reindex } from "../../projection/rebuild.ts";
import { type CommonOptions, jsonOption, storeCommand, usingStore } from "../command.ts";
import { tuneHeapForBatches } from "../heap.ts";
import { counted, print, printJson, progress } from "../terminal.ts";

interface Options extends CommonOptions {
  readonly collation?: string;
}

export const reindexCommand = storeCommand("reindex", "build the whole graph again from the stored records", [
  "--collation sl",
])
  .option("--collation <locale>", "the index's alphabet from now on: root, sl, hr, bs, sr-Latn, sr, mk, bg, ru or uk")
  .addOption(jsonOption())
  .action(async (options: Options) => {
    tuneHeapForBatches();
    const wanted = options.collation === undefined ? undefined : parseCollation(options.collation);
    const { holdings, collation } = await usingStore(options.store, async (store) => {
      await reindex(store, wanted, progress("Projected"));
      return store.state();
    });
    const records = holdings.reduce((sum, holding) => sum + holding.records, 0);
    if (options.json) printJson({ records, collation });
    else
      print([`Rebuilt the graph from ${counted(records, "record")}. The index files in the collation ${collation}.`]);
  });
