import { browse } from "../../lookup/browse.ts";
import { authoritiesOfLine, headingOfLine } from "../../lookup/index-entries.ts";
import { LARGEST_PAGE } from "../../lookup/page.ts";
import { Reader } from "../../lookup/reader.ts";
import { type CommonOptions, jsonOption, storeCommand, usingStore, wholeNumber } from "../command.ts";
import { type FilterOptions, filterOf, withFilterOptions } from "../filter-options.ts";
import { print, printJson, warn } from "../terminal.ts";
import { briefView, headingView, label } from "../views.ts";

interface Options extends CommonOptions, FilterOptions {
  readonly first?: number;
  readonly last?: number;
  readonly after?: string;
  readonly before?: string;
}

export const browseCommand = withFilterOptions(
  storeCommand("browse", "show a page of the alphabetical index", ["Društvo --first 40"]),
)
  .argument("[from...]", "where to open the index")
  .option("--first <number>", "how many entries to show from there (default: 20)", wholeNumber(LARGEST_PAGE))
  .option("--last <number>", "how many entries to show from before there", wholeNumber(LARGEST_PAGE))
  .option("--after <cursor>", "the page after an earlier one")
  .option("--before <cursor>", "the page before an earlier one")
  .addOption(jsonOption())
  .action((from: string[], options: Options) =>
    usingStore(options.store, async (store) => {
      const reader = new Reader(store);
      const page = await browse(reader, { ...options, from: from.join(" "), filter: filterOf(options) });
      const pageInfo = await page.pageInfo();
      const nodes = await Promise.all(
        page.nodes.map(async (line) => ({
          heading: headingView(await headingOfLine(reader, line)),
          authorized: line.authorized,
          authorities: (await authoritiesOfLine(reader, line)).map(briefView),
        })),
      );
      if (options.json) return printJson({ nodes, pageInfo });
      print(
        nodes.flatMap(({ heading, authorized, authorities }) =>
          authorized
            ? authorities.map((authority) => label({ ...authority, heading }))
            : [heading.text, ...authorities.map((target) => `    see ${label(target)}`)],
        ),
      );
      if (pageInfo.hasNextPage && pageInfo.endCursor) warn(`For more: --after ${pageInfo.endCursor}`);
    }),
  );
