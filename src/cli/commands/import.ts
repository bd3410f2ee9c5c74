import type { DialectName } from "../../dialects/codes.ts";
import { parseSource } from "../../graph/ids.ts";
import { type ImportCounts, type ImportOptions, importFiles } from "../../import/import.ts";
import { Rejects, Report } from "../../import/side-files.ts";
import { checkOutputs, inputFile } from "../../io/files.ts";
import { parseCharset } from "../../marc/charsets/charset.ts";
import { storeExists, withScratchLocation } from "../../store/connect.ts";
import { type CommonOptions, dialectOption, jsonOption, storeCommand, usingStore } from "../command.ts";
import { tuneHeapForBatches } from "../heap.ts";
import { NoticeSummary } from "../notice-summary.ts";
import { counted, print, printJson, progress, warn } from "../terminal.ts";

interface Options extends CommonOptions {
  readonly source?: string;
  readonly authoritySource?: string;
  readonly dialect?: DialectName;
  readonly encoding?: string;
  readonly report?: string;
  readonly rejects?: string;
  readonly dryRun?: boolean;
}

export const importCommand = storeCommand("import", "load authority and bibliographic records", [
  "conor.xml.gz catalogue.mrc --source si --report warnings.csv",
])
  .argument(
    "<file...>",
    "ISO 2709, XML, JSON, MRK, Aleph sequential or typed lines, plain or gzipped; - is standard input",
  )
  .option("--source <name>", "put NAME: before every id, to keep this file apart from others")
  .option("--authority-source <name>", "the source that bibliographic records' $3 points into (default: --source)")
  .addOption(dialectOption("read every record as this dialect (default: told for each record)"))
  .option("--encoding <name>", "the character set of what is not UTF-8, such as windows-1250 or marc-8")
  .option("--report <file>", "write every warning and rejection: as text, or as .csv, .json or .jsonl")
  .option("--rejects <file>", "write the rejected records as they were read")
  .option("--dry-run", "report what would happen, and write nothing to the store")
  .addOption(jsonOption())
  .action(async (paths: string[], options: Options) => {
    tuneHeapForBatches();
    const files = paths.map(inputFile);
    const source = parseSource(options.source ?? "");
    const authoritySource = options.authoritySource === undefined ? source : parseSource(options.authoritySource);
    const encoding = options.encoding === undefined ? undefined : parseCharset(options.encoding).name;
    checkOutputs([options.report, options.rejects], [...paths, options.store]);
    const report = options.report === undefined ? null : new Report(options.report);
    const rejects =
      options.rejects === undefined ? null : new Rejects(options.rejects, [...paths, options.store, options.report]);
    const notices = new NoticeSummary();
    const showProgress = progress("Read");
    let unreadable = 0;
    const settings: ImportOptions = {
      source,
      authoritySource,
      encoding,
      dialect: options.dialect,
      dryRun: options.dryRun,
      onNotice(notice) {
        notices.add(notice);
        report?.add(notice);
      },
      onRejected: rejects ? (frame, layout) => rejects.add(frame, layout) : undefined,
      onProgress: ({ read }) => showProgress(read),
      onUnreadable(error) {
        warn(error.message);
        unreadable++;
      },
    };
    const run = (location: string): Promise<ImportCounts> =>
      usingStore(location, (store) => importFiles(store, files, settings), { create: true });
    const scratch = options.dryRun && !storeExists(options.store);
    const counts = await (scratch ? withScratchLocation(run) : run(options.store)).finally(() => {
      report?.close();
      rejects?.close();
    });

    notices.print(options.report);
    for (const path of rejects?.others ?? []) warn(`Rejected records of another syntax are in ${path}.`);
    if (unreadable > 0 || counts.rejected > 0) process.exitCode = unreadable > 0 ? 2 : 1;
    if (unreadable > 0 && counts.read === 0) return;
    if (options.json) printJson(counts);
    else print([summary(counts) + (options.dryRun ? " This was a dry run: nothing was stored." : "")]);
  });

function summary({ read, created, updated, unchanged, rejected, warnings }: ImportCounts): string {
  const outcomes = Object.entries({ created, updated, unchanged, rejected }).map(
    ([name, count]) => `${count.toLocaleString("en")} ${name}`,
  );
  return `Read ${counted(read, "record")}: ${outcomes.join(", ")}; ${counted(warnings, "warning")}.`;
}
