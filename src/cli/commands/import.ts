import { Option } from "commander";
import { inputFile } from "../../io/files.ts";
import { storeExists, withScratchLocation } from "../../store/connect.ts";
import { storeCommand } from "../command.ts";
import { type LoadingOptions, loadingParameters, printLoaded, withLoadingOptions } from "../loading.ts";
import { runAction } from "../run-action.ts";

export const importCommand = withLoadingOptions(
  storeCommand("import", "load authority and bibliographic records", [
    "conor.xml.gz catalogue.mrc --source si --report warnings.csv",
    "koha.mrc --authority-source si",
  ]),
)
  .argument(
    "<file...>",
    "ISO 2709, XML, JSON, MRK, Aleph sequential or typed lines, plain, gzipped or in a ZIP archive; - is standard input",
  )
  .option(
    "--keep-edits",
    "let what was edited here outlive a record's update, unless that changes the same field (default)",
  )
  .addOption(
    new Option("--replace", "replace records whole, and take back what was edited here").conflicts("keepEdits"),
  )
  .option("--dry-run", "report what would happen, and write nothing to the store")
  .action(async (paths: string[], options: LoadingOptions & { replace?: boolean }) => {
    // A mistyped path must not leave a new, empty store behind.
    for (const path of paths) inputFile(path);
    const { dryRun, replace } = options;
    const files = paths.map((path) => ({ path }));
    const parameters = { ...loadingParameters(options, paths), files, dryRun, keepEdits: !replace };
    const run = (store: string) => runAction("import", parameters, { store, editor: options.editor, create: true });
    const scratch = dryRun && !storeExists(options.store);
    printLoaded(await (scratch ? withScratchLocation(run) : run(options.store)), options);
  });
