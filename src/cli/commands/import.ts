import { inputFile } from "../../exchange/files.ts";
import { type ImportCounts, importFiles, type Notice } from "../../exchange/import.ts";
import { parseSource } from "../../graph/ids.ts";
import { storeExists, withScratchLocation } from "../../store/connect.ts";
import { type CommonOptions, jsonOption, storeCommand, usingStore } from "../command.ts";
import { counted, print, printJson, progress, warn } from "../terminal.ts";

interface Options extends CommonOptions {
  readonly source?: string;
  readonly authoritySource?: string;
  readonly dryRun?: boolean;
}

export const importCommand = storeCommand("import", "load authority and bibliographic records", [
  "conor.xml.gz catalogue.mrk --source si",
])
  .argument("<file...>", "MARC files, plain or gzipped; - is standard input")
  .option("--source <name>", "put NAME: before every id, to keep this file apart from others")
  .option("--authority-source <name>", "the source that bibliographic records' $3 points into (default: --source)")
  .option("--dry-run", "report what would happen, and write nothing")
  .addOption(jsonOption())
  .action(async (paths: string[], options: Options) => {
    const files = paths.map(inputFile);
    const source = parseSource(options.source ?? "");
    const authoritySource = options.authoritySource === undefined ? source : parseSource(options.authoritySource);
    const showProgress = progress("Read");
    const run = (location: string): Promise<ImportCounts> =>
      usingStore(
        location,
        (store) =>
          importFiles(store, files, {
            source,
            authoritySource,
            dryRun: options.dryRun,
            onNotice: (notice) => warn(describeNotice(notice)),
            onProgress: ({ read }) => showProgress(read),
          }),
        { create: true },
      );
    const counts = await (options.dryRun && !storeExists(options.store)
      ? withScratchLocation(run)
      : run(options.store));
    if (options.json) printJson(counts);
    else print([summary(counts) + (options.dryRun ? " This was a dry run: nothing was written." : "")]);
    if (counts.rejected > 0) process.exitCode = 1;
  });

function describeNotice({ file, record, place, id, field, severity, message }: Notice): string {
  const where = [`record ${record}`, place, id && `id ${id}`, field && `field ${field}`].filter(Boolean).join(", ");
  return `${file}: ${where}: ${severity}. ${message}`;
}

function summary({ read, created, updated, unchanged, rejected, warnings }: ImportCounts): string {
  const outcomes = Object.entries({ created, updated, unchanged, rejected }).map(
    ([name, count]) => `${count.toLocaleString("en")} ${name}`,
  );
  return `Read ${counted(read, "record")}: ${outcomes.join(", ")}; ${counted(warnings, "warning")}.`;
}
