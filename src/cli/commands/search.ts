import { LARGEST_PAGE } from "../../lookup/page.ts";
import { Reader } from "../../lookup/reader.ts";
import { type Expansion, search } from "../../lookup/search.ts";
import { type CommonOptions, jsonOption, storeCommand, usingStore, wholeNumber } from "../command.ts";
import { listOption } from "../filter-options.ts";
import { counted, print, printJson } from "../terminal.ts";
import { resolutionLines, resolutionView, section } from "../views.ts";

interface Options extends CommonOptions {
  readonly include?: Expansion[];
  readonly first: number;
  readonly after?: string;
}

export const searchCommand = storeCommand("search", "list the bibliographic records of the entity that a name means", [
  "LGL --include earlier-names,subordinates",
])
  .argument("<name...>", "any form of the name, or an id")
  .addOption(listOption("--include <relatives>", ["EARLIER_NAMES", "LATER_NAMES", "SUBORDINATES"]))
  .option("--first <number>", "how many records to show", wholeNumber(LARGEST_PAGE), 20)
  .option("--after <cursor>", "go on from an earlier page")
  .addOption(jsonOption())
  .action((words: string[], options: Options) =>
    usingStore(options.store, async (store) => {
      const name = words.join(" ");
      const { resolution, records } = await search(new Reader(store), name, options.include ?? [], options);
      const nodes = records.nodes.map(({ record, data }) => ({ id: record.id, title: data.title }));
      if (options.json) return printJson({ resolution: resolutionView(resolution), records: { ...records, nodes } });
      const total = counted(records.totalCount, "record");
      print([
        ...resolutionLines(name, resolution),
        ...(nodes.length > 0
          ? section(
              total,
              nodes.map(({ id, title }) => `${title ?? "(no title)"} [${id}]`),
            )
          : ["", `${total}.`]),
        ...(records.pageInfo.hasNextPage ? ["", `For more: --after ${records.pageInfo.endCursor}`] : []),
      ]);
    }),
  );
