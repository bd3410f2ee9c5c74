import { inputFile, writeOutput } from "../../io/files.ts";
import { checkOutputs } from "../../io/output-checks.ts";
import { LARGEST_PAGE } from "../../lookup/page.ts";
import { Reader } from "../../lookup/reader.ts";
import { resolve } from "../../lookup/resolve/resolve.ts";
import { UserError } from "../../messages/errors.ts";
import { say } from "../../messages/message.ts";
import { resolveRows, toResultSheet } from "../../name-lists/resolve-batch.ts";
import type { Store } from "../../store/store.ts";
import { type CommonOptions, jsonOption, storeCommand, usingStore, wholeNumber } from "../command.ts";
import { tuneHeapForBatches } from "../engine.ts";
import { type FilterOptions, filterOf, withFilterOptions } from "../filter-options.ts";
import { print, printJson, warnOf } from "../terminal.ts";
import { resolutionLines, resolutionView } from "../views.ts";

interface Options extends CommonOptions, FilterOptions {
  readonly first: number;
  readonly batch?: string;
  readonly sheet?: string;
  readonly column?: string;
  readonly encoding?: string;
  readonly output?: string;
}

const examples = ['DUPPS "univerza v ljubljani"', "--batch names.csv --column Name --output resolved.csv"];

export const resolveCommand = withFilterOptions(storeCommand("resolve", "find the entity that a name means", examples))
  .argument("[name...]", "names or ids; quote a name of several words")
  .option("--first <number>", "how many candidates to show", wholeNumber(LARGEST_PAGE), 5)
  .option("--batch <file>", "resolve the names of a text, CSV or xlsx file, and write its rows with the results added")
  .option("--sheet <name>", "with --batch: the name or the number of a workbook's sheet")
  .option("--column <name>", "with --batch: the header or the number of the column with the names")
  .option(
    "--encoding <name>",
    "with --batch: the file's character set (default: UTF-8, or UTF-16 with a byte-order mark)",
  )
  .option("--output <file>", "with --batch: write to a file, marked as UTF-8 for spreadsheets")
  .addOption(jsonOption())
  .action((names: string[], options: Options) => {
    if (names.length > 0 === (options.batch !== undefined)) throw new UserError("INVALID_INPUT", say("names-or-batch"));
    return usingStore(options.store, (store) =>
      options.batch === undefined ? resolveNames(store, names, options) : resolveFile(store, options.batch, options),
    );
  });

async function resolveNames(store: Store, names: readonly string[], options: Options): Promise<void> {
  const reader = new Reader(store);
  const settings = { first: options.first, filter: filterOf(options) };
  const results = await Promise.all(
    names.map(async (name) => ({ name, resolution: await resolve(reader, name, settings) })),
  );
  if (options.json) printJson(results.map(({ name, resolution }) => ({ name, ...resolutionView(resolution) })));
  else print(results.flatMap(({ name, resolution }) => resolutionLines(name, resolution)));
}

async function resolveFile(store: Store, path: string, options: Options): Promise<void> {
  const { sheet, column, output } = options;
  checkOutputs([output], [path, options.store]);
  tuneHeapForBatches();
  // Loaded here, so that the other commands start without the readers of sheets.
  const [{ withNameList }, { checkedEncoding }] = await Promise.all([
    import("../../name-lists/name-list.ts"),
    import("../../name-lists/text-table.ts"),
  ]);
  const encoding = options.encoding === undefined ? undefined : checkedEncoding(options.encoding);
  await withNameList(inputFile(path), { sheet, column, encoding }, (list) => {
    const rows = resolveRows(store, list, { filter: filterOf(options), onNote: warnOf });
    async function* asSheet(): AsyncGenerator<string> {
      if (output) yield "\ufeff";
      yield* toResultSheet(list, rows);
    }
    return writeOutput(output, options.json ? asJson(rows) : asSheet());
  });
}

/** One array, written an item at a time. */
async function* asJson(rows: ReturnType<typeof resolveRows>): AsyncGenerator<string> {
  let separator = "[";
  for await (const { name, resolution } of rows) {
    if (!resolution) continue;
    yield separator +
      JSON.stringify([{ name, ...resolutionView(resolution) }], null, 2).slice("[".length, -"\n]".length);
    separator = ",";
  }
  yield separator === "[" ? "[]\n" : "\n]\n";
}
